package dev.apisnapshot.internal.snapshot;

import java.nio.file.Path;

/**
 * How snapshot files are named.
 *
 * @param cwd the folder from which messages give their paths
 */
public record SnapshotSettings(Path cwd, String extensionRuntime, String extensionDts) {}
