package dev.apisnapshot.internal.runtime;

import java.lang.management.ManagementFactory;

/**
 * Notices a thread that is about to fill the heap, so that it can be stopped before some other
 * thread meets the OutOfMemoryError. GraalJS has no limit per context on a stock JDK.
 */
final class HeapGuard {
  private static final double SUSPICIOUS = 0.8;
  private static final double EXHAUSTED = 0.7;

  /** The share of the heap that the thread must have allocated to take the blame. */
  private static final double TO_BLAME = 0.25;

  private final Thread thread;
  private long allocatedBefore = -1;

  HeapGuard(Thread thread) {
    this.thread = thread;
  }

  boolean isExhausting() {
    // The management beans take a while to start, and most runs never fill this much.
    if (usedShare() < TO_BLAME) {
      return false;
    }
    long allocated = allocatedBytes();
    if (allocatedBefore < 0) {
      allocatedBefore = allocated;
    }
    if (usedShare() < SUSPICIOUS
        || allocated - allocatedBefore < TO_BLAME * Runtime.getRuntime().maxMemory()) {
      return false;
    }
    System.gc();
    return usedShare() > EXHAUSTED;
  }

  private static double usedShare() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }

  private long allocatedBytes() {
    return ManagementFactory.getThreadMXBean() instanceof com.sun.management.ThreadMXBean threads
        ? threads.getThreadAllocatedBytes(thread.getId())
        : 0;
  }
}
