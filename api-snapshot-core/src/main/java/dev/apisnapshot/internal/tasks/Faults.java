package dev.apisnapshot.internal.tasks;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Confines a failure to the step in which it happened, so that the rest is still checked. */
public final class Faults {
  private Faults() {}

  /** Runs a step, and returns its failure if it has one. */
  public static Optional<Diagnostic> of(Runnable step) {
    return attempt(
        () -> {
          step.run();
          return Optional.empty();
        },
        Optional::of);
  }

  /** Returns the step's result, or what {@code onFault} makes of its failure. */
  public static <T> T attempt(Supplier<T> step, Function<Diagnostic, T> onFault) {
    try {
      return step.get();
    } catch (ApiSnapshotException e) {
      return onFault.apply(e.diagnostic());
    } catch (StackOverflowError e) {
      return onFault.apply(
          Diagnostic.of(
              "The code is nested too deeply, or recurses without end.",
              "Flatten it, or leave the entry out with the exclude option."));
    } catch (OutOfMemoryError e) {
      return onFault.apply(
          Diagnostic.of(
              "The JVM ran out of memory.",
              "Give it more with -Xmx, or leave the entry out with the exclude option."));
    } catch (RuntimeException | AssertionError | LinkageError e) {
      StackTraceElement[] trace = e.getStackTrace();
      return onFault.apply(
          Diagnostic.of(
              "Internal error: " + e + (trace.length == 0 ? "" : " (in " + trace[0] + ")"),
              "This is a fault in api-snapshot. Please report it, with the package if you can."));
    }
  }
}
