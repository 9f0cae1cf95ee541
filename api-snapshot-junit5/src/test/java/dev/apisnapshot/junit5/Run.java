package dev.apisnapshot.junit5;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** What JUnit reported in one run: its tests, and any container that did not succeed. */
final class Run implements TestExecutionListener {
  private record Finished(TestIdentifier id, TestExecutionResult result) {}

  private final List<Finished> finished = new CopyOnWriteArrayList<>();

  @Override
  public void executionFinished(TestIdentifier id, TestExecutionResult result) {
    if (id.isTest() || result.getThrowable().isPresent()) {
      finished.add(new Finished(id, result));
    }
  }

  /** Returns lines such as {@code greeter: . (types) FAILED}. */
  List<String> outcomes() {
    return finished.stream()
        .map(test -> test.id().getDisplayName() + " " + test.result().getStatus())
        .toList();
  }

  List<Throwable> failures() {
    return finished.stream().flatMap(test -> test.result().getThrowable().stream()).toList();
  }

  Throwable onlyFailure() {
    assertThat(failures()).hasSize(1);
    return failures().get(0);
  }

  TestIdentifier test(String displayName) {
    return finished.stream()
        .map(Finished::id)
        .filter(id -> id.getDisplayName().equals(displayName))
        .findFirst()
        .orElseThrow();
  }

  /** Returns what an IDE asks for to rerun a test. */
  DiscoverySelector selectorOf(String displayName) {
    return DiscoverySelectors.selectUniqueId(test(displayName).getUniqueId());
  }
}
