package dev.apisnapshot.result;

/** A diff as a front end shows it. All its texts are safe to print. */
public interface DiffOutput {
  /** Returns what belongs on standard output. */
  String report();

  /** Returns what could not be read or checked, for the log, or "". */
  String errors();

  /** Returns why the build fails: the errors, or else a version that did not rise enough; or "". */
  String failureMessage();

  /** Returns whether the build goes on. Changes alone do not stop it. */
  default boolean passed() {
    return failureMessage().isEmpty();
  }
}
