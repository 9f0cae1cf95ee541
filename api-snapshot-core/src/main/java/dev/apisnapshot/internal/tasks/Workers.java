package dev.apisnapshot.internal.tasks;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Threads with stacks large enough for the deeply nested code of real packages. */
public final class Workers implements AutoCloseable {
  // Address space only: pages that are never reached cost nothing.
  private static final long STACK_BYTES = 256L << 20;

  private final ExecutorService pool;

  public Workers(int threads) {
    pool = Executors.newFixedThreadPool(threads, Workers::newThread);
  }

  /** Runs one task on such a thread and waits for it. */
  public static <T> T call(Callable<T> task) {
    try (Workers one = new Workers(1)) {
      return await(one.submit(task));
    }
  }

  /** Starts one task on such a thread, which ends with it. */
  public static <T> Future<T> start(Callable<T> task) {
    FutureTask<T> future = new FutureTask<>(task);
    newThread(future).start();
    return future;
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "api-snapshot", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  public <T> Future<T> submit(Callable<T> task) {
    return pool.submit(task);
  }

  /** Returns a task's result, or throws what it threw. */
  public static <T> T await(Future<T> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ApiSnapshotException(Diagnostic.of("The run was interrupted.", ""), e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error failure) {
        throw failure;
      }
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
