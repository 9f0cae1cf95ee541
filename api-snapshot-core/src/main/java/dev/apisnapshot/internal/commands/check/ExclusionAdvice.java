package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.entries.SubpathFilter;
import dev.apisnapshot.internal.files.LastResort;
import dev.apisnapshot.internal.optionsfile.ItemText;
import dev.apisnapshot.internal.report.PackageReport;
import dev.apisnapshot.internal.report.SnapshotReport;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.PackageResult;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Ends the errors of entries that may not be meant to load with the lines that leave them out. */
final class ExclusionAdvice {
  private ExclusionAdvice() {}

  /**
   * The option holds for all packages of a run, so each gets the same lines, and these spare every
   * subpath that loads in one of them.
   *
   * @param elsewhere the subpaths of the packages that are checked apart from these
   */
  static List<PackageResult> addTo(
      List<PackageReport> packages, Options options, Stream<String> elsewhere) {
    List<String> failing =
        packages.stream().flatMap(one -> failing(one).stream()).distinct().toList();
    if (failing.isEmpty()) {
      return List.copyOf(packages);
    }
    List<String> wanted =
        Stream.concat(packages.stream().flatMap(ExclusionAdvice::wanted), elsewhere)
            .distinct()
            .toList();
    List<String> globs =
        failing.stream().filter(glob -> !SubpathFilter.matchesAny(glob, wanted)).toList();
    String advice =
        "Try each remedy above first: api-snapshot cannot tell whether these entries load in Node.js. Only if they are not meant to load there either, leave them out. "
            + (options.exclude().isEmpty()
                ? "Add this to api-snapshot.yaml:\n\n"
                : "Put this into api-snapshot.yaml, in place of the `exclude` that you have there or elsewhere:\n\n")
            + ItemText.list(
                "exclude", Stream.concat(options.exclude().stream(), globs.stream()).toList())
            + "\n";
    return packages.stream().<PackageResult>map(one -> advised(one, globs, advice)).toList();
  }

  private static PackageReport advised(
      PackageReport one, Collection<String> subpaths, String advice) {
    List<SnapshotReport> reports =
        one.reports().stream()
            .map(
                report ->
                    !report.errors().isEmpty()
                            && report.id().subpath().filter(subpaths::contains).isPresent()
                        ? report.advising(advice)
                        : report)
            .toList();
    return new PackageReport(
        one.context(), one.folder(), reports, one.written(), one.deleted(), one.warnings());
  }

  /** An entry that has a snapshot has loaded before, so its failure is a break. */
  private static Set<String> failing(PackageReport one) {
    Set<String> subpaths = new LinkedHashSet<>();
    for (SnapshotReport report : one.reports()) {
      if (report.id().surface().equals(Optional.of(Surface.RUNTIME))
          && report.expected().isEmpty()
          && !report.errors().isEmpty()
          && report.errors().stream().allMatch(ExclusionAdvice::mayBeByDesign)) {
        subpaths.add(report.id().subpath().orElseThrow());
      }
    }
    return subpaths;
  }

  /** Not so a limit, a lack of the sandbox, or a dependency that is still to be installed. */
  private static boolean mayBeByDesign(Diagnostic error) {
    return error.remedy().contains("`exclude`") && !LastResort.isNamedIn(error);
  }

  /** Returns the subpaths that must stay. A package without any would be an error. */
  private static Stream<String> wanted(PackageReport one) {
    Set<String> failing = failing(one);
    List<String> all =
        one.reports().stream().flatMap(report -> report.id().subpath().stream()).toList();
    return failing.containsAll(all)
        ? all.stream()
        : all.stream().filter(subpath -> !failing.contains(subpath));
  }
}
