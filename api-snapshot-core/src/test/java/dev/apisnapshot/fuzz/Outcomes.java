package dev.apisnapshot.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.Optional;
import java.util.function.Supplier;

/** What a parser may do with any input. */
final class Outcomes {
  private Outcomes() {}

  /** Returns the result, or nothing if the step fails with a located diagnostic. */
  static <T> Optional<T> resultOf(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (ApiSnapshotException e) {
      requireLocated(e.diagnostic());
      return Optional.empty();
    }
  }

  /** Only what a file lacks as a whole has no line. */
  static void requireLocated(Diagnostic problem) {
    boolean ofWholeFile =
        problem.cause().contains("has no entry point")
            || problem.cause().startsWith("this page has no <script");
    require(problem.file().isPresent() && (problem.line() > 0 || ofWholeFile), "no place", problem);
  }

  /** Returns the text as it comes back from a file, which loses a lone surrogate. */
  static String stored(String printed) {
    return new String(printed.getBytes(UTF_8), UTF_8);
  }

  static void require(boolean holds, String fault, Object evidence) {
    if (!holds) {
      throw new AssertionError(fault + ":\n" + evidence);
    }
  }
}
