package dev.apisnapshot.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Where packages are looked for.
 *
 * @param packages those of the run, which can import each other
 * @param logged whether each read is noted for the cache
 * @param workspaces finds the members at a workspace's root, unless that fails
 */
public record RootSettings(
    List<Path> packages,
    List<Path> classPath,
    boolean logged,
    Function<Path, Optional<WorkspaceMembers>> workspaces) {}
