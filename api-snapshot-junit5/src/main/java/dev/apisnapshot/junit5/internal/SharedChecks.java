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
    return ApiSnapshots.plan(options).stream().map(plan -> shared(options, plan)).toList();
  }

  private static PackageResult shared(Options options, PackagePlan plan) {
    String stamp = activeRuns == 0 ? null : plan.stamp().orElse(null);
    if (stamp == null) {
      return check(plan);
    }
    Key key = new Key(options, plan.context());
    Check earlier = CHECKS.get(key);
    if (earlier != null && earlier.stamp().equals(stamp)) {
      return earlier.result();
    }
    PackageResult result = check(plan);
    CHECKS.put(key, new Check(stamp, result));
    return result;
  }

  static PackageResult check(PackagePlan plan) {
    PackageResult result = plan.check();
    // Surefire shows standard output, but not JUnit's report entries.
    result.warningMessages().forEach(warning -> System.out.println("Warning: " + warning));
    if (result.status() == Status.WRITTEN || !result.written().isEmpty()) {
      System.out.println(result.summary());
    }
    return result;
  }
}
