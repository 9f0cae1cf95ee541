package dev.apisnapshot.result;

import java.nio.file.Path;

/**
 * The result for one surface of a subpath, or for the package snapshot and obsolete files. Where
 * loaders differ there are several files: {@link #diff()} covers them all, and the path and the two
 * texts are those of the first that differs.
 */
public interface SnapshotResult extends Outcome {
  /** Returns what was checked. */
  SnapshotId id();

  /** Returns where the snapshot is, or would be, stored. */
  Path path();

  /** Returns the text that was stored before this run, or "" if there was none. */
  String expected();

  /** Returns the text for the current API, or "" if there is none. */
  String actual();
}
