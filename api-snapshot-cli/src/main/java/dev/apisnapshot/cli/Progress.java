package dev.apisnapshot.cli;

import dev.apisnapshot.config.ProgressListener;
import dev.apisnapshot.result.TerminalText;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.LongSupplier;

/** Says how far a long run has come, seldom enough for a log. A short run stays silent. */
final class Progress implements ProgressListener {
  private static final long INTERVAL_NANOS = Duration.ofSeconds(5).toNanos();

  private final PrintWriter err;
  private final LongSupplier nanoTime;
  private long lastSpoke;

  Progress(PrintWriter err, LongSupplier nanoTime) {
    this.err = err;
    this.nanoTime = nanoTime;
    this.lastSpoke = nanoTime.getAsLong();
  }

  @Override
  public void progress(String packageName, int done, int total) {
    long now = nanoTime.getAsLong();
    if (done < total && now - lastSpoke >= INTERVAL_NANOS) {
      lastSpoke = now;
      err.println(TerminalText.harmlessLine(packageName) + ": " + done + " of " + total + " read");
    }
  }
}
