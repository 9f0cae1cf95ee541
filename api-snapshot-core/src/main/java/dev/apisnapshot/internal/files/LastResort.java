package dev.apisnapshot.internal.files;

import dev.apisnapshot.result.Diagnostic;

/** Ends the remedy of a failure that gives no reason to think that Node.js fails too. */
public final class LastResort {
  private static final String SENTENCE =
      " As a last resort, leave the entry out with the `exclude` option.";

  private LastResort() {}

  /** Returns a remedy that names leaving the entry out after the better one. */
  public static String after(String better) {
    return better + SENTENCE;
  }

  /** Returns whether the error has such a remedy. */
  public static boolean isNamedIn(Diagnostic error) {
    return error.remedy().contains(SENTENCE);
  }
}
