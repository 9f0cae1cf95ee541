package dev.apisnapshot.internal.entries;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.result.Diagnostic;

/** One surface of one entry that the package promises and that cannot be read. */
public record EntryProblem(String subpath, Loader loader, Surface surface, Diagnostic diagnostic) {}
