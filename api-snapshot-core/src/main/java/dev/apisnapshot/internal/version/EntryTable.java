package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.entries.EntryProblem;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.result.SnapshotId;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The entries that an extraction fills: one for each subpath and surface. */
final class EntryTable {
  private final OpenedPackage opened;
  private final @Nullable ApiVersion earlier;
  private final Map<SnapshotId, VersionEntry> entries = new LinkedHashMap<>();

  /** Starts with empty entries, but for the errors of those that do not resolve. */
  EntryTable(OpenedPackage opened, @Nullable ApiVersion earlier) {
    this.opened = opened;
    this.earlier = earlier;
    String name = opened.entries().name();
    for (SnapshotId id : opened.ids()) {
      entries.put(
          id, new VersionEntry(name, id.subpath().orElseThrow(), id.surface().orElseThrow()));
    }
    for (EntryProblem problem : opened.entries().problems()) {
      of(SnapshotId.of(problem.subpath(), problem.surface()))
          .failToResolve(problem.loader().name(), opened.files().explain(problem.diagnostic()));
    }
  }

  Collection<VersionEntry> all() {
    return entries.values();
  }

  boolean has(SnapshotId id) {
    return entries.containsKey(id);
  }

  VersionEntry of(SnapshotId id) {
    return Objects.requireNonNull(entries.get(id));
  }

  VersionEntry of(EntryPoint entryPoint, Surface surface) {
    return of(SnapshotId.of(entryPoint.subpath(), surface));
  }

  /** Makes a fault of the step an error of that loader alone. */
  void guarded(EntryPoint entryPoint, Surface surface, Runnable step) {
    Faults.of(step)
        .ifPresent(
            fault ->
                of(entryPoint, surface)
                    .fail(entryPoint.loader().name(), opened.files().explain(fault)));
  }

  /** Returns whether the entry is to be compared with a snapshot in format 1. */
  boolean wasInFormatOne(EntryPoint entryPoint, Surface surface) {
    return earlier != null
        && earlier.entry(SnapshotId.of(entryPoint.subpath(), surface)).isInFormatOne();
  }
}
