package dev.apisnapshot.internal.files;

import java.nio.file.Path;
import java.util.List;

/**
 * Where packages are looked for.
 *
 * @param packages those of the run, which can import each other
 * @param logged whether each read is noted for the cache
 */
public record RootSettings(List<Path> packages, List<Path> classPath, boolean logged) {}
