package dev.apisnapshot.junit5.internal;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.PackagePlan;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/**
 * The tests of one annotated method, numbered from 1.
 *
 * <p>Which tests there are is known only after the body has had its chance to build the packages.
 * So the first test that JUnit starts runs the body and the check, and the others only report. That
 * is test 1, unless an IDE reruns a single test and JUnit passes over the numbers before it.
 */
final class MethodRun {
  /** Ends the search when JUnit was asked for an id that is none of ours. */
  private static final int HIGHEST_NUMBER = 100_000;

  private final Supplier<Options> options;
  private boolean started;
  private @Nullable List<Verdict> tests;
  private @Nullable PackageContext currentPackage;

  MethodRun(Supplier<Options> options) {
    this.options = options;
  }

  boolean hasTest(int number) {
    return tests == null ? !started && number <= HIGHEST_NUMBER : number <= tests.size();
  }

  String label(int number) {
    if (tests != null) {
      return tests.get(number - 1).label();
    }
    try {
      return ApiSnapshots.plan(options.get()).stream()
          .flatMap(plan -> plan.snapshots().stream().map(id -> Verdict.label(plan.context(), id)))
          .skip(number - 1L)
          .findFirst()
          .orElse("snapshot " + number);
    } catch (ApiSnapshotException reportedByTheTest) {
      return "options";
    }
  }

  void start(int number) {
    started = true;
    currentPackage = tests == null ? null : tests.get(number - 1).context();
  }

  PackageContext currentPackage() {
    if (currentPackage == null) {
      currentPackage = packages().get(0);
    }
    return currentPackage;
  }

  boolean isChecked() {
    return tests != null;
  }

  /** Runs the body for each package, then checks them all. */
  void check(Executable firstBody, Executable furtherBody) throws Throwable {
    Executable body = firstBody;
    for (PackageContext context : packages()) {
      currentPackage = context;
      body.execute();
      body = furtherBody;
    }
    tests = Failures.onBadInput(() -> SharedChecks.testsFor(options.get()));
  }

  void assertPassed(int number) {
    List<Verdict> checked = Objects.requireNonNull(tests);
    if (number <= checked.size()) {
      checked.get(number - 1).assertPassed();
    } else {
      Verdict.failAsMissing("#" + number, checked);
    }
  }

  private List<PackageContext> packages() {
    return Failures.onBadInput(() -> ApiSnapshots.plan(options.get())).stream()
        .filter(plan -> !plan.isObsolete())
        .map(PackagePlan::context)
        .toList();
  }
}
