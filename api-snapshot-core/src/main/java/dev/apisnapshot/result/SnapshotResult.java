package dev.apisnapshot.result;

import java.nio.file.Path;

/**
 * The result for one kind of snapshot of an entry point, or for package.snapshot.json and obsolete
 * files. If {@code import} and {@code require} give different APIs, there are several files. {@link
 * #diff()} then covers them all, while the path and the two texts are those of the first file that
 * differs.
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
