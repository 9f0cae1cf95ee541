package dev.apisnapshot.internal.report;

import static dev.apisnapshot.result.TerminalText.harmlessLine;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.DiffOutput;
import dev.apisnapshot.result.DiffResult;
import dev.apisnapshot.result.OutputFormat;
import dev.apisnapshot.result.VersionCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The result of a diff.
 *
 * @param from the old side, as the user named it
 * @param leftOut what a side holds and the options keep from being compared
 * @param noEarlierRelease how it is known that there is no old side
 * @param versions holds the two versions against a bump
 * @param site where the package is in its repository, once that is known
 * @param sections the snapshots of both sides, if an HTML report is asked for
 */
public record DiffReport(
    String name,
    String from,
    String to,
    List<Change> changes,
    List<Diagnostic> errors,
    List<Diagnostic> leftOut,
    Optional<String> noEarlierRelease,
    Function<Bump, VersionCheck> versions,
    Optional<PackageSite> site,
    Acceptance acceptance,
    List<PackagePage.Section> sections)
    implements DiffResult {
  public DiffReport {
    changes = ChangeList.breakingFirst(changes.stream());
    errors = errors.stream().distinct().toList();
  }

  /** Creates a result that is at no site yet. */
  public DiffReport(
      String name,
      String from,
      String to,
      List<Change> changes,
      List<Diagnostic> errors,
      List<Diagnostic> leftOut,
      Optional<String> noEarlierRelease,
      Function<Bump, VersionCheck> versions) {
    this(
        name,
        from,
        to,
        changes,
        errors,
        leftOut,
        noEarlierRelease,
        versions,
        Optional.empty(),
        Acceptance.NONE,
        List.of());
  }

  /** Returns this result at a site, unless it has one. */
  public DiffReport at(PackageSite where) {
    return new DiffReport(
        name,
        from,
        to,
        changes,
        errors,
        leftOut,
        noEarlierRelease,
        versions,
        site.or(() -> Optional.of(where)),
        acceptance,
        sections);
  }

  /** Returns this result with what there is to say about the option accepted. */
  public DiffReport with(Acceptance other) {
    return new DiffReport(
        name,
        from,
        to,
        changes,
        errors,
        leftOut,
        noEarlierRelease,
        versions,
        site,
        other,
        sections);
  }

  List<Diagnostic> warnings() {
    return Stream.concat(leftOut.stream(), acceptance.warnings().stream()).toList();
  }

  /** Returns this result with what the HTML report shows of its sides. */
  public DiffReport showing(List<PackagePage.Section> printed) {
    return new DiffReport(
        name,
        from,
        to,
        changes,
        errors,
        leftOut,
        noEarlierRelease,
        versions,
        site,
        acceptance,
        printed);
  }

  /** Returns the result for a package that has no earlier release. It passes. */
  public static DiffReport ofFirstRelease(String name, String from, String to, String reason) {
    return new DiffReport(
        name,
        from,
        to,
        List.of(),
        List.of(),
        List.of(),
        Optional.of(reason),
        needed -> NoVersionStep.FIRST);
  }

  /** Returns the result for a package of which nothing could be compared. */
  public static DiffReport ofErrors(String name, String from, String to, List<Diagnostic> errors) {
    return new DiffReport(
        name,
        from,
        to,
        List.of(),
        errors,
        List.of(),
        Optional.empty(),
        needed -> {
          throw new ApiSnapshotException(errors.get(0));
        });
  }

  @Override
  public Bump bump() {
    return changes.isEmpty() ? Bump.NONE : changes.get(0).bump();
  }

  @Override
  public VersionCheck checkVersion() {
    if (!errors.isEmpty()) {
      throw new ApiSnapshotException(errors.get(0));
    }
    return versions.apply(bump());
  }

  @Override
  public String text() {
    List<String> lines = new ArrayList<>();
    lines.add(
        harmlessLine(noEarlierRelease.isPresent() ? name : name + ", from " + from + " to " + to));
    if (!changes.isEmpty()) {
      lines.add(ChangeList.text(changes, changes.size(), Abridger.keepingAll()));
    }
    warnings().forEach(part -> lines.add(harmlessLine("warning: " + part.oneLine())));
    lines.add(verdict());
    return String.join("\n", lines) + "\n";
  }

  String verdict() {
    if (noEarlierRelease.isPresent()) {
      return harmlessLine(
          "There is no earlier release to compare with: " + noEarlierRelease.get() + ".");
    }
    if (!errors.isEmpty()) {
      return changes.isEmpty()
          ? "Bump: unknown, as not everything could be read."
          : "Bump: at least " + bump().label() + "; not everything could be read.";
    }
    return changes.isEmpty() ? "Bump: none. The API is the same." : "Bump: " + bump().label() + ".";
  }

  @Override
  public String markdown() {
    return MarkdownReport.of(this);
  }

  @Override
  public DiffOutput output(OutputFormat format, boolean checkVersion) {
    return new CombinedDiffReport(List.of(this), null).output(format, checkVersion);
  }

  @Override
  public String toString() {
    return text();
  }
}
