package dev.apisnapshot.junit5.internal;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.result.SnapshotId;
import dev.apisnapshot.result.SnapshotResult;
import dev.apisnapshot.result.Status;
import dev.apisnapshot.result.TerminalText;
import java.nio.file.Path;
import java.util.List;

/** One test: the result for a snapshot of a package. */
record Verdict(PackageContext context, SnapshotResult result) {
  static final String TEST_COMMAND =
      (System.getProperty("org.gradle.test.worker") == null ? "mvn" : "gradle") + " test";
  private static final String UPDATE_COMMAND = TEST_COMMAND + " -Dsnapshot.update=true";

  static String label(PackageContext context, SnapshotId id) {
    return TerminalText.harmlessLine(context.packageName() + ": " + id);
  }

  /** Fails for a rerun test that is gone; if its package no longer loads, with the reason. */
  static void failAsMissing(String name, List<Verdict> tests) {
    tests.stream()
        .filter(test -> test.result.id().equals(SnapshotId.ofPackage()))
        .forEach(Verdict::assertPassed);
    throw Failures.of("The test " + name + " no longer exists.\nRun the whole test class again.");
  }

  String label() {
    return label(context, result.id());
  }

  void assertPassed() {
    assertPassed(result, context.cwd());
  }

  static void assertPassed(SnapshotResult result, Path cwd) {
    if (result.passed() && !result.hasChanges()) {
      return;
    }
    Path reports = cwd.resolve("target/api-snapshot");
    String message = ApiSnapshots.abridgedMessage(result, UPDATE_COMMAND, reports);
    if (result.passed()) {
      // Drift below failOn. Surefire shows standard output, but not JUnit's report entries.
      System.out.println(message);
      return;
    }
    throw result.status() == Status.DRIFT
        ? Failures.drift(message, result.expected(), result.actual())
        : Failures.of(message);
  }
}
