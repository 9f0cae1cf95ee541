package dev.apisnapshot.junit5.internal;

import dev.apisnapshot.result.ApiSnapshotException;
import java.util.function.Supplier;
import org.opentest4j.AssertionFailedError;

/** Test failures without a stack trace: the fault is in the package, and the message locates it. */
final class Failures {
  private Failures() {}

  static AssertionFailedError of(String message) {
    return withoutTrace(new AssertionFailedError(message));
  }

  static AssertionFailedError of(ApiSnapshotException refusal) {
    return of(refusal.diagnostic().message());
  }

  /** Carries both texts, for the side-by-side view of an IDE. */
  static AssertionFailedError drift(String message, String expected, String actual) {
    return withoutTrace(new AssertionFailedError(message, expected, actual));
  }

  /** Runs a step of the core, and turns its refusal of the input into a test failure. */
  static <T> T onBadInput(Supplier<T> step) {
    try {
      return step.get();
    } catch (ApiSnapshotException refusal) {
      throw of(refusal);
    }
  }

  private static AssertionFailedError withoutTrace(AssertionFailedError failure) {
    failure.setStackTrace(new StackTraceElement[0]);
    return failure;
  }
}
