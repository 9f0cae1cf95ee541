package dev.apisnapshot.internal.report;

import static dev.apisnapshot.result.TerminalText.harmless;
import static dev.apisnapshot.result.TerminalText.harmlessLine;

import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a failed build prints. The first line stands alone, since some tools show no more. */
public final class FailureMessage {
  private static final int ENTRIES_IN_HEADLINE = 4;
  private static final int MOST_CHANGES = 40;
  private static final int MOST_DIFF_LINES = 200;
  private static final int MOST_ERRORS = 20;

  private FailureMessage() {}

  public static String of(
      String packageName, List<SnapshotReport> reports, String updateCommand, Abridger abridger) {
    List<String> paragraphs = new ArrayList<>();
    List<SnapshotReport> drifted = reports.stream().filter(SnapshotReport::hasChanges).toList();
    List<String> entries = drifted.stream().flatMap(FailureMessage::changedEntries).toList();
    if (!drifted.isEmpty() && drifted.get(0).changes().contains(SnapshotReport.NO_SNAPSHOTS)) {
      paragraphs.add(
          String.join(
              "\n",
              headline("No snapshot of " + packageName, entries),
              SnapshotReport.NO_SNAPSHOTS.message(),
              harmlessLine("Snapshot: " + drifted.get(0).mainFile().name())));
      paragraphs.add("Write the snapshots and commit them: " + updateCommand);
    } else if (!drifted.isEmpty()) {
      paragraphs.add(
          headline("API drift in " + packageName, entries) + "\n" + changes(drifted, abridger));
      paragraphs.add(abridger.firstLines(MOST_DIFF_LINES, diffs(drifted), "lines of diff"));
    }
    List<String> errors = new ArrayList<>();
    entriesByError(reports)
        .forEach(
            (error, failed) ->
                errors.add(
                    headline("Cannot check " + packageName, List.copyOf(failed)) + "\n" + error));
    reports.stream()
        .flatMap(report -> report.mismatches().stream())
        .forEach(
            found ->
                errors.add(
                    headline("Strict check failed in " + packageName, List.of()) + "\n" + found));
    List<String> shownErrors = abridger.first(MOST_ERRORS, errors, "errors");
    // The first line must name the package, so without drift the errors lead.
    paragraphs.addAll(drifted.isEmpty() ? shownErrors : List.of());
    paragraphs.addAll(advice(reports, updateCommand, abridger));
    paragraphs.addAll(drifted.isEmpty() ? List.of() : shownErrors);
    reports.stream()
        .map(SnapshotReport::lastAdvice)
        .filter(advice -> !advice.isEmpty())
        .distinct()
        .forEach(paragraphs::add);
    return harmless(String.join("\n\n", paragraphs));
  }

  private static String diffs(List<SnapshotReport> drifted) {
    return drifted.stream()
        .flatMap(report -> report.drifted().stream())
        .map(file -> file.diff() + harmlessLine("Snapshot: " + file.name()))
        .collect(Collectors.joining("\n\n"));
  }

  /** Returns what the guards have to say, and how to accept the drift. */
  static List<String> advice(
      List<SnapshotReport> reports, String updateCommand, Abridger abridger) {
    boolean passed = reports.stream().allMatch(SnapshotReport::passed);
    List<Ruling> rulings =
        reports.stream()
            .filter(report -> report.hasChanges() || !report.passed())
            .map(SnapshotReport::ruling)
            .filter(ruling -> passed || ruling.kind() != Ruling.Kind.TOLERATED)
            .distinct()
            .toList();
    List<String> advice =
        new ArrayList<>(
            abridger.first(
                MOST_ERRORS,
                rulings.stream().map(Ruling::explanation).filter(text -> !text.isEmpty()).toList(),
                "notes"));
    if (rulings.stream().noneMatch(ruling -> ruling.kind() == Ruling.Kind.REFUSED)
        && reports.stream()
            .anyMatch(
                report ->
                    report.hasChanges()
                        && !report.changes().contains(SnapshotReport.NO_SNAPSHOTS))) {
      advice.add("If this is intended, update the snapshots: " + updateCommand);
    }
    return advice;
  }

  /** A removed entry has no result of its own; the package's changes name it. */
  private static Stream<String> changedEntries(SnapshotReport report) {
    return report.id().subpath().isPresent()
        ? Stream.of(report.id().toString())
        : report.changes().stream().flatMap(change -> change.entry().stream()).distinct();
  }

  private static String headline(String subject, List<String> entries) {
    if (entries.isEmpty()) {
      return harmlessLine(subject);
    }
    int unnamed = entries.size() - ENTRIES_IN_HEADLINE;
    return harmlessLine(
        subject
            + (entries.size() == 1 ? ", entry " : ", entries ")
            + entries.stream().limit(ENTRIES_IN_HEADLINE).collect(Collectors.joining(", "))
            + (unnamed > 0 ? " and " + unnamed + " more" : ""));
  }

  private static String changes(List<SnapshotReport> drifted, Abridger abridger) {
    List<Change> changes =
        ChangeList.breakingFirst(
            drifted.stream().flatMap(report -> report.changes().stream()).distinct());
    return changes.isEmpty() ? "" : ChangeList.text(changes, MOST_CHANGES, abridger);
  }

  /** One broken file often fails many entries; it is told once. */
  private static Map<String, Set<String>> entriesByError(List<SnapshotReport> reports) {
    Map<String, Set<String>> byError = new LinkedHashMap<>();
    for (SnapshotReport report : reports) {
      for (Diagnostic error : report.errors()) {
        if (report.mismatches().contains(error)) {
          continue;
        }
        Set<String> entries =
            byError.computeIfAbsent(error.message(), unused -> new LinkedHashSet<>());
        if (report.id().subpath().isPresent()) {
          entries.add(report.id().toString());
        }
      }
    }
    return byError;
  }
}
