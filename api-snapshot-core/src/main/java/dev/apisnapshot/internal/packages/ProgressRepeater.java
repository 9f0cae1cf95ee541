package dev.apisnapshot.internal.packages;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.ProgressListener;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Repeats the latest report of progress while a command runs, since one step may take minutes. */
public final class ProgressRepeater implements ProgressListener {
  private final ProgressListener listener;
  private Runnable latest = () -> {};

  private ProgressRepeater(ProgressListener listener) {
    this.listener = listener;
  }

  /** Runs a command with options whose listener is the repeater. */
  public static <T> T around(Options options, Function<Options, T> command) {
    return around(options, Duration.ofSeconds(1), command);
  }

  // A listener that throws does so on the command's own threads too, where that is reported.
  @SuppressWarnings("FutureReturnValueIgnored")
  static <T> T around(Options options, Duration period, Function<Options, T> command) {
    ProgressRepeater repeater = new ProgressRepeater(options.progress());
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    try {
      long nanos = period.toNanos();
      timer.scheduleWithFixedDelay(repeater::repeat, nanos, nanos, TimeUnit.NANOSECONDS);
      return command.apply(options.toBuilder().progress(repeater).build());
    } finally {
      timer.shutdown();
      repeater.forget();
    }
  }

  @Override
  public synchronized void started(String packageName) {
    latest = () -> listener.started(packageName);
    latest.run();
  }

  @Override
  public synchronized void progress(String packageName, int done, int total) {
    latest = () -> listener.progress(packageName, done, total);
    latest.run();
  }

  private synchronized void repeat() {
    try {
      latest.run();
    } catch (OutOfMemoryError forTheCommandToReport) {
      // The next turn tries again.
    }
  }

  private synchronized void forget() {
    latest = () -> {};
  }
}
