package dev.apisnapshot.result;

/**
 * Thrown for input that cannot be used. Its message is written for the user, and is safe to print.
 */
public final class ApiSnapshotException extends RuntimeException {
  private final transient Diagnostic diagnostic;

  /** Creates an exception whose message is the diagnostic's. */
  public ApiSnapshotException(Diagnostic diagnostic) {
    super(diagnostic.message());
    this.diagnostic = diagnostic;
  }

  /** Creates an exception that keeps the failure behind the diagnostic. */
  public ApiSnapshotException(Diagnostic diagnostic, Throwable cause) {
    super(diagnostic.message(), cause);
    this.diagnostic = diagnostic;
  }

  /** Returns the place, the cause and the remedy. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
