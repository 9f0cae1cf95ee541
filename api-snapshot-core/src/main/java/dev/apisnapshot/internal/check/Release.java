package dev.apisnapshot.internal.check;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.check.CurrentEntry.Printed;
import dev.apisnapshot.internal.drift.Difference;
import dev.apisnapshot.internal.drift.Drift;
import dev.apisnapshot.internal.drift.EntryKey;
import dev.apisnapshot.internal.drift.PackageApi;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.snapshot.SnapshotHeader;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.semver4j.Semver;

/**
 * One side of a diff: the API of one version of a package, wherever it was read from.
 *
 * @param failed the surfaces of which nothing can be said, for one of the errors
 * @param version throws if this side has none
 */
record Release(
    PackageSurface manifest,
    Map<SnapshotId, Map<String, Printed>> surfaces,
    Set<SnapshotId> failed,
    List<Diagnostic> errors,
    Supplier<Semver> version) {

  /** Evaluates and reads a package. */
  static Release of(
      OpenedPackage opened, int threads, Supplier<Semver> version, @Nullable Release earlier) {
    Release release = empty(opened.entries().surface(), version);
    for (CurrentEntry entry :
        Extraction.of(opened, threads, id -> earlier != null && earlier.hasFormatOne(id))) {
      entry.errors().forEach(error -> release.fail(entry.id(), error));
      for (String loader : entry.loaders()) {
        release.loadersOf(entry.id()).put(loader, Objects.requireNonNull(entry.seenBy(loader)));
      }
    }
    return release;
  }

  /** Parses the snapshots that the options select; null if the folder has no package snapshot. */
  static @Nullable Release of(SnapshotStore store, Options options, Supplier<Semver> version) {
    StoredSnapshot packageSnapshot = new Baseline(store, "").packageSnapshot();
    if (packageSnapshot == null) {
      return null;
    }
    PackageSurface whole = packageSnapshot.parse(PackageSnapshot::read);
    Path root = options.packages().get(0);
    PackageContext context =
        PackageContext.of(options.cwd(), root, root, whole.name(), store.pathOf(""));
    Selection selection = new Selection(options, whole, new PackageHooks(options.hooks(), context));
    Release release = empty(whole, version).without(subpath -> !selection.covers(subpath));
    Baseline baseline = new Baseline(store, whole.name());
    for (StoredSnapshot stray : baseline.strays) {
      stray.requireHeader();
      release.errors.add(stray.ofAnotherPackage(whole.name()));
    }
    baseline.byId.forEach(
        (id, files) -> {
          if (selection.covers(id)) {
            files.forEach(
                file ->
                    Faults.of(() -> release.add(id, file))
                        .ifPresent(fault -> release.fail(id, fault)));
          }
        });
    return release;
  }

  private static Release empty(PackageSurface manifest, Supplier<Semver> version) {
    return new Release(
        manifest, new LinkedHashMap<>(), new HashSet<>(), new ArrayList<>(), version);
  }

  private void add(SnapshotId id, StoredSnapshot file) {
    Printed printed = file.printed();
    for (String loader : file.loaders()) {
      if (loadersOf(id).putIfAbsent(loader, printed) != null) {
        throw new ApiSnapshotException(file.duplicate());
      }
    }
  }

  private boolean hasFormatOne(SnapshotId id) {
    return surfaces.getOrDefault(id, Map.of()).values().stream()
        .anyMatch(printed -> printed.format() == SnapshotHeader.FORMAT_ONE);
  }

  private Map<String, Printed> loadersOf(SnapshotId id) {
    return surfaces.computeIfAbsent(id, unused -> new LinkedHashMap<>());
  }

  private void fail(SnapshotId id, Diagnostic error) {
    failed.add(id);
    errors.add(error.forEntry(id.subpath().orElseThrow()));
  }

  /** Returns this release with some subpaths left out of its package surface. */
  Release without(Predicate<String> subpaths) {
    Map<String, Map<String, PackageSurface.Kind>> rows = new HashMap<>(manifest.subpaths());
    rows.keySet().removeIf(subpaths);
    PackageSurface rest =
        new PackageSurface(manifest.name(), manifest.deepImports(), manifest.bin(), rows);
    return new Release(rest, surfaces, failed, errors, version);
  }

  /** Returns what changed from this release to the next, as far as both could be read. */
  List<Change> changesTo(Release next) {
    return inFormatOf(next).changesInOneFormat(next.inFormatOf(this));
  }

  private Release inFormatOf(Release other) {
    Release upgraded = new Release(manifest, new LinkedHashMap<>(), failed, errors, version);
    surfaces.forEach(
        (id, byLoader) ->
            byLoader.forEach(
                (loader, own) -> {
                  Printed theirs = other.surfaces.getOrDefault(id, Map.of()).get(loader);
                  upgraded.loadersOf(id).put(loader, theirs == null ? own : own.inFormatOf(theirs));
                }));
    return upgraded;
  }

  private List<Change> changesInOneFormat(Release next) {
    Set<SnapshotId> unknown = union(failed, next.failed);
    List<Difference> differences = new ArrayList<>();
    for (SnapshotId id : union(surfaces.keySet(), next.surfaces.keySet())) {
      Map<String, Printed> before = surfaces.getOrDefault(id, Map.of());
      Map<String, Printed> after = next.surfaces.getOrDefault(id, Map.of());
      for (String loader : union(before.keySet(), after.keySet())) {
        Printed old = before.get(loader);
        Printed now = after.get(loader);
        if ((old == null || now == null) ? !unknown.contains(id) : !old.sameAs(now)) {
          EntryKey entry = new EntryKey(id.subpath().orElseThrow(), loader);
          differences.add(new Difference(entry, id.surface().orElseThrow()));
        }
      }
    }
    // An entry whose file is missing has no row, and must not count as added or removed.
    Set<String> unreadable =
        unknown.stream().flatMap(id -> id.subpath().stream()).collect(Collectors.toSet());
    PackageApi before = without(unreadable::contains).api();
    PackageApi after = next.without(unreadable::contains).api();
    return Drift.between(before, after, differences).values().stream()
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private PackageApi api() {
    ApiCollector collector = new ApiCollector();
    surfaces.forEach(
        (id, byLoader) ->
            byLoader.forEach((loader, printed) -> collector.add(id, loader, printed::api)));
    return collector.with(manifest);
  }

  private static <T> Set<T> union(Set<T> first, Set<T> second) {
    Set<T> both = new LinkedHashSet<>(first);
    both.addAll(second);
    return both;
  }
}
