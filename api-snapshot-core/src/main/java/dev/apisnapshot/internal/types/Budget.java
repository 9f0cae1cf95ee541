package dev.apisnapshot.internal.types;

import java.util.function.Supplier;

/**
 * The one limit on the work that a question may cause. Types can recurse without end, or double at
 * each level.
 */
final class Budget {
  /** So many elements or characters cost as much to make as one step does. */
  static final int PARTS_PER_STEP = 16;

  private static final int MOST_STEPS = 200_000;
  private static final int FEWEST_STEPS = 4_000;
  private static final int DEEPEST = 600;

  /** Ends the whole question, so that nothing is remembered from a part of it. */
  private static final class Exhausted extends RuntimeException {
    Exhausted() {
      super(null, null, false, false);
    }
  }

  /**
   * What a question may take. It shrinks with each that nearly uses it up, or their number would be
   * the cost.
   */
  private int allowance = MOST_STEPS;

  private long steps;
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
      if (outermost && steps > allowance / 2) {
        allowance = Math.max(FEWEST_STEPS, allowance / 2);
      }
    }
  }

  void spend(long count) {
    if (count > allowance - steps || depth > DEEPEST) {
      throw giveUp();
    }
    steps += count;
  }

  /** Counts a new term, and leaves it to the next step to give up. */
  void noteTerm(int parts) {
    steps += parts / PARTS_PER_STEP;
  }

  RuntimeException giveUp() {
    return new Exhausted();
  }
}
