package dev.apisnapshot.internal.check;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.snapshot.SnapshotHeader;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.internal.snapshot.StoredFile;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A package's stored files, sorted by what their headers say that they describe. */
final class Baseline {
  final List<StoredFile> files = new ArrayList<>();
  final List<StoredFile> ofTsnapi = new ArrayList<>();
  final Map<SnapshotId, List<StoredSnapshot>> byId = new LinkedHashMap<>();

  /** Our files whose headers are damaged, or name another package. */
  final List<StoredSnapshot> strays = new ArrayList<>();

  private @Nullable StoredSnapshot packageSnapshot;

  Baseline(SnapshotStore store, String packageName) {
    this(store, store.readAll(), packageName);
  }

  Baseline(SnapshotStore store, List<StoredFile> stored, String packageName) {
    stored.forEach(file -> (file.isTsnapis() ? ofTsnapi : files).add(file));
    for (StoredFile file : files) {
      String displayName = store.display(file.name());
      requireKnownFormat(file, displayName);
      sort(new StoredSnapshot(file, displayName), packageName);
    }
  }

  @Nullable StoredSnapshot packageSnapshot() {
    return packageSnapshot;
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

  private void sort(StoredSnapshot snapshot, String packageName) {
    Surface surface = snapshot.file().surface();
    SnapshotHeader header = snapshot.file().header();
    String subpath = header == null ? null : header.subpathIn(packageName);
    if (surface == null) {
      packageSnapshot = snapshot;
    } else if (subpath == null) {
      strays.add(snapshot);
    } else {
      assign(SnapshotId.of(subpath, surface), snapshot);
    }
  }

  boolean hasFormatOne(SnapshotId id) {
    return byId.getOrDefault(id, List.of()).stream()
        .anyMatch(stored -> stored.file().format() == SnapshotHeader.FORMAT_ONE);
  }

  void assign(SnapshotId id, StoredSnapshot snapshot) {
    byId.computeIfAbsent(id, unused -> new ArrayList<>()).add(snapshot);
  }
}
