package dev.apisnapshot.config;

import java.util.function.Consumer;

/** Receives the progress of a run. It may be called from any thread, but by one at a time. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Reports that {@code done} of the {@code total} steps of reading a package have finished. A step
   * may take long, so the latest report is repeated about once a second.
   */
  void progress(String packageName, int done, int total);

  /**
   * Reports that work on a package has begun. Its steps are counted only once its entries are found
   * and its sources compiled, so this is repeated in the same way until then.
   */
  default void started(String packageName) {}

  /** Returns a listener that logs a line three seconds from now, and then every five seconds. */
  static ProgressListener logging(Consumer<String> log) {
    return new ProgressLines(log, System::nanoTime);
  }
}
