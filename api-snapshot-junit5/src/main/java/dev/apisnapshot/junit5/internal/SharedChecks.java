package dev.apisnapshot.junit5.internal;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.result.PackagePlan;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks each package once in a run, however many methods and classes name it. The state is static
 * because JUnit 5.10 gives two engines no store in common.
 */
final class SharedChecks {
  private record Check(PackageStamp stamp, PackageResult result) {}

  private static final Map<Options, Check> CHECKS = new HashMap<>();
  private static int activeRuns;

  private SharedChecks() {}

  static synchronized void runStarted() {
    activeRuns++;
    CHECKS.clear();
  }

  static synchronized void runFinished() {
    activeRuns--;
    CHECKS.clear();
  }

  static synchronized List<Verdict> testsFor(Options options) {
    return resultsFor(options).stream()
        .flatMap(
            result ->
                result.snapshots().stream()
                    .map(snapshot -> new Verdict(result.context(), snapshot)))
        .toList();
  }

  private static List<PackageResult> resultsFor(Options options) {
    List<PackageContext> packages =
        ApiSnapshots.plan(options).stream().map(PackagePlan::context).toList();
    // The core can refuse packages that share a folder only if it sees them together.
    boolean foldersClash =
        packages.stream().map(PackageContext::outputDir).distinct().count() < packages.size();
    if (activeRuns == 0 || foldersClash) {
      return check(options);
    }
    return packages.stream().map(context -> shared(options, context)).toList();
  }

  private static PackageResult shared(Options options, PackageContext context) {
    Options alone =
        options.toBuilder()
            .packages(context.packageRoot())
            .outputDir(context.outputDir().toString())
            .build();
    PackageStamp stamp = PackageStamp.of(context);
    Check earlier = CHECKS.get(alone);
    if (earlier != null && earlier.stamp().equals(stamp)) {
      return earlier.result();
    }
    PackageResult result = check(alone).get(0);
    CHECKS.put(alone, new Check(stamp, result));
    return result;
  }

  private static List<PackageResult> check(Options options) {
    List<PackageResult> results = ApiSnapshots.check(options).packages();
    for (PackageResult result : results) {
      // Surefire shows standard output, but not JUnit's report entries.
      if (result.status() == Status.WRITTEN || !result.written().isEmpty()) {
        System.out.println(result.summary());
      }
    }
    return results;
  }
}
