package dev.apisnapshot.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SharedHeapTest {
  private final List<String> events = Collections.synchronizedList(new ArrayList<>());

  @Test
  void workThatRanOutOfMemoryInCompanyRunsAgainOnceTheOthersAreDone() {
    CompletableFuture<Void> greedyRuns = new CompletableFuture<>();
    CompletableFuture<Void> victimFailed = new CompletableFuture<>();
    new Thread(
            () ->
                SharedHeap.run(
                    () -> {
                      greedyRuns.complete(null);
                      victimFailed.join();
                      return events.add("greedy ends");
                    }))
        .start();
    greedyRuns.join();

    SharedHeap.run(
        () -> {
          if (victimFailed.complete(null)) {
            throw new OutOfMemoryError();
          }
          return events.add("second try");
        });

    assertThat(events).containsExactly("greedy ends", "second try");
  }

  @Test
  void workThatWasAloneIsNotRepeated() {
    assertThatThrownBy(
            () ->
                SharedHeap.run(
                    () -> {
                      events.add("try");
                      throw new OutOfMemoryError();
                    }))
        .isInstanceOf(OutOfMemoryError.class);

    assertThat(events).containsExactly("try");
  }
}
