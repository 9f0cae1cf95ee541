package dev.apisnapshot.internal.files;

import java.util.BitSet;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one piece of work has asked about scripts and declaration files. All other questions count
 * for every piece, so only a memo of something that is read from such files must keep a trail, and
 * pass it to {@link InputFiles#askAgain} on each hit. It is thread-safe.
 */
public final class Trail {
  private static final ThreadLocal<@Nullable Trail> CURRENT = new ThreadLocal<>();

  /** By the numbers that the log has given them. */
  private final BitSet questions = new BitSet();

  /** Does work whose questions count for this trail, and for the one that the thread was on. */
  public <T> T during(Supplier<T> work) {
    Trail outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
      if (outer != null) {
        outer.addAll(this);
      }
    }
  }

  /** Returns the work so that, on another thread, it stays on the trail of this one. */
  public static <T> Callable<T> carriedAlong(Supplier<T> work) {
    Trail trail = CURRENT.get();
    return trail == null ? work::get : () -> trail.during(work);
  }

  static Trail currentOr(Trail otherwise) {
    Trail trail = CURRENT.get();
    return trail == null ? otherwise : trail;
  }

  synchronized void add(int question) {
    questions.set(question);
  }

  void addAll(Trail other) {
    BitSet more = other.questions();
    synchronized (this) {
      questions.or(more);
    }
  }

  synchronized BitSet questions() {
    return (BitSet) questions.clone();
  }
}
