package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.guards.ChangePolicy;
import dev.apisnapshot.internal.guards.Guards;
import dev.apisnapshot.internal.guards.Mode;
import dev.apisnapshot.internal.optionsfile.AcceptedItems;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.packages.StaleBuildGuard;
import dev.apisnapshot.internal.report.PackageReport;
import dev.apisnapshot.internal.report.Ruling;
import dev.apisnapshot.internal.report.SnapshotReport;
import dev.apisnapshot.internal.snapshot.SnapshotHeader;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.internal.tasks.Workers;
import dev.apisnapshot.internal.version.ApiVersion;
import dev.apisnapshot.internal.version.Extraction;
import dev.apisnapshot.internal.version.SnapshotFolder;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Checks or updates one package: it reads both versions, plans, decides, and only then writes. */
final class PackageCheck {
  private static final int MOST_PASSED_OVER = 3;

  private final PackageContext context;
  private final Options options;
  private final int threads;
  private final Mode mode;
  private final Guards guards;
  private final ChangePolicy policy;
  private final SnapshotStore store;

  PackageCheck(PackageContext context, Options options, int threads) {
    this.context = context;
    this.options = options;
    this.threads = threads;
    this.mode = Mode.of(options);
    this.guards = new Guards(options);
    this.policy = new ChangePolicy(options, context.packageName());
    this.store = storeAt(context.outputDir());
  }

  PackageReport run(PackageRoots roots, Neighbours neighbours) {
    return run(roots, neighbours, /* mayExtract= */ true).orElseThrow();
  }

  /** Returns a match that needs no extraction. Only a folder that has snapshots can give one. */
  Optional<PackageReport> knownMatch(PackageRoots roots, Neighbours neighbours) {
    return mayRepeat()
        ? run(roots, neighbours, /* mayExtract= */ false)
            .filter(report -> report.status() == Status.MATCH)
        : Optional.empty();
  }

  private Optional<PackageReport> run(
      PackageRoots roots, Neighbours neighbours, boolean mayExtract) {
    options.progress().started(context.packageName());
    Future<CachedMatch.Stored> stored =
        Workers.start(() -> new CachedMatch.Stored(store, options.cache()));
    CheckCache cache = new CheckCache(context, roots);
    return (mayRepeat() ? cache.match(options, stored) : Optional.<PackageReport>empty())
        .or(() -> check(roots, neighbours, cache, stored, mayExtract));
  }

  /** Only what counts as published depends on the stored format, so only then is that read. */
  OpenedPackage open(PackageRoots roots) {
    return OpenedPackage.open(
        context, roots, options, mode != Mode.UPDATE && holdsUnpublishedFiles());
  }

  /** Format 1 was taken of more files than a tarball has. */
  private boolean holdsUnpublishedFiles() {
    return options.importMode() == ImportMode.PACKAGE
        && store.readAll().stream().anyMatch(file -> file.format() == SnapshotHeader.FORMAT_ONE);
  }

  /** Returns whether a check would match, so that an update's drift comes of the format alone. */
  private boolean matchesInFormatOne(PackageRoots roots, SnapshotFolder folder) {
    return Faults.attempt(
        () -> {
          OpenedPackage opened =
              OpenedPackage.open(context, roots, options, /* forFormatOne= */ true);
          ApiVersion version = Extraction.of(opened, threads, folder.version(opened.selection()));
          return version.isWhole()
              && !new FolderPlan(opened, version, folder, new Ownership(opened, context, store))
                  .hasDrift();
        },
        fault -> false);
  }

  /** An update has leftovers to clear away, and the guard against stale builds compares times. */
  private boolean mayRepeat() {
    return options.cache() && mode != Mode.UPDATE && options.sources().isEmpty();
  }

  private Optional<PackageReport> check(
      PackageRoots roots,
      Neighbours neighbours,
      CheckCache cache,
      Future<CachedMatch.Stored> pending,
      boolean mayExtract) {
    if (mayExtract && cache.foundScriptsToRun()) {
      Extraction.expectScripts(options);
    }
    OpenedPackage opened = open(roots);
    new StaleBuildGuard(options, roots).check(context, opened);
    CachedMatch.Stored stored = Workers.await(pending);
    SnapshotFolder folder = new SnapshotFolder(store, stored.files(), opened.entries().name());
    TsnapiFiles tsnapi = new TsnapiFiles(folder, opened);
    tsnapi.requireUpdate(mode, guards, store);
    if (folder.files().isEmpty()) {
      guards.requireNoneDeleted(store);
    }
    Ownership ownership = new Ownership(opened, context, store);
    IdentityHashMap<Extracted, FolderPlan> plans = new IdentityHashMap<>();
    Function<Extracted, FolderPlan> planFor =
        found ->
            plans.computeIfAbsent(
                found, it -> new FolderPlan(opened, it.version(), folder, ownership));
    Predicate<Extracted> confirms = found -> confirms(planFor.apply(found));
    Optional<Extracted> confirmed = cache.confirmed(opened, folder, confirms);
    if (confirmed.isEmpty() && !mayExtract) {
      return Optional.empty();
    }
    boolean mayWrite = mode == Mode.UPDATE || folder.files().isEmpty();
    Extracted current =
        confirmed.orElseGet(
            () -> cache.extract(opened, threads, folder, stored, mayWrite, confirms));
    FolderPlan plan = planFor.apply(current);
    ownership.requireOwnOrSame(plan);
    tsnapi.retire(plan);
    FirstRun first =
        folder.files().isEmpty()
            ? FirstRun.of(
                neighbours.searchFor(context, opened, current.version()),
                guards,
                policy,
                this::storeAt)
            : FirstRun.NONE;
    List<Diagnostic> passedOver = otherExtensions(plan, folder);
    boolean onlyFormat =
        mode == Mode.UPDATE
            && plan.hasDrift()
            && holdsUnpublishedFiles()
            && matchesInFormatOne(roots, folder);
    Decision decision = new Decision(plan, folder, first.drift(), onlyFormat, mode, guards, policy);
    List<Diagnostic> replaced =
        decision.writes() && plan.hasDrift()
            ? Takeover.check(
                context,
                current.version(),
                folder.version(opened.selection()),
                store,
                () -> neighbours.surveyAround(context))
            : List.of();
    // First, so that a run which is killed leaves no break in the snapshots without its reason.
    List<Diagnostic> recorded = AcceptedItems.addTo(options.cwd(), policy.additions());
    PackageReport report =
        carryOut(decision, folder, current.consistency().failures())
            .warning(
                plan.hasOlderFormat() && !decision.writes() ? List.of(olderFormat()) : List.of())
            .warning(plan.warnings())
            .warning(passedOver)
            .warning(replaced)
            .warning(opened.warnings())
            .warning(current.consistency().warnings());
    cache.keep(opened, current, report, stored);
    return Optional.of(
        first.finish(
            report.warning(recorded), decision.writes() && report.errors().isEmpty(), neighbours));
  }

  private SnapshotStore storeAt(Path folder) {
    return new SnapshotStore(folder, Settings.forSnapshots(options));
  }

  /** Reads every other file of the folder, so only where an entry seems to have no snapshot. */
  private List<Diagnostic> otherExtensions(FolderPlan plan, SnapshotFolder folder) {
    if (folder.files().isEmpty() || plan.entries().stream().noneMatch(EntryFiles::seemsNew)) {
      return List.of();
    }
    return store.namesWithOtherExtension().stream()
        .limit(MOST_PASSED_OVER)
        .map(
            name ->
                Diagnostic.in(
                    store.display(name),
                    "this snapshot is not checked, as it has another extension",
                    "Rename it, set extensionRuntime or extensionDts to match, or delete it."))
        .toList();
  }

  private boolean confirms(FolderPlan plan) {
    return plan.filePlans()
        .noneMatch(
            files ->
                !files.drifted.isEmpty()
                    || !files.damage.isEmpty()
                    || (mode == Mode.UPDATE && files.needsUpdate()));
  }

  private PackageReport carryOut(
      Decision decision, SnapshotFolder folder, List<Diagnostic> mismatches) {
    SnapshotWriter writer =
        new SnapshotWriter(
            store,
            Stream.concat(folder.files().stream(), folder.ofTsnapi().stream()).toList(),
            decision.verdicts().stream().map(PendingVerdict::files).toList());
    if (decision.writes()) {
      // Before the writes, since a leftover may be what fills the disk.
      store.deleteLeftovers();
    }
    List<SnapshotReport> reports = new ArrayList<>();
    for (PendingVerdict verdict : decision.verdicts()) {
      Optional<Diagnostic> fault =
          Faults.of(
              () -> {
                writer.requirePossible(verdict.files());
                if (decision.writes()) {
                  writer.apply(verdict.files());
                }
              });
      reports.add(decision.report(context.packageName(), verdict, fault));
    }
    reports.set(0, reports.get(0).failingFor(mismatches));
    return new PackageReport(
        context, store.display(""), List.copyOf(reports), writer.written(), writer.deleted());
  }

  private Diagnostic olderFormat() {
    return Diagnostic.in(
        store.display(""),
        "these snapshots have format 1, and an update would record more",
        "An earlier release of api-snapshot wrote them. Update the snapshots, so that more kinds of change are noticed.");
  }

  /** Returns the result for a fault of the whole package. */
  PackageReport failed(Diagnostic fault) {
    SnapshotReport report =
        PendingVerdict.ofPackage(new FilePlan(store), List.of(fault))
            .report(context.packageName(), Status.MATCH, Ruling.USUAL, List.of(), List.of(fault));
    return new PackageReport(context, store.display(""), List.of(report), List.of(), List.of());
  }
}
