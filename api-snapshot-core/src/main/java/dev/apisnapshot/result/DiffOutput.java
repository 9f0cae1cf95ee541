package dev.apisnapshot.result;

/**
 * The printable result of a diff, and whether it fails the build. All its texts are safe to print.
 */
public interface DiffOutput {
  /** Returns the text for standard output. */
  String report();

  /** Returns what could not be read or checked, for the log, or "". */
  String errors();

  /**
   * Returns why the build fails: the errors, or else what the version check or failOn refuses; or
   * "".
   */
  String failureMessage();

  /** Returns whether the build should pass. Changes alone fail it only if {@code failOn} is set. */
  default boolean passed() {
    return failureMessage().isEmpty();
  }
}
