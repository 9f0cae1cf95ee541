package dev.apisnapshot.internal.report;

import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.Outcome;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.SnapshotResult;
import dev.apisnapshot.result.Status;
import dev.apisnapshot.result.TerminalText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The result for one package.
 *
 * @param folder the output folder, as it is shown
 */
public record PackageReport(
    PackageContext context,
    String folder,
    List<SnapshotReport> reports,
    List<Path> written,
    List<Path> deleted,
    List<Diagnostic> warnings)
    implements PackageResult, CombinedOutcome {
  /** Creates a result without warnings. */
  public PackageReport(
      PackageContext context,
      String folder,
      List<SnapshotReport> reports,
      List<Path> written,
      List<Path> deleted) {
    this(context, folder, reports, written, deleted, List.of());
  }

  /** Returns this result with more warnings. */
  public PackageReport warning(List<Diagnostic> more) {
    List<Diagnostic> all = Stream.concat(warnings.stream(), more.stream()).distinct().toList();
    return new PackageReport(context, folder, reports, written, deleted, all);
  }

  @Override
  public List<String> warningMessages() {
    return warnings.stream().map(warning -> TerminalText.about(name(), warning)).toList();
  }

  @Override
  public List<SnapshotResult> snapshots() {
    return List.copyOf(reports);
  }

  @Override
  public List<? extends Outcome> parts() {
    return reports;
  }

  @Override
  public List<Change> changes() {
    return ChangeList.breakingFirst(
        reports.stream().flatMap(report -> report.changes().stream()).distinct());
  }

  @Override
  public List<Diagnostic> errors() {
    return reports.stream().flatMap(report -> report.errors().stream()).distinct().toList();
  }

  @Override
  public String failureMessage(String updateCommand) {
    return FailureMessage.of(name(), reports, updateCommand, Abridger.keepingAll());
  }

  /** Returns all that a log would show. */
  String text(String updateCommand) {
    return Stream.concat(
            warningMessages().stream().map(warning -> "Warning: " + warning),
            Stream.of(failureMessage(updateCommand), summary()))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n", "", "\n"));
  }

  @Override
  public String summary() {
    List<String> parts = new ArrayList<>();
    if (status() == Status.MATCH) {
      parts.add("the API matches the snapshots in " + folder);
    }
    if (!written.isEmpty()) {
      parts.add("wrote " + count(written.size(), "snapshot", "snapshots") + " to " + folder);
    }
    if (!deleted.isEmpty()) {
      parts.add("deleted " + count(deleted.size(), "obsolete snapshot", "obsolete snapshots"));
    }
    if (changes().contains(SnapshotReport.NO_SNAPSHOTS)) {
      parts.add("no snapshots in " + folder);
    } else if (hasChanges()) {
      parts.add(
          count(changes().size(), "change", "changes") + " (" + ChangeList.byBump(changes()) + ")");
    }
    List<String> reasons = changes().stream().flatMap(it -> it.accepted().stream()).toList();
    if (!reasons.isEmpty()) {
      parts.add(
          reasons.size() + " accepted (" + String.join("; ", new LinkedHashSet<>(reasons)) + ")");
    }
    if (!errors().isEmpty()) {
      parts.add(count(errors().size(), "error", "errors"));
    }
    return TerminalText.harmlessLine(name() + ": " + String.join(", ", parts));
  }

  private static String count(int number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  @Override
  public String toString() {
    return summary();
  }
}
