package dev.apisnapshot.internal.check;

import dev.apisnapshot.internal.check.CurrentEntry.Printed;
import dev.apisnapshot.internal.drift.Difference;
import dev.apisnapshot.internal.drift.Drift;
import dev.apisnapshot.internal.drift.EntryKey;
import dev.apisnapshot.internal.drift.PackageApi;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.snapshot.SnapshotHeader;
import dev.apisnapshot.internal.snapshot.SnapshotNames;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.SnapshotId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares all of a package with its baseline, and touches no file. */
final class PackageComparison {
  private final OpenedPackage opened;
  private final Baseline baseline;
  private final SnapshotStore store;
  private final Selection selection;
  private final List<EntryComparison> entries = new ArrayList<>();
  private final List<EntryComparison> gone = new ArrayList<>();
  private final Comparison ofPackage;
  private final List<Change> fileChanges = new ArrayList<>();
  private @Nullable PackageSurface storedManifest;
  private PackageSurface currentManifest;
  private boolean sameManifest;

  PackageComparison(
      OpenedPackage opened, List<CurrentEntry> current, Baseline baseline, SnapshotStore store) {
    this.opened = opened;
    this.baseline = baseline;
    this.store = store;
    this.selection = new Selection(opened.options(), opened.entries().surface(), opened.hooks());
    this.ofPackage = new Comparison(store);
    this.currentManifest = opened.entries().surface();
    compareManifest();
    compareEntries(current);
  }

  /** Returns the comparison of package.snapshot.json and of the obsolete files. */
  Comparison ofPackage() {
    return ofPackage;
  }

  List<EntryComparison> entries() {
    return entries;
  }

  @Nullable PackageSurface storedManifest() {
    return storedManifest;
  }

  private void compareManifest() {
    StoredSnapshot stored = baseline.packageSnapshot();
    if (stored == null) {
      String text = PackageSnapshot.print(currentManifest);
      ofPackage.writes.put(PackageSnapshot.FILE_NAME, text);
      ofPackage.differs(PackageSnapshot.FILE_NAME, "", text);
      fileChanges.add(Rule.PACKAGE_SNAPSHOT_MISSING.of("", ""));
      return;
    }
    Faults.of(() -> readManifest(stored)).ifPresent(ofPackage.damage::add);
    String text = PackageSnapshot.print(currentManifest);
    ofPackage.same(PackageSnapshot.FILE_NAME, stored.file().text(), text);
    sameManifest =
        storedManifest != null
            && (text.equals(stored.file().text()) || currentManifest.equals(storedManifest));
    if (!sameManifest || isOlderFormat(stored)) {
      ofPackage.writes.put(PackageSnapshot.FILE_NAME, text);
      ofPackage.outdated.add(stored.file());
      if (storedManifest != null && !sameManifest) {
        ofPackage.differs(PackageSnapshot.FILE_NAME, stored.file().text(), text);
      }
    }
  }

  private static boolean isOlderFormat(@Nullable StoredSnapshot stored) {
    return stored != null && stored.file().format() < SnapshotHeader.FORMAT;
  }

  /** Returns whether an update would write any file in a newer format. */
  boolean hasOlderFormat() {
    return isOlderFormat(baseline.packageSnapshot())
        || entries.stream().anyMatch(EntryComparison::hasOlderFormat);
  }

  private void readManifest(StoredSnapshot stored) {
    storedManifest = stored.parse(PackageSnapshot::read);
    currentManifest = selection.completedFrom(storedManifest, opened.entries().problems());
  }

  private void compareEntries(List<CurrentEntry> current) {
    Set<SnapshotId> ids = new HashSet<>(opened.ids());
    List<String> namesThatStay = new ArrayList<>();
    List<CurrentEntry> vanished = new ArrayList<>();
    baseline.byId.forEach(
        (id, files) -> {
          if (ids.contains(id) || !selection.covers(id)) {
            files.forEach(file -> namesThatStay.add(file.file().name()));
          } else {
            String subpath = id.subpath().orElseThrow();
            vanished.add(
                new CurrentEntry(opened.entries().name(), subpath, id.surface().orElseThrow()));
          }
        });
    List<String> subpaths = current.stream().map(CurrentEntry::subpath).distinct().toList();
    SnapshotNames names = new SnapshotNames(opened.options(), subpaths, namesThatStay);
    baseline.strays.forEach(stray -> place(stray, current, names));
    current.forEach(entry -> entries.add(compare(entry, names)));
    vanished.forEach(entry -> gone.add(compare(entry, names)));
    gone.forEach(entry -> ofPackage.addObsolete(entry.result()));
  }

  private EntryComparison compare(CurrentEntry entry, SnapshotNames names) {
    List<StoredSnapshot> stored = baseline.byId.getOrDefault(entry.id(), List.of());
    return new EntryComparison(entry, stored, names, store);
  }

  /** Where a header is damaged, the file's name is all that there is to go by. */
  private void place(StoredSnapshot stray, List<CurrentEntry> current, SnapshotNames names) {
    String name = stray.file().name();
    if (!opened.options().surfaces().contains(Objects.requireNonNull(stray.file().surface()))) {
      return;
    }
    if (stray.file().header() != null) {
      ofPackage.outdated.add(stray.file());
      ofPackage.differs(name, stray.file().text(), "");
      fileChanges.add(Rule.ENTRY_REMOVED.of(stray.file().header().specifier(), ""));
      return;
    }
    for (CurrentEntry entry : current) {
      if (names.belongsTo(name, entry.subpath(), entry.surface())) {
        baseline.assign(entry.id(), stray);
        return;
      }
    }
    ofPackage.outdated.add(stray.file());
    Faults.of(stray::requireHeader).ifPresent(ofPackage.damage::add);
  }

  /** Returns the changes by result; those of entries that are gone are the package's. */
  Map<SnapshotId, List<Change>> changes() {
    List<Difference> differences = new ArrayList<>();
    for (EntryComparison entry : concat(entries, gone)) {
      for (String loader : entry.changedLoaders()) {
        EntryKey key = new EntryKey(entry.current().subpath(), loader);
        differences.add(new Difference(key, entry.current().surface()));
      }
    }
    Map<SnapshotId, List<Change>> changes =
        new LinkedHashMap<>(
            sameManifest && differences.isEmpty()
                ? Map.of()
                : Drift.between(storedApi(), currentApi(), differences));
    List<Change> own = concat(changes.getOrDefault(SnapshotId.ofPackage(), List.of()), fileChanges);
    gone.forEach(entry -> own.addAll(changes.getOrDefault(entry.current().id(), List.of())));
    changes.put(SnapshotId.ofPackage(), own.stream().distinct().toList());
    return changes;
  }

  private PackageApi storedApi() {
    ApiCollector collector = new ApiCollector();
    Map<SnapshotId, CurrentEntry> current = new HashMap<>();
    entries.forEach(entry -> current.put(entry.current().id(), entry.current()));
    baseline.byId.forEach(
        (id, files) -> {
          for (StoredSnapshot file : files) {
            for (String loader : file.loaders()) {
              Printed seen = current.containsKey(id) ? current.get(id).seenBy(loader) : null;
              collector.add(
                  id,
                  loader,
                  seen == null ? file::api : () -> file.printed().inFormatOf(seen).api());
            }
          }
        });
    return collector.with(storedManifest);
  }

  private PackageApi currentApi() {
    ApiCollector collector = new ApiCollector();
    for (EntryComparison entry : entries) {
      CurrentEntry current = entry.current();
      for (String loader : current.loaders()) {
        collector.add(current.id(), loader, Objects.requireNonNull(current.seenBy(loader))::api);
      }
    }
    return collector.with(currentManifest);
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
