package dev.apisnapshot.internal.compare;

import dev.apisnapshot.config.Protect;
import dev.apisnapshot.internal.drift.Difference;
import dev.apisnapshot.internal.drift.Drift;
import dev.apisnapshot.internal.drift.EntryKey;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.internal.version.ApiVersion;
import dev.apisnapshot.internal.version.PrintedApi;
import dev.apisnapshot.internal.version.VersionEntry;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds where two versions differ, loader by loader. What one of them did not look at, or failed to
 * load, is no difference: it is not known to be gone.
 */
public final class VersionComparison {
  private final ApiVersion before;
  private final ApiVersion after;
  private final ChangePins pins;
  private final List<Change> sharing;
  private final Map<SnapshotId, Set<String>> changed = new LinkedHashMap<>();
  private final Map<SnapshotId, Map<String, Diagnostic>> unreadable = new LinkedHashMap<>();

  public VersionComparison(ApiVersion older, ApiVersion newer) {
    this.pins = new ChangePins(newer);
    this.after = newer.completedFrom(older);
    this.before = older.completedFrom(newer).movedAlongWith(after);
    this.sharing = SharingComparison.between(older, newer);
    Stream.concat(after.entries().stream(), before.entries().stream())
        .map(VersionEntry::id)
        .distinct()
        .filter(id -> before.covers(id) && after.covers(id))
        .forEach(id -> compare(before.entry(id), after.entry(id)));
  }

  private void compare(VersionEntry old, VersionEntry now) {
    Set<String> loaders = new LinkedHashSet<>(now.loaders());
    loaders.addAll(old.loaders());
    loaders.removeIf(loader -> !after.coversLoader(loader));
    for (String loader : loaders) {
      Faults.of(
              () -> {
                if (differs(old, now, loader)) {
                  changed.computeIfAbsent(now.id(), unused -> new LinkedHashSet<>()).add(loader);
                }
              })
          .ifPresent(
              fault ->
                  unreadable
                      .computeIfAbsent(now.id(), unused -> new LinkedHashMap<>())
                      .put(loader, fault.forEntry(now.subpath())));
    }
  }

  private static boolean differs(VersionEntry old, VersionEntry now, String loader) {
    PrintedApi was = old.seenBy(loader);
    PrintedApi is = now.seenBy(loader);
    if (was != null && is != null) {
      return !was.sameAs(is);
    }
    // After an error it is unknown which loaders there are: it may have hidden `browser`, too.
    return (was == null ? old : now).errors().isEmpty();
  }

  /** Returns the newer package surface, with the older one's facts where it learnt none. */
  public @Nullable PackageSurface newerManifest() {
    return after.manifest();
  }

  /** Returns the loaders that were added, were removed or see another surface. */
  public Set<String> changedLoaders(SnapshotId id) {
    return changed.getOrDefault(id, Set.of());
  }

  /** Returns the loaders whose two surfaces could not be compared, with the reason. */
  public Map<String, Diagnostic> unreadable(SnapshotId id) {
    return unreadable.getOrDefault(id, Map.of());
  }

  /** Returns why some surfaces could not be compared. */
  public List<Diagnostic> faults() {
    return unreadable.values().stream().flatMap(faults -> faults.values().stream()).toList();
  }

  /** Returns what tells a change from another with the same sentence, if one could have it. */
  public Optional<String> pinOf(Change change) {
    return pins.of(change);
  }

  public boolean differs() {
    return !changed.isEmpty() || manifestsDiffer();
  }

  public boolean manifestsDiffer() {
    return !sharing.isEmpty()
        || !Optional.ofNullable(before.manifest())
            .map(SharingComparison::without)
            .equals(Optional.ofNullable(after.manifest()).map(SharingComparison::without));
  }

  /** Explains the differences. Those of the package surface are under the package's id. */
  public Map<SnapshotId, List<Change>> changes(Protect protect) {
    if (!differs()) {
      return Map.of();
    }
    List<Difference> differences = new ArrayList<>();
    changed.forEach(
        (id, loaders) -> {
          for (String loader : loaders) {
            differences.add(
                new Difference(
                    new EntryKey(id.subpath().orElseThrow(), loader), id.surface().orElseThrow()));
          }
        });
    Map<SnapshotId, List<Change>> changes = Drift.between(before, after, differences);
    changes.merge(
        SnapshotId.ofPackage(),
        sharing,
        (own, more) -> Stream.concat(own.stream(), more.stream()).toList());
    changes.replaceAll((id, found) -> Protection.apply(protect, found));
    return changes;
  }
}
