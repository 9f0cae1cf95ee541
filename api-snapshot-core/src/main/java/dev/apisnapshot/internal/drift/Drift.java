package dev.apisnapshot.internal.drift;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.drift.facts.FactChanges;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.SnapshotId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Explains the differences between two versions of a package. It never guesses a lower bump. */
public final class Drift {
  private static final String BROWSER = "browser";

  private final ComparedSurfaces before;
  private final ComparedSurfaces after;
  private final Set<String> subpathsBefore;
  private final Set<String> subpathsAfter;
  private final SurfaceChanges surfaces;

  private Drift(ComparedSurfaces before, ComparedSurfaces after, List<Difference> differences) {
    this.surfaces = new SurfaceChanges(before, after, differences);
    this.before = before;
    this.after = after;
    this.subpathsBefore = subpathsOf(before);
    this.subpathsAfter = subpathsOf(after);
  }

  /**
   * Returns at least one change for each difference, under its subpath and surface, and those of
   * the package snapshot under the package's id.
   */
  public static Map<SnapshotId, List<Change>> between(
      ComparedSurfaces before, ComparedSurfaces after, List<Difference> differences) {
    Drift drift = new Drift(before, after, differences);
    Map<SnapshotId, List<Change>> changes = new LinkedHashMap<>();
    changes.put(SnapshotId.ofPackage(), drift.manifestChanges());
    Map<Difference, List<Change>> byLoader = new LinkedHashMap<>();
    differences.forEach(difference -> byLoader.put(difference, drift.explain(difference)));
    LoaderTwins.unify(before, byLoader);
    byLoader.forEach(
        (difference, found) -> {
          SnapshotId id = SnapshotId.of(difference.entry().subpath(), difference.surface());
          changes.computeIfAbsent(id, unused -> new ArrayList<>()).addAll(found);
        });
    changes.replaceAll((id, found) -> asDeclared(id, found, changes).distinct().toList());
    return changes;
  }

  private static Stream<Change> asDeclared(
      SnapshotId id, List<Change> found, Map<SnapshotId, List<Change>> all) {
    if (!id.surface().equals(Optional.of(Surface.RUNTIME))) {
      return found.stream();
    }
    SnapshotId types = SnapshotId.of(id.subpath().orElseThrow(), Surface.TYPES);
    return found.stream().map(new TwinChanges(all.getOrDefault(types, List.of()))::of);
  }

  private static Set<String> subpathsOf(ComparedSurfaces api) {
    Set<String> subpaths = new HashSet<>();
    for (Surface surface : Surface.values()) {
      api.entries(surface).forEach(entry -> subpaths.add(entry.subpath()));
    }
    if (api.manifest() != null) {
      subpaths.addAll(api.manifest().subpaths().keySet());
    }
    return subpaths;
  }

  private List<Change> manifestChanges() {
    PackageSurface old = before.manifest();
    PackageSurface now = after.manifest();
    if (old == null || now == null) {
      return List.of();
    }
    List<Change> changes =
        new ArrayList<>(
            ManifestChanges.between(
                old,
                now,
                entry -> before.runtime(entry).isPresent() && after.runtime(entry).isPresent()));
    changes.addAll(FactChanges.between(before, after));
    return changes;
  }

  private List<Change> explain(Difference difference) {
    EntryKey entry = difference.entry();
    if (difference.surface() == Surface.SCHEMAS
        && subpathsBefore.contains(entry.subpath())
        && subpathsAfter.contains(entry.subpath())) {
      return SchemaChanges.between(before, after, entry, surfaces.valuesOf(entry));
    }
    if (!before.entries(difference.surface()).contains(entry)) {
      return Stream.concat(
              Stream.of(added(entry, difference.surface())), lostInBrowsers(difference))
          .toList();
    }
    if (!after.entries(difference.surface()).contains(entry)) {
      return noLongerNeedsBrowser(difference)
          ? surfaces.across(entry, underImport(entry))
          : List.of(removed(entry, difference.surface()));
    }
    return surfaces.changesOf(entry, difference.surface());
  }

  /** Until a package has a build for browsers, they get what {@code import} gets. */
  private Stream<Change> lostInBrowsers(Difference difference) {
    EntryKey entry = difference.entry();
    PackageSurface old = before.manifest();
    if (!isBrowserScript(difference) || old == null || old.reaches(BROWSER)) {
      return Stream.empty();
    }
    // A bundler gives either form of module as the default import.
    return surfaces.across(underImport(entry), entry).stream()
        .filter(change -> change.bump() == Bump.MAJOR)
        .filter(change -> !change.export().equals(Optional.of(RuntimeSurface.MODULE_EXPORTS)));
  }

  /** Whether only a second try had loaded the entry, and Node.js now does. */
  private boolean noLongerNeedsBrowser(Difference difference) {
    PackageSurface old = before.manifest();
    EntryKey imported = underImport(difference.entry());
    return isBrowserScript(difference)
        && old != null
        && !old.reaches(BROWSER)
        && !before.entries(Surface.RUNTIME).contains(imported)
        && after.entries(Surface.RUNTIME).contains(imported);
  }

  private static boolean isBrowserScript(Difference difference) {
    return difference.surface() == Surface.RUNTIME && difference.entry().loader().equals(BROWSER);
  }

  private static EntryKey underImport(EntryKey entry) {
    return new EntryKey(entry.subpath(), "import");
  }

  private Change added(EntryKey entry, Surface surface) {
    if (!subpathsBefore.contains(entry.subpath())) {
      return EntryChanges.added(entry.subpath());
    }
    if (surface == Surface.RUNTIME && lacksItsSnapshot(entry)) {
      return Rule.SNAPSHOT_MISSING.of(entry.subpath(), "").forEntry(entry.subpath());
    }
    return surface == Surface.RUNTIME
        ? EntryChanges.underLoader(Rule.LOADER_ADDED, entry)
        : EntryChanges.underLoader(Rule.DECLARATIONS_ADDED, entry);
  }

  /** Whether the old version had a script there, of which nothing is recorded. */
  private boolean lacksItsSnapshot(EntryKey entry) {
    PackageSurface old = before.manifest();
    Kind kind = old == null ? null : old.kindsAt(entry.subpath()).get(entry.loader());
    return (kind == Kind.MODULE || kind == Kind.COMMONJS)
        && before.entries(Surface.RUNTIME).stream()
            .noneMatch(other -> other.subpath().equals(entry.subpath()));
  }

  private Change removed(EntryKey entry, Surface surface) {
    if (!subpathsAfter.contains(entry.subpath())) {
      return EntryChanges.removed(entry.subpath());
    }
    return surface == Surface.RUNTIME
        ? EntryChanges.underLoader(Rule.LOADER_REMOVED, entry)
        : EntryChanges.underLoader(Rule.DECLARATIONS_REMOVED, entry);
  }
}
