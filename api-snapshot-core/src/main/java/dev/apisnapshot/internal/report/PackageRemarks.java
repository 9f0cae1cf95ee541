package dev.apisnapshot.internal.report;

import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.files.Checkout;
import dev.apisnapshot.internal.report.Remark.Level;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.TerminalText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Collects the remarks on one package. One that fails always gets an error among them. */
final class PackageRemarks {
  /** The rule of what kept a run from comparing everything. */
  static final String ERROR = "error";

  private final String name;
  private final PackageSite site;
  private final List<Remark> remarks = new ArrayList<>();

  private PackageRemarks(String name, PackageSite site) {
    this.name = name;
    this.site = site;
  }

  static List<Remark> ofCheck(PackageReport result, Checkout checkout, String updateCommand) {
    PackageContext context = result.context();
    PackageRemarks all =
        new PackageRemarks(
            result.name(), new PackageSite(checkout, context.packageRoot(), context.outputDir()));
    String update =
        TerminalText.harmlessLine("If this is intended, update the snapshots: " + updateCommand);
    List<Diagnostic> mismatches =
        result.reports().stream().flatMap(report -> report.mismatches().stream()).toList();
    result
        .errors()
        .forEach(
            error ->
                all.problem(
                    mismatches.contains(error) ? "cross-check" : ERROR, Level.ERROR, error));
    all.drift(result, update);
    result.reports().stream()
        .filter(report -> !report.passed() && report.ruling().kind() != Ruling.Kind.TOLERATED)
        .map(report -> report.ruling().explanation())
        .filter(explanation -> !explanation.isEmpty())
        .distinct()
        .forEach(explanation -> all.verdict("guard", Level.ERROR, explanation, ""));
    if (!result.passed() && all.remarks.stream().noneMatch(it -> it.level() == Level.ERROR)) {
      all.verdict("drift", Level.ERROR, "the API differs from its snapshots", update);
    }
    result.warnings().forEach(warning -> all.problem("warning", Level.WARNING, warning));
    return all.remarks;
  }

  private void drift(PackageReport result, String update) {
    Set<Change> told = new HashSet<>();
    for (SnapshotReport report : result.reports()) {
      boolean fails = report.hasChanges() && report.ruling().kind() != Ruling.Kind.TOLERATED;
      String remedy =
          report.hasChanges() && report.ruling().kind() != Ruling.Kind.REFUSED ? update : "";
      for (Change change : NearestLines.complete(report.changes(), report.drifted())) {
        if (!told.contains(change)) {
          change(
              change,
              fails
                  ? Level.ERROR
                  : report.hasChanges() || change.bump() == Bump.MAJOR ? Level.WARNING : Level.NOTE,
              remedy);
        }
      }
      told.addAll(report.changes());
    }
  }

  static List<Remark> ofDiff(JudgedDiff judged) {
    DiffReport diff = judged.diff();
    PackageRemarks all =
        new PackageRemarks(
            diff.name(),
            diff.site().orElseGet(() -> PackageSite.of(Checkout.around(Path.of(""), Map.of()))));
    judged.errors().forEach(error -> all.problem(ERROR, Level.ERROR, error));
    String howToAccept = judged.acceptCommand().map(ChangeList::howToAccept).orElse("");
    judged
        .refusals()
        .forEach(refusal -> all.verdict("release-refused", Level.ERROR, refusal, howToAccept));
    // A break that the new version announces is as it should be.
    Level ofBreaks = judged.version() != null && judged.passed() ? Level.WARNING : Level.ERROR;
    diff.changes()
        .forEach(
            change -> all.change(change, change.bump() == Bump.MAJOR ? ofBreaks : Level.NOTE, ""));
    diff.warnings().forEach(warning -> all.problem("warning", Level.WARNING, warning));
    return all.remarks;
  }

  static List<Remark> ofRefusal(Diagnostic error, Checkout checkout) {
    PackageRemarks all = new PackageRemarks("", PackageSite.of(checkout));
    all.problem(ERROR, Level.ERROR, error);
    return all.remarks;
  }

  private void change(Change change, Level level, String remedy) {
    String bump = change.bump() == Bump.NONE ? "" : change.bump().label() + ": ";
    remarks.add(
        new Remark(
            name,
            change.rule(),
            change.accepted().isPresent() ? Level.NOTE : level,
            TerminalText.harmlessLine(bump + ChangeList.withReason(change)),
            remedy,
            site.placeOf(change),
            change.entry().orElse("") + "\n" + change.message(),
            Optional.of(change)));
  }

  private void problem(String rule, Level level, Diagnostic problem) {
    String identity = problem.entry().orElse("") + "\n" + problem.cause();
    remarks.add(
        new Remark(
            name,
            rule,
            level,
            problem.oneLine(),
            "",
            site.placeOf(problem),
            identity,
            Optional.empty()));
  }

  private void verdict(String rule, Level level, String text, String remedy) {
    remarks.add(
        new Remark(
            name,
            rule,
            level,
            TerminalText.harmless(text),
            remedy,
            site.home(),
            "",
            Optional.empty()));
  }
}
