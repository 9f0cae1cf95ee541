package dev.apisnapshot.internal.drift;

/** A subpath under a loader, by the loader's name. */
public record EntryKey(String subpath, String loader) {}
