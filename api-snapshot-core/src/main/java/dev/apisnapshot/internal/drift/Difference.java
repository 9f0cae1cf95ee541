package dev.apisnapshot.internal.drift;

import dev.apisnapshot.config.Surface;

/** A surface of an entry that is not the same in both versions; one of them may lack it. */
public record Difference(EntryKey entry, Surface surface) {}
