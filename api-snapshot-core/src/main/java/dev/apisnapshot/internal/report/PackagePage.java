package dev.apisnapshot.internal.report;

import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import dev.apisnapshot.result.Status;
import dev.apisnapshot.result.TerminalText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What the HTML report shows of one package, after a check or a diff.
 *
 * @param summary what stands beside its name in the list of packages
 * @param note what stands under its heading, or ""
 * @param sides the headings of the two columns
 */
public record PackagePage(
    String name,
    Status status,
    String summary,
    String note,
    List<String> sides,
    List<Diagnostic> warnings,
    List<Section> sections) {

  /** One surface of a subpath, or the package as a whole. */
  public record Section(
      SnapshotId id, List<Change> changes, List<Diagnostic> errors, List<FileChange> files) {}

  static PackagePage of(PackageReport report) {
    String summary =
        report.summary().substring(TerminalText.harmlessLine(report.name() + ": ").length());
    return new PackagePage(
        report.name(),
        report.status(),
        summary,
        report.hasChanges() ? "" : summary,
        List.of("Stored", "Current"),
        report.warnings(),
        report.reports().stream()
            .map(it -> new Section(it.id(), it.changes(), it.errors(), it.files()))
            .toList());
  }

  /** The diff's own list has the last word on its changes; the sections say where they stand. */
  static PackagePage of(DiffReport diff) {
    Map<List<Object>, Change> listed = new LinkedHashMap<>();
    diff.changes().forEach(change -> listed.put(identityOf(change), change));
    Map<List<Object>, Change> unplaced = new LinkedHashMap<>(listed);
    List<Section> sections = new ArrayList<>();
    for (Section section : diff.sections()) {
      List<List<Object>> here = section.changes.stream().map(PackagePage::identityOf).toList();
      here.forEach(unplaced::remove);
      List<Change> changes =
          here.stream().flatMap(it -> Stream.ofNullable(listed.get(it))).toList();
      sections.add(new Section(section.id, changes, section.errors, section.files));
    }
    sections.add(
        new Section(
            SnapshotId.ofPackage(), List.copyOf(unplaced.values()), diff.errors(), List.of()));
    return new PackagePage(
        diff.name(),
        !diff.errors().isEmpty() ? Status.ERROR : listed.isEmpty() ? Status.MATCH : Status.DRIFT,
        listed.isEmpty()
            ? diff.verdict()
            : ChangeList.count(diff.changes()) + ". " + diff.verdict(),
        (diff.noEarlierRelease().isPresent()
                ? ""
                : "From " + diff.from() + " to " + diff.to() + ". ")
            + diff.verdict(),
        List.of(diff.from(), diff.to()),
        diff.warnings(),
        sections);
  }

  private static List<Object> identityOf(Change change) {
    return List.of(change.entry(), change.export(), change.rule(), change.message());
  }
}
