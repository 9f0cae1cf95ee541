package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.LastResort;
import dev.apisnapshot.internal.files.Trail;
import dev.apisnapshot.internal.runtime.engine.Realm;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs one evaluation on a thread with a large stack, while the calling thread watches the clock
 * and the heap, and stops it when either runs out.
 */
final class Watchdog {
  /** Interpreted calls take far more stack than V8's, which allows some ten thousand of them. */
  private static final long STACK_BYTES = 64L << 20;

  private static final long POLL_MILLISECONDS = 50;
  private static final long STOP_MILLISECONDS = 5000;

  private static final ExecutorService THREADS = Executors.newCachedThreadPool(Watchdog::newThread);

  private record Running(Realm realm, HeapGuard heap, long startNanos) {}

  private final InputFiles files;
  private final GuestPaths paths;
  private final Duration timeout;
  private final String entry;
  private final ConsoleOutput console;
  private volatile @Nullable Running running;

  Watchdog(PackageInputs inputs, Path entry, ConsoleOutput console) {
    this.files = inputs.files();
    this.paths = inputs.paths();
    this.timeout = inputs.settings().timeout();
    this.entry = inputs.files().display(entry);
    this.console = console;
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "api-snapshot-js", STACK_BYTES);
    thread.setDaemon(true);
    // Truffle finds its languages through this loader, and the caller's may have another GraalJS.
    thread.setContextClassLoader(Watchdog.class.getClassLoader());
    return thread;
  }

  /** Runs code of our own in a new realm, with no limits, and does not wait for it. */
  static void inBackground(Consumer<Realm> work) {
    Future<?> unused =
        THREADS.submit(
            () -> {
              try (Realm realm = Realm.open()) {
                work.accept(realm);
              }
            });
  }

  <T> T run(Function<Realm, T> evaluation) {
    Future<T> result = THREADS.submit(Trail.carriedAlong(() -> inRealm(evaluation)));
    try {
      return watch(result);
    } catch (InterruptedException e) {
      stop();
      Thread.currentThread().interrupt();
      throw failure("its evaluation was interrupted", "", e);
    } catch (ExecutionException e) {
      throw translate(Objects.requireNonNull(e.getCause()));
    } finally {
      running = null;
    }
  }

  private <T> T inRealm(Function<Realm, T> evaluation) {
    try (Realm realm = Realm.open()) {
      running = new Running(realm, new HeapGuard(Thread.currentThread()), System.nanoTime());
      return evaluation.apply(realm);
    } finally {
      running = null;
    }
  }

  private <T> T watch(Future<T> result) throws InterruptedException, ExecutionException {
    while (true) {
      try {
        return result.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        checkLimits();
      }
    }
  }

  private void checkLimits() throws InterruptedException {
    Running now = running;
    if (now == null) {
      return;
    }
    if (now.heap().isExhausting()) {
      stop();
      throw outOfMemory(new SharedHeap.Exhausted());
    }
    if (Duration.ofNanos(System.nanoTime() - now.startNanos()).compareTo(timeout) > 0) {
      String where = whereIs(now.realm());
      stop();
      String seconds =
          timeout.toMillis() % 1000 == 0
              ? String.valueOf(timeout.toSeconds())
              : String.valueOf(timeout.toMillis() / 1000.0);
      throw failure(
          "it was still loading after " + seconds + " s" + where,
          LastResort.after("If it is slow and not stuck in a loop, raise the `timeout` option."),
          null);
    }
  }

  private String whereIs(Realm realm) throws InterruptedException {
    try {
      return realm.sampleStack().get(STOP_MILLISECONDS, TimeUnit.MILLISECONDS).stream()
          .filter(call -> call.source().startsWith("/"))
          .findFirst()
          .map(call -> ", at " + paths.display(call.source()) + ":" + call.line())
          .orElse("");
    } catch (ExecutionException | TimeoutException noAnswer) {
      return "";
    }
  }

  /** Code that is deep in one built-in function notices late, so the wait for it is bounded. */
  private void stop() {
    Running now = running;
    if (now != null) {
      Thread stopper = newThread(now.realm()::cancel);
      stopper.start();
      try {
        stopper.join(STOP_MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private ApiSnapshotException translate(Throwable cause) {
    if (cause instanceof ApiSnapshotException known) {
      return known;
    } else if (cause instanceof OutOfMemoryError) {
      return outOfMemory(cause);
    } else if (cause instanceof LinkageError) {
      return failure(
          "GraalJS cannot be used: " + cause,
          "Use api-snapshot-core with the libraries of its own release.",
          cause);
    }
    return failure(
        "loading it failed unexpectedly: " + cause,
        LastResort.after("This is a fault of api-snapshot or GraalJS. Please report it."),
        cause);
  }

  private ApiSnapshotException outOfMemory(Throwable cause) {
    return failure(
        "it ran out of memory while it loaded",
        LastResort.after(
            "Give Java a larger heap (-Xmx), unless the script allocates memory without end."),
        cause);
  }

  private ApiSnapshotException failure(String what, String remedy, @Nullable Throwable cause) {
    // Some callers go on with less, which must not outlast a busy machine.
    files.markUnrepeatable();
    Diagnostic diagnostic = Diagnostic.in(entry, what + console.note(), remedy);
    return cause == null
        ? new ApiSnapshotException(diagnostic)
        : new ApiSnapshotException(diagnostic, cause);
  }
}
