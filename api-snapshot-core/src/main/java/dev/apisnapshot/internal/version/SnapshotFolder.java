package dev.apisnapshot.internal.version;

import dev.apisnapshot.internal.packages.Selection;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.snapshot.SnapshotHeader;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.internal.snapshot.StoredFile;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A package's stored files, sorted by what their headers say that they describe. */
public final class SnapshotFolder {
  private final SnapshotStore store;
  private final String packageName;
  private final List<StoredFile> files = new ArrayList<>();
  private final List<StoredFile> ofTsnapi = new ArrayList<>();
  private final Map<SnapshotId, List<StoredSnapshot>> byId = new LinkedHashMap<>();
  private final List<StoredSnapshot> strays = new ArrayList<>();
  private @Nullable StoredSnapshot packageSnapshot;
  private @Nullable PackageSurface manifest;
  private @Nullable Diagnostic manifestDamage;

  /**
   * Sorts the files of a store.
   *
   * @param packageName whose snapshots they should be; null to take the package snapshot's word
   */
  public SnapshotFolder(
      SnapshotStore store, List<StoredFile> stored, @Nullable String packageName) {
    this.store = store;
    stored.forEach(file -> (file.isTsnapis() ? ofTsnapi : files).add(file));
    List<StoredSnapshot> ofEntries = new ArrayList<>();
    for (StoredFile file : files) {
      String displayName = store.display(file.name());
      requireKnownFormat(file, displayName);
      StoredSnapshot snapshot = new StoredSnapshot(file, displayName);
      if (file.surface() == null) {
        packageSnapshot = snapshot;
        manifestDamage =
            Faults.of(() -> manifest = snapshot.parse(PackageSnapshot::read)).orElse(null);
      } else {
        ofEntries.add(snapshot);
      }
    }
    this.packageName = packageName != null ? packageName : manifest == null ? "" : manifest.name();
    ofEntries.forEach(this::sort);
  }

  /** An update must not write an older format over it, so this stops the whole package. */
  private static void requireKnownFormat(StoredFile file, String displayName) {
    if (file.format() > SnapshotHeader.FORMAT) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              displayName,
              "this snapshot has format %s, and this release reads only up to %s"
                  .formatted(file.format(), SnapshotHeader.FORMAT),
              "A newer release wrote it: upgrade api-snapshot."));
    }
  }

  private void sort(StoredSnapshot snapshot) {
    SnapshotHeader header = snapshot.file().header();
    String subpath = header == null ? null : header.subpathIn(packageName);
    if (subpath == null) {
      strays.add(snapshot);
    } else {
      assign(SnapshotId.of(subpath, Objects.requireNonNull(snapshot.file().surface())), snapshot);
    }
  }

  /** Counts a file among those of an entry, once. */
  public void assign(SnapshotId id, StoredSnapshot snapshot) {
    List<StoredSnapshot> own = byId.computeIfAbsent(id, unused -> new ArrayList<>());
    if (!own.contains(snapshot)) {
      own.add(snapshot);
    }
  }

  public SnapshotStore store() {
    return store;
  }

  /** Returns all that api-snapshot wrote. */
  public List<StoredFile> files() {
    return files;
  }

  public List<StoredFile> ofTsnapi() {
    return ofTsnapi;
  }

  public Map<SnapshotId, List<StoredSnapshot>> byId() {
    return byId;
  }

  /** Returns our files whose headers are damaged, or name another package. */
  public List<StoredSnapshot> strays() {
    return strays;
  }

  public @Nullable StoredSnapshot packageSnapshot() {
    return packageSnapshot;
  }

  /** Returns null if the package snapshot is missing or damaged. */
  public @Nullable PackageSurface manifest() {
    return manifest;
  }

  public Optional<Diagnostic> manifestDamage() {
    return Optional.ofNullable(manifestDamage);
  }

  /** Returns the files of an entry that are unusable whatever their text holds, with the reason. */
  public Map<StoredSnapshot, Diagnostic> misfiled(SnapshotId id) {
    Map<StoredSnapshot, Diagnostic> misfiled = new LinkedHashMap<>();
    Map<String, StoredSnapshot> byLoader = new HashMap<>();
    for (StoredSnapshot file : byId.getOrDefault(id, List.of())) {
      file.headerDamage()
          .ifPresent(fault -> misfiled.put(file, fault.forEntry(id.subpath().orElseThrow())));
      for (String loader : file.loaders()) {
        StoredSnapshot earlier = byLoader.putIfAbsent(loader, file);
        if (earlier != null) {
          misfiled.putIfAbsent(file, file.duplicateOf(earlier));
        }
      }
    }
    return misfiled;
  }

  /**
   * Returns the version that the files record, and parses them only to take out what is ignored.
   */
  public ApiVersion version(Selection selection) {
    List<VersionEntry> entries = new ArrayList<>();
    byId.forEach(
        (id, stored) -> {
          VersionEntry entry =
              new VersionEntry(packageName, id.subpath().orElseThrow(), id.surface().orElseThrow());
          stored.forEach(
              file -> entry.restore(new VersionEntry.Variant(file.loaders(), file.printed())));
          misfiled(id).forEach((file, fault) -> entry.fail(file.file().name(), fault));
          entries.add(entry);
        });
    Ignoring ignoring = new Ignoring(selection.ignored());
    return new ApiVersion(
        manifest, selection, ignoring.apply(entries, List.of()), null, ignoring.names());
  }
}
