package dev.apisnapshot.config;

/** Hears how far a run has come. It may be called from any thread, but by one at a time. */
@FunctionalInterface
public interface ProgressListener {
  /** Reports that {@code done} of the {@code total} extractions of a package have finished. */
  void progress(String packageName, int done, int total);
}
