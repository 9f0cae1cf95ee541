package dev.apisnapshot.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLinesTest {
  @Test
  void speaksSoonAndThenEveryFiveSeconds() {
    List<String> log = new ArrayList<>();
    AtomicLong clock = new AtomicLong();
    ProgressListener progress = new ProgressLines(log::add, clock::get);

    for (int second = 1; second <= 12; second++) {
      clock.addAndGet(Duration.ofSeconds(1).toNanos());
      progress.progress("demo", second / 4, 9);
    }

    assertThat(log).containsExactly("demo: after 3 s, 0 of 9 read", "demo: after 8 s, 2 of 9 read");
  }

  @Test
  void saysThatWorkGoesOnOnceAllIsRead() {
    List<String> log = new ArrayList<>();
    AtomicLong clock = new AtomicLong();
    ProgressListener progress = new ProgressLines(log::add, clock::get);

    clock.addAndGet(Duration.ofSeconds(70).toNanos());
    progress.progress("demo", 1, 1);

    assertThat(log).containsExactly("demo: after 70 s, still working, 1 of 1 read");
  }

  @Test
  void speaksBeforeAnythingIsCounted() {
    List<String> log = new ArrayList<>();
    AtomicLong clock = new AtomicLong();
    ProgressListener progress = new ProgressLines(log::add, clock::get);

    progress.started("demo");
    clock.addAndGet(Duration.ofSeconds(3).toNanos());
    progress.started("demo");
    progress.progress("demo", 0, 9);

    assertThat(log).containsExactly("demo: after 3 s, still being read");
  }
}
