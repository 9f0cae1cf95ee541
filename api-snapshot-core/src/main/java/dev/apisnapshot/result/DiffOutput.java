package dev.apisnapshot.result;

/** A diff as a front end shows it. All its texts are safe to print. */
public interface DiffOutput {
  /** Returns what belongs on standard output. */
  String report();

  /** Returns what could not be read or checked, for the log, or "". */
  String errors();

  /**
   * Returns why the build fails: the errors, or else what the version check or failOn refuses; or
   * "".
   */
  String failureMessage();

  /** Returns whether the build goes on. Changes alone stop it only with a failOn. */
  default boolean passed() {
    return failureMessage().isEmpty();
  }
}
