package dev.apisnapshot.internal.check;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.report.PackageReport;
import dev.apisnapshot.internal.report.Ruling;
import dev.apisnapshot.internal.report.SnapshotReport;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import dev.apisnapshot.result.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/** Checks or updates one package: the table of what happens in which mode. */
final class PackageCheck {
  /** One verdict in the making. */
  private record Item(
      SnapshotId id,
      String fileName,
      Comparison comparison,
      List<Diagnostic> errors,
      boolean blocked,
      List<String> doubts) {}

  private final PackageContext context;
  private final Options options;
  private final int threads;
  private final Mode mode;
  private final Guards guards;
  private final SnapshotStore store;

  PackageCheck(PackageContext context, Options options, int threads) {
    this.context = context;
    this.options = options;
    this.threads = threads;
    this.mode = Mode.of(options);
    this.guards = new Guards(options);
    this.store = new SnapshotStore(context.outputDir(), options);
  }

  PackageReport run(PackageRoots roots) {
    Future<Match.Stored> stored = Workers.start(() -> new Match.Stored(store, options.cache()));
    CheckCache cache = new CheckCache(context, roots);
    // An update has leftovers to clear away, and the guard against stale builds compares times.
    boolean mayRepeat = options.cache() && mode != Mode.UPDATE && options.sources().isEmpty();
    return (mayRepeat ? cache.match(options, stored) : Optional.<PackageReport>empty())
        .orElseGet(() -> check(roots, cache, stored));
  }

  private PackageReport check(PackageRoots roots, CheckCache cache, Future<Match.Stored> pending) {
    OpenedPackage opened = OpenedPackage.open(context, roots, options);
    new StaleBuildGuard(options, roots).check(context, opened);
    Match.Stored stored = Workers.await(pending);
    Baseline baseline = new Baseline(store, stored.files(), opened.entries().name());
    TsnapiFiles tsnapi = new TsnapiFiles(baseline, opened);
    tsnapi.requireUpdate(mode, guards, store);
    if (baseline.files.isEmpty()) {
      guards.requireNoneDeleted(store);
    }
    Reading reading =
        cache.reading(opened, baseline).orElseGet(() -> Reading.of(opened, threads, baseline));
    PackageReport report = judge(opened, reading, baseline, tsnapi);
    cache.keep(opened, reading, report, stored);
    return report;
  }

  private PackageReport judge(
      OpenedPackage opened, Reading reading, Baseline baseline, TsnapiFiles tsnapi) {
    boolean firstRun = baseline.files.isEmpty();
    List<CurrentEntry> current = reading.entries();
    PackageComparison compared = new PackageComparison(opened, current, baseline, store);
    Map<SnapshotId, List<Change>> changes = firstRun ? Map.of() : compared.changes();

    List<Item> items = new ArrayList<>();
    for (EntryComparison entry : compared.entries()) {
      items.add(
          new Item(
              entry.current().id(),
              entry.mainName(),
              entry.result(),
              entry.current().errors(),
              entry.isBlocked(),
              Doubts.about(entry, compared.storedManifest())));
    }
    tsnapi.retire(compared);
    items.add(0, packageItem(compared.ofPackage(), current));
    Update update =
        new Update(
            store,
            Stream.concat(baseline.files.stream(), baseline.ofTsnapi.stream()).toList(),
            items.stream().map(Item::comparison).toList());
    List<Change> all = changes.values().stream().flatMap(List::stream).toList();
    Optional<Ruling> refusal =
        guards.refusalOf(
            all, items.stream().flatMap(item -> item.doubts().stream()).distinct().toList());
    if (mayWrite(refusal.isPresent(), firstRun)) {
      // Before the writes, since a leftover may be what fills the disk.
      store.deleteLeftovers();
    }
    List<SnapshotReport> reports = new ArrayList<>();
    for (Item item : items) {
      List<Change> own = changes.getOrDefault(item.id(), List.of());
      // A change of a shared type is told once, perhaps under another entry.
      Ruling ruling =
          refusal.orElseGet(() -> guards.rulingOn(own.isEmpty() ? all : own, item.doubts()));
      reports.add(settle(item, own, ruling, firstRun, update));
    }
    Consistency consistency = reading.consistency();
    reports.set(0, reports.get(0).failingFor(consistency.failures()));
    return new PackageReport(
            context, store.display(""), List.copyOf(reports), update.written(), update.deleted())
        .warning(
            compared.hasOlderFormat() && !mayWrite(refusal.isPresent(), firstRun)
                ? List.of(olderFormat())
                : List.of())
        .warning(opened.warnings())
        .warning(consistency.warnings());
  }

  private Diagnostic olderFormat() {
    return Diagnostic.in(
        store.display(""), "these snapshots have format 1, and an update would record more", "");
  }

  /** Where nothing loads, the build is broken, and what seems to be gone is not known to be. */
  private Item packageItem(Comparison comparison, List<CurrentEntry> current) {
    boolean nothingLoaded = current.stream().allMatch(entry -> entry.loaders().isEmpty());
    Optional<Diagnostic> firstError =
        current.stream().flatMap(entry -> entry.errors().stream()).findFirst();
    return nothingLoaded && firstError.isPresent() && comparison.needsUpdate()
        ? failedPackage(firstError.get())
        : new Item(
            SnapshotId.ofPackage(),
            PackageSnapshot.FILE_NAME,
            comparison,
            List.of(),
            false,
            Doubts.aboutFiles(comparison));
  }

  private Item failedPackage(Diagnostic error) {
    return new Item(
        SnapshotId.ofPackage(),
        PackageSnapshot.FILE_NAME,
        new Comparison(store),
        List.of(error),
        false,
        List.of());
  }

  private boolean mayWrite(boolean refused, boolean firstRun) {
    return !refused && (mode == Mode.UPDATE || (mode == Mode.CHECK && firstRun));
  }

  private SnapshotReport settle(
      Item item, List<Change> changes, Ruling ruling, boolean firstRun, Update update) {
    Comparison comparison = item.comparison();
    Optional<Diagnostic> fault = Faults.of(() -> update.requirePossible(comparison));
    boolean mayWrite = mayWrite(ruling.kind() == Ruling.Kind.REFUSED, firstRun);
    if (mayWrite && fault.isEmpty()) {
      fault = Faults.of(() -> update.apply(comparison));
    }
    boolean settled = mayWrite && fault.isEmpty() && !item.blocked();

    List<Diagnostic> errors = new ArrayList<>(item.errors());
    fault
        .map(found -> item.id().subpath().map(found::forEntry).orElse(found))
        .ifPresent(errors::add);
    if (settled) {
      Status status = comparison.needsUpdate() ? Status.WRITTEN : Status.MATCH;
      return report(
          item, status, Ruling.USUAL, comparison.needsUpdate() ? changes : List.of(), errors);
    }
    errors.addAll(comparison.damage);
    if (comparison.drifted.isEmpty() || (firstRun && mayWrite)) {
      return report(item, Status.MATCH, ruling, List.of(), errors);
    }
    return report(
        item,
        Status.DRIFT,
        ruling,
        firstRun ? List.of(SnapshotReport.NO_SNAPSHOTS) : changes,
        errors);
  }

  private SnapshotReport report(
      Item item, Status comparison, Ruling ruling, List<Change> changes, List<Diagnostic> errors) {
    return new SnapshotReport(
        context.packageName(),
        item.id(),
        comparison,
        ruling,
        item.comparison().mainFile(item.fileName()),
        comparison == Status.DRIFT ? List.copyOf(item.comparison().drifted) : List.of(),
        changes,
        List.copyOf(errors),
        item.comparison().allFiles(),
        List.of());
  }

  /** Returns the result for a fault of the whole package. */
  PackageReport failed(Diagnostic fault) {
    SnapshotReport report =
        report(failedPackage(fault), Status.MATCH, Ruling.USUAL, List.of(), List.of(fault));
    return new PackageReport(context, store.display(""), List.of(report), List.of(), List.of());
  }
}
