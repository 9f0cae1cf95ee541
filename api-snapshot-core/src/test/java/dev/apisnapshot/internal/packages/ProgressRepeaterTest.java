package dev.apisnapshot.internal.packages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Options;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressRepeaterTest {
  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void repeatsTheLatestReportDuringALongStep() {
    List<String> heard = new ArrayList<>();
    Semaphore reports = new Semaphore(0);
    Options options =
        Options.builder()
            .progress(
                (name, done, total) -> {
                  heard.add(name + " " + done + "/" + total);
                  reports.release();
                })
            .build();

    String result =
        ProgressRepeater.around(
            options,
            Duration.ofMillis(1),
            it -> {
              it.progress().progress("demo", 0, 2);
              reports.acquireUninterruptibly(3);
              return "done";
            });

    assertThat(result).isEqualTo("done");
    assertThat(heard).hasSizeGreaterThanOrEqualTo(3).containsOnly("demo 0/2");
  }
}
