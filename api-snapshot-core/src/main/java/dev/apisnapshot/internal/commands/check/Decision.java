package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.internal.guards.ChangePolicy;
import dev.apisnapshot.internal.guards.Guards;
import dev.apisnapshot.internal.guards.Mode;
import dev.apisnapshot.internal.report.Ruling;
import dev.apisnapshot.internal.report.SnapshotReport;
import dev.apisnapshot.internal.version.SnapshotFolder;
import dev.apisnapshot.internal.version.VersionEntry;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import dev.apisnapshot.result.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides whether a package's plan may be carried out, and gives each verdict. It writes nothing.
 */
final class Decision {
  private final Guards guards;
  private final boolean firstRun;
  private final List<PendingVerdict> verdicts = new ArrayList<>();
  private final Map<SnapshotId, List<Change>> changes;
  private final List<Change> allChanges;
  private final Optional<Ruling> refusal;
  private final boolean writes;

  /**
   * Decides.
   *
   * @param inherited how a package with an empty folder has drifted from its snapshots in another
   * @param onlyFormat whether all drift comes of the newer format, and so is no guard's concern
   */
  Decision(
      FolderPlan plan,
      SnapshotFolder folder,
      Map<SnapshotId, List<Change>> inherited,
      boolean onlyFormat,
      Mode mode,
      Guards guards,
      ChangePolicy policy) {
    this.guards = guards;
    boolean empty = folder.files().isEmpty();
    this.firstRun = empty && inherited.isEmpty();
    verdicts.add(packageVerdict(plan, folder));
    plan.entries().forEach(entry -> verdicts.add(PendingVerdict.of(entry, folder.manifest())));
    this.changes = empty ? byVerdict(inherited) : plan.changes(policy);
    this.allChanges = changes.values().stream().flatMap(List::stream).toList();
    this.refusal =
        onlyFormat
            ? Optional.empty()
            : guards.refusalOf(
                allChanges,
                verdicts.stream().flatMap(it -> it.gaps().stream()).distinct().toList());
    this.writes = refusal.isEmpty() && (mode == Mode.UPDATE || (mode == Mode.CHECK && firstRun));
  }

  /** The changes of an entry that is gone are the package's. */
  private Map<SnapshotId, List<Change>> byVerdict(Map<SnapshotId, List<Change>> byEntry) {
    Set<SnapshotId> ids = verdicts.stream().map(PendingVerdict::id).collect(Collectors.toSet());
    Map<SnapshotId, List<Change>> sorted = new LinkedHashMap<>();
    byEntry.forEach(
        (id, own) ->
            sorted.merge(
                ids.contains(id) ? id : SnapshotId.ofPackage(),
                own,
                (first, more) -> Stream.concat(first.stream(), more.stream()).distinct().toList()));
    return sorted;
  }

  /** Where nothing loads, the build is broken, and what seems to be gone is not known to be. */
  private static PendingVerdict packageVerdict(FolderPlan plan, SnapshotFolder folder) {
    List<VersionEntry> current = plan.entries().stream().map(EntryFiles::current).toList();
    boolean nothingLoaded = current.stream().allMatch(entry -> entry.loaders().isEmpty());
    List<Diagnostic> firstError =
        current.stream().flatMap(entry -> entry.errors().stream()).limit(1).toList();
    return nothingLoaded && !firstError.isEmpty() && plan.ofPackage().needsUpdate()
        ? PendingVerdict.ofPackage(new FilePlan(folder.store()), firstError)
        : PendingVerdict.ofPackage(plan.ofPackage(), List.of());
  }

  List<PendingVerdict> verdicts() {
    return verdicts;
  }

  /** Returns whether the files are to be brought up to date. */
  boolean writes() {
    return writes;
  }

  /**
   * Returns a verdict's result.
   *
   * @param writeFault why its files were not, or could not be, written
   */
  SnapshotReport report(
      String packageName, PendingVerdict verdict, Optional<Diagnostic> writeFault) {
    FilePlan files = verdict.files();
    List<Change> own = changes.getOrDefault(verdict.id(), List.of());
    List<Diagnostic> errors = new ArrayList<>(verdict.errors());
    writeFault
        .map(found -> verdict.id().subpath().map(found::forEntry).orElse(found))
        .ifPresent(errors::add);
    if (writes && writeFault.isEmpty() && !verdict.blocked()) {
      return files.needsUpdate()
          ? verdict.report(packageName, Status.WRITTEN, Ruling.USUAL, own, errors)
          : verdict.report(packageName, Status.MATCH, Ruling.USUAL, List.of(), errors);
    }
    errors.addAll(files.damage);
    // A change of a shared type is told once, perhaps under another entry.
    Ruling ruling =
        refusal.orElseGet(() -> guards.rulingOn(own.isEmpty() ? allChanges : own, verdict.gaps()));
    if (files.drifted.isEmpty() || (firstRun && writes)) {
      return verdict.report(packageName, Status.MATCH, ruling, List.of(), errors);
    }
    return verdict.report(
        packageName,
        Status.DRIFT,
        ruling,
        firstRun ? List.of(SnapshotReport.NO_SNAPSHOTS) : own,
        errors);
  }
}
