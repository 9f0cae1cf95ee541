package dev.apisnapshot.internal.report;

import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import dev.apisnapshot.result.SnapshotResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The result for one subpath's surface, or for the package as a whole.
 *
 * @param comparison how the comparison ended, errors aside
 * @param mainFile the file to show beside the verdict
 * @param drifted the files that differ and were not updated
 * @param files all files, as they were before the run and as the current API would have them
 * @param mismatches those of the errors that are findings of the cross-checks
 * @param lastAdvice what its failure message ends with, or nothing
 */
public record SnapshotReport(
    String packageName,
    SnapshotId id,
    Status comparison,
    Ruling ruling,
    FileChange mainFile,
    List<FileChange> drifted,
    List<Change> changes,
    List<Diagnostic> errors,
    List<FileChange> files,
    List<Diagnostic> mismatches,
    String lastAdvice)
    implements SnapshotResult {
  /** The only change of a package that has no snapshots and may write none. */
  public static final Change NO_SNAPSHOTS = Rule.NO_SNAPSHOTS.of("", "");

  public SnapshotReport {
    changes = ChangeList.breakingFirst(changes.stream());
  }

  /** Creates a result without a last advice. */
  public SnapshotReport(
      String packageName,
      SnapshotId id,
      Status comparison,
      Ruling ruling,
      FileChange mainFile,
      List<FileChange> drifted,
      List<Change> changes,
      List<Diagnostic> errors,
      List<FileChange> files,
      List<Diagnostic> mismatches) {
    this(
        packageName,
        id,
        comparison,
        ruling,
        mainFile,
        drifted,
        changes,
        errors,
        files,
        mismatches,
        "");
  }

  /** Returns this result, failed for what the cross-checks found, if they found anything. */
  public SnapshotReport failingFor(List<Diagnostic> found) {
    List<Diagnostic> all = Stream.concat(errors.stream(), found.stream()).toList();
    return new SnapshotReport(
        packageName,
        id,
        comparison,
        ruling,
        mainFile,
        drifted,
        changes,
        all,
        files,
        found,
        lastAdvice);
  }

  /** Returns this result with an end for its failure message. */
  public SnapshotReport advising(String advice) {
    return new SnapshotReport(
        packageName,
        id,
        comparison,
        ruling,
        mainFile,
        drifted,
        changes,
        errors,
        files,
        mismatches,
        advice);
  }

  @Override
  public Status status() {
    return errors.isEmpty() ? comparison : Status.ERROR;
  }

  @Override
  public boolean passed() {
    return errors.isEmpty() && (!hasChanges() || ruling.kind() == Ruling.Kind.TOLERATED);
  }

  @Override
  public boolean hasChanges() {
    return comparison == Status.DRIFT;
  }

  @Override
  public Path path() {
    return mainFile.path();
  }

  @Override
  public String expected() {
    return mainFile.expected();
  }

  @Override
  public String actual() {
    return mainFile.actual();
  }

  @Override
  public String diff() {
    return drifted.stream().map(FileChange::diff).collect(Collectors.joining());
  }

  @Override
  public String failureMessage(String updateCommand) {
    return FailureMessage.of(packageName, List.of(this), updateCommand, Abridger.keepingAll());
  }

  @Override
  public String toString() {
    return packageName + " " + id + ": " + status().label();
  }
}
