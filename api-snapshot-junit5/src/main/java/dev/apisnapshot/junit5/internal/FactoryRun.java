package dev.apisnapshot.junit5.internal;

import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.result.PackagePlan;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.SnapshotResult;
import dev.apisnapshot.result.TerminalText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** The tests of a factory. Every fault is a failing test, which no build tool overlooks. */
public record FactoryRun(
    ThrowingConsumer<PackageContext> beforeEach, ThrowingConsumer<PackageContext> afterEach) {
  /** Returns a container for each package, whose tests are made only when JUnit asks for them. */
  public Stream<DynamicNode> containers(Options options) {
    return Failures.onBadInput(() -> ApiSnapshots.plan(ConsoleProgress.addTo(options))).stream()
        .map(
            plan ->
                dynamicContainer(
                    TerminalText.harmlessLine(plan.context().packageName()),
                    Stream.of(plan).flatMap(it -> testsOf(it, options))));
  }

  private Stream<DynamicTest> testsOf(PackagePlan plan, Options options) {
    if (plan.isObsolete()) {
      return verdictsOf(plan, options).stream();
    }
    PackageContext context = plan.context();
    List<DynamicTest> tests = new ArrayList<>();
    attempt(
        context.packageName() + ": beforeEach",
        () -> {
          beforeEach.accept(context);
          tests.addAll(verdictsOf(plan, options));
        },
        tests);
    attempt(context.packageName() + ": afterEach", () -> afterEach.accept(context), tests);
    return tests.stream();
  }

  private static List<DynamicTest> verdictsOf(PackagePlan plan, Options options) {
    PackageResult checked = SharedChecks.check(plan);
    List<DynamicTest> tests = new ArrayList<>();
    for (SnapshotResult result : checked.snapshots()) {
      Verdict verdict = new Verdict(plan.context(), result);
      tests.add(dynamicTest(verdict.label(), verdict::assertPassed));
    }
    attempt(
        checked.name() + ": report",
        () -> SharedChecks.addToReport(options, List.of(checked)),
        tests);
    return tests;
  }

  private static void attempt(String label, Executable step, List<DynamicTest> tests) {
    try {
      step.execute();
    } catch (Throwable failure) {
      tests.add(
          dynamicTest(
              TerminalText.harmlessLine(label),
              () -> {
                throw failure;
              }));
    }
  }
}
