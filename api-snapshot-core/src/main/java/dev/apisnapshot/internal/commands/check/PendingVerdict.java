package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.internal.report.ChangeLocator;
import dev.apisnapshot.internal.report.Ruling;
import dev.apisnapshot.internal.report.SnapshotReport;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import dev.apisnapshot.result.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one verdict before any file is written.
 *
 * @param fileName the file that stands for it where none is stored
 * @param blocked whether an update would leave a change unrecorded
 * @param gaps what the stored files lack, which could hide a break
 */
record PendingVerdict(
    SnapshotId id,
    String fileName,
    FilePlan files,
    List<Diagnostic> errors,
    boolean blocked,
    List<String> gaps) {
  static PendingVerdict of(EntryFiles entry, @Nullable PackageSurface storedManifest) {
    return new PendingVerdict(
        entry.current().id(),
        entry.mainName(),
        entry.result(),
        entry.current().errors(),
        entry.isBlocked(),
        BaselineGaps.about(entry, storedManifest));
  }

  static PendingVerdict ofPackage(FilePlan files, List<Diagnostic> errors) {
    return new PendingVerdict(
        SnapshotId.ofPackage(),
        PackageSnapshot.FILE_NAME,
        files,
        errors,
        false,
        BaselineGaps.aboutFiles(files));
  }

  SnapshotReport report(
      String packageName,
      Status status,
      Ruling ruling,
      List<Change> changes,
      List<Diagnostic> allErrors) {
    return new SnapshotReport(
        packageName,
        id,
        status,
        ruling,
        files.mainFile(fileName),
        status == Status.DRIFT ? List.copyOf(files.drifted) : List.of(),
        ChangeLocator.locate(changes, files.drifted),
        List.copyOf(allErrors),
        files.allFiles(),
        List.of());
  }
}
