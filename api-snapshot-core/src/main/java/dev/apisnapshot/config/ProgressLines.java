package dev.apisnapshot.config;

import dev.apisnapshot.result.TerminalText;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Says how far a long run has come, seldom enough for a log. A short run stays silent. */
final class ProgressLines implements ProgressListener {
  /** With the start of a JVM before it and a report each second, this makes five seconds. */
  private static final Duration FIRST_SILENCE = Duration.ofSeconds(3);

  private static final Duration INTERVAL = Duration.ofSeconds(5);

  private final Consumer<String> log;
  private final LongSupplier nanoTime;
  private final long started;
  private Duration nextLine = FIRST_SILENCE;

  ProgressLines(Consumer<String> log, LongSupplier nanoTime) {
    this.log = log;
    this.nanoTime = nanoTime;
    this.started = nanoTime.getAsLong();
  }

  @Override
  public void started(String packageName) {
    logIfDue(packageName, "still being read");
  }

  @Override
  public void progress(String packageName, int done, int total) {
    // Comparing a huge package can take minutes after the last of it is read.
    logIfDue(
        packageName, (done < total ? "" : "still working, ") + done + " of " + total + " read");
  }

  private void logIfDue(String packageName, String state) {
    Duration passed = Duration.ofNanos(nanoTime.getAsLong() - started);
    if (passed.compareTo(nextLine) >= 0) {
      nextLine = passed.plus(INTERVAL);
      log.accept(
          TerminalText.harmlessLine(packageName)
              + ": after "
              + passed.toSeconds()
              + " s, "
              + state);
    }
  }
}
