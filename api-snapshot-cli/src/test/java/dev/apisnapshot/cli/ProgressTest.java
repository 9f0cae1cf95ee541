package dev.apisnapshot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void speaksEveryFewSecondsUntilTheEnd() {
    StringWriter err = new StringWriter();
    AtomicLong clock = new AtomicLong();
    Progress progress = new Progress(new PrintWriter(err), clock::get);

    for (int done = 1; done <= 9; done++) {
      clock.addAndGet(Duration.ofSeconds(2).toNanos());
      progress.progress("demo", done, 9);
    }

    assertThat(err.toString().lines()).containsExactly("demo: 3 of 9 read", "demo: 6 of 9 read");
  }
}
