package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.internal.guards.ChangePolicy;
import dev.apisnapshot.internal.guards.Guards;
import dev.apisnapshot.internal.report.PackageReport;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.internal.version.SnapshotFolder;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What has to be known before a package gets its first snapshots, and what follows from it. */
record FirstRun(Optional<Predecessor> predecessor, List<Diagnostic> unclaimed) {
  /** For a package that has snapshots. */
  static final FirstRun NONE = new FirstRun(Optional.empty(), List.of());

  /** Throws if guardBreaking cannot let the package start anew. */
  static FirstRun of(
      PredecessorSearch search,
      Guards guards,
      ChangePolicy policy,
      Function<Path, SnapshotStore> stores) {
    Optional<Predecessor> found = search.find().map(it -> it.judgedBy(policy));
    if (found.isEmpty()) {
      search
          .committedFolder()
          .filter(folder -> !Files.exists(folder))
          .map(stores)
          .ifPresent(guards::requireNoneDeleted);
    }
    // Drift goes to the guard as any other does.
    found.ifPresent(
        it ->
            guards.requireNoBreakSince(
                it.folder().store(), it.drift().isEmpty() ? it.changes() : List.of(), it.sound()));
    return new FirstRun(found, found.isEmpty() ? search.unclaimed() : List.of());
  }

  Map<SnapshotId, List<Change>> drift() {
    return predecessor.map(Predecessor::drift).orElse(Map.of());
  }

  /**
   * Deletes the snapshots of the former name once all have been replaced, or else points to them.
   *
   * @param replaced whether this run has written all that a package has
   */
  PackageReport finish(PackageReport report, boolean replaced, Neighbours neighbours) {
    if (predecessor.isEmpty()) {
      return report.warning(unclaimed);
    }
    SnapshotFolder old = predecessor.get().folder();
    if (neighbours.hasDeparted(old.store().pathOf(""))) {
      // They get a result of their own.
      return report;
    }
    if (!replaced || predecessor.get().tie() != Predecessor.Tie.RENAMED) {
      return report.warning(List.of(predecessor.get().warning()));
    }
    old.store().deleteAll(old.files());
    return new PackageReport(
        report.context(),
        report.folder(),
        report.reports(),
        report.written(),
        old.files().stream().map(file -> old.store().pathOf(file.name())).toList(),
        report.warnings());
  }
}
