package dev.apisnapshot.config;

import java.util.function.Consumer;

/** Hears how far a run has come. It may be called from any thread, but by one at a time. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Reports that {@code done} of the {@code total} extractions of a package have finished. One may
   * take long, so the latest report is repeated about once a second.
   */
  void progress(String packageName, int done, int total);

  /**
   * Reports that work on a package has begun. Its extractions are counted only once its entries are
   * found and its sources compiled, so this is repeated in the same way until then.
   */
  default void started(String packageName) {}

  /** Returns a listener that gives the log a line three seconds from now, and then every five. */
  static ProgressListener logging(Consumer<String> log) {
    return new ProgressLines(log, System::nanoTime);
  }
}
