package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.guards.ChangePolicy;
import dev.apisnapshot.internal.guards.Guards;
import dev.apisnapshot.internal.guards.Mode;
import dev.apisnapshot.internal.optionsfile.AcceptedItems;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.report.PackageReport;
import dev.apisnapshot.internal.report.Ruling;
import dev.apisnapshot.internal.report.SnapshotReport;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.internal.snapshot.StoredFile;
import dev.apisnapshot.internal.version.SnapshotFolder;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reports the snapshots of a package that has left its workspace; an update deletes them. */
final class DepartedCheck {
  private DepartedCheck() {}

  static PackageReport run(PackageContext context, Options options) {
    String name = context.packageName();
    SnapshotStore store = new SnapshotStore(context.outputDir(), Settings.forSnapshots(options));
    List<StoredFile> files = new SnapshotFolder(store, store.readAll(), name).files();
    FilePlan plan = new FilePlan(store);
    files.forEach(file -> plan.differs(file.name(), file.text(), ""));
    ChangePolicy policy = new ChangePolicy(options, name);
    List<Change> changes = policy.judge(List.of(Rule.PACKAGE_REMOVED.of("", name)));
    List<Diagnostic> recorded = AcceptedItems.addTo(options.cwd(), policy.additions());
    Guards guards = new Guards(options);
    Optional<Ruling> refusal = guards.refusalOf(changes, List.of());
    boolean update = Mode.of(options) == Mode.UPDATE && refusal.isEmpty();
    if (update) {
      store.deleteAll(files);
    }
    SnapshotReport report =
        PendingVerdict.ofPackage(plan, List.of())
            .report(
                name,
                update ? Status.WRITTEN : Status.DRIFT,
                refusal.orElseGet(() -> guards.rulingOn(changes, List.of())),
                changes,
                List.of());
    List<Path> deleted =
        update ? files.stream().map(file -> store.pathOf(file.name())).toList() : List.of();
    return new PackageReport(
        context, store.display(""), List.of(report), List.of(), deleted, recorded);
  }
}
