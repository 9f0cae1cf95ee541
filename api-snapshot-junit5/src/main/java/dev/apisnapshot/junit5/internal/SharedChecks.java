package dev.apisnapshot.junit5.internal;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.result.PackagePlan;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Checks each package once in a run, however many methods and classes name it. The state is static
 * because JUnit 5.10 gives two engines no store in common.
 */
final class SharedChecks {
  /** The options name all packages of a run, and those decide what an import finds. */
  private record Key(Options options, PackageContext context) {}

  private record Check(String stamp, PackageResult result) {}

  private static final Map<Key, Check> CHECKS = new HashMap<>();
  private static final Map<Path, Map<Key, PackageResult>> REPORTS = new HashMap<>();
  private static int activeRuns;

  private SharedChecks() {}

  static synchronized void runStarted() {
    activeRuns++;
    REPORTS.clear();
    CHECKS.clear();
  }

  static synchronized void runFinished() {
    activeRuns--;
    REPORTS.clear();
    CHECKS.clear();
  }

  static synchronized List<Verdict> testsFor(Options options) {
    List<PackageResult> results = resultsFor(options);
    addToReport(options, results);
    return results.stream()
        .flatMap(
            result ->
                result.snapshots().stream()
                    .map(snapshot -> new Verdict(result.context(), snapshot)))
        .toList();
  }

  /** Adds results to the page that the options name, if they name one. */
  static synchronized void addToReport(Options options, List<PackageResult> results) {
    options.report().ifPresent(file -> addToReport(file, options, results));
  }

  /** Writes at once: at the end of the run, a file that cannot be written would fail no test. */
  private static void addToReport(Path file, Options options, List<PackageResult> results) {
    Map<Key, PackageResult> before = REPORTS.getOrDefault(file, Map.of());
    Map<Key, PackageResult> all = new LinkedHashMap<>(before);
    results.forEach(result -> all.put(new Key(options, result.context()), result));
    if (!all.equals(before)) {
      ApiSnapshots.writeReport(List.copyOf(all.values()), file);
      if (before.isEmpty()) {
        System.out.println("API report: " + file);
      }
      if (activeRuns > 0) {
        REPORTS.put(file, all);
      }
    }
  }

  private static List<PackageResult> resultsFor(Options options) {
    List<PackagePlan> plans = ApiSnapshots.plan(options);
    // Taken first, so that what is written during a check makes its result outdated.
    Map<Key, String> stamps = new HashMap<>();
    if (activeRuns > 0) {
      plans.forEach(
          plan -> plan.stamp().ifPresent(it -> stamps.put(new Key(options, plan.context()), it)));
    }
    CHECKS
        .entrySet()
        .removeIf(
            it ->
                it.getKey().options().equals(options)
                    && !it.getValue().stamp().equals(stamps.get(it.getKey())));
    List<PackageResult> results =
        stamps.keySet().stream().noneMatch(CHECKS::containsKey)
            ? checkTogether(options)
            : plans.stream().map(plan -> shared(options, plan)).toList();
    for (PackageResult result : results) {
      Key key = new Key(options, result.context());
      Optional.ofNullable(stamps.get(key)).ifPresent(it -> CHECKS.put(key, new Check(it, result)));
    }
    return results;
  }

  /** No test runs between these checks, so unlike plans they can share one list of a workspace. */
  private static List<PackageResult> checkTogether(Options options) {
    List<PackageResult> results =
        ApiSnapshots.check(options.toBuilder().report(null).build()).packages();
    results.forEach(SharedChecks::announce);
    return results;
  }

  private static PackageResult shared(Options options, PackagePlan plan) {
    Check earlier = CHECKS.get(new Key(options, plan.context()));
    return earlier == null ? check(plan) : earlier.result();
  }

  static PackageResult check(PackagePlan plan) {
    PackageResult result = plan.check();
    announce(result);
    return result;
  }

  private static void announce(PackageResult result) {
    // Surefire shows standard output, but not JUnit's report entries.
    result.warningMessages().forEach(warning -> System.out.println("Warning: " + warning));
    if (result.status() == Status.WRITTEN || !result.written().isEmpty()) {
      System.out.println(result.summary());
    }
  }
}
