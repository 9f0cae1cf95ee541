package dev.apisnapshot.internal.runtime;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;

/**
 * Lets work run side by side until the heap runs out. Any thread can meet that, not just the one
 * that filled it, so work that had company gets a second try alone.
 */
public final class SharedHeap {
  /** Work was stopped because the heap was about to fill. */
  static final class Exhausted extends RuntimeException {}

  private static final ReentrantReadWriteLock TURNS = new ReentrantReadWriteLock(true);
  private static final AtomicLong STARTED = new AtomicLong();

  private SharedHeap() {}

  /** Runs work that can be repeated, and that does not call this again from another thread. */
  public static <T> T run(Supplier<T> work) {
    Lock shared = TURNS.readLock();
    shared.lock();
    try {
      long turn = STARTED.incrementAndGet();
      boolean beganAlone = TURNS.getReadLockCount() == 1;
      try {
        return work.get();
      } catch (RuntimeException | OutOfMemoryError e) {
        if (!isForWantOfMemory(e) || (beganAlone && STARTED.get() == turn)) {
          throw e;
        }
      }
    } finally {
      shared.unlock();
    }
    Lock alone = TURNS.writeLock();
    alone.lock();
    try {
      return work.get();
    } finally {
      alone.unlock();
    }
  }

  private static boolean isForWantOfMemory(Throwable failure) {
    Throwable cause = failure.getCause();
    return failure instanceof OutOfMemoryError
        || cause instanceof OutOfMemoryError
        || cause instanceof Exhausted;
  }
}
