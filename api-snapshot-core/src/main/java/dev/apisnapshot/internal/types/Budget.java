package dev.apisnapshot.internal.types;

import java.util.function.Supplier;

/**
 * The one limit on the work that a question may cause. Types can recurse without end, or double at
 * each level.
 */
final class Budget {
  private static final int MOST_STEPS = 200_000;
  private static final int DEEPEST = 600;

  /** Ends the whole question, so that nothing is remembered from a part of it. */
  private static final class Exhausted extends RuntimeException {
    Exhausted() {
      super(null, null, false, false);
    }
  }

  private int steps;
  private int depth;

  /**
   * Does one step of a question, or starts one. Only its start gives up, with {@code otherwise}.
   */
  <T> T within(Supplier<T> work, Supplier<T> otherwise) {
    boolean outermost = depth == 0;
    if (outermost) {
      steps = 0;
    }
    depth++;
    try {
      spend(1);
      return work.get();
    } catch (Exhausted e) {
      if (!outermost) {
        throw e;
      }
      return otherwise.get();
    } finally {
      depth--;
    }
  }

  void spend(long count) {
    if (count > MOST_STEPS - steps || depth > DEEPEST) {
      throw giveUp();
    }
    steps += (int) count;
  }

  RuntimeException giveUp() {
    return new Exhausted();
  }
}
