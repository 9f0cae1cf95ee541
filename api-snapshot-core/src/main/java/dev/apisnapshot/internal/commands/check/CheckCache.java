package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.cache.CacheSlot;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.report.PackageReport;
import dev.apisnapshot.internal.tasks.Workers;
import dev.apisnapshot.internal.version.SnapshotFolder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;

/**
 * What one check takes from the cache, and leaves there. A slot holds what was {@link Extracted}
 * and, once that has matched the stored files byte for byte, the {@link CachedMatch} too. Either
 * can only confirm the stored snapshots: changed surfaces, errors and all that is written come from
 * the package.
 */
final class CheckCache {
  private final PackageContext context;
  private final PackageRoots roots;
  private boolean outdated;

  CheckCache(PackageContext context, PackageRoots roots) {
    this.context = context;
    this.roots = roots;
  }

  /** Returns the last result, if neither the inputs nor the stored files have changed since. */
  Optional<PackageReport> match(Options given, Future<CachedMatch.Stored> stored) {
    Options options = OpenedPackage.optionsFor(context, roots, given);
    Optional<CacheSlot.Content> content =
        CacheSlot.of(open(), options)
            .flatMap(CacheSlot::content)
            .filter(found -> CachedMatch.isIn(found.unverifiedRows()));
    Optional<List<List<String>>> rows = content.flatMap(found -> found.rows(this::open));
    outdated = content.isPresent() && rows.isEmpty();
    return rows.flatMap(found -> CachedMatch.read(found, context, Workers.await(stored)));
  }

  /** Returns the last extraction, if the inputs are the same and there are snapshots to confirm. */
  Optional<Extracted> extraction(OpenedPackage opened, SnapshotFolder folder) {
    return CacheSlot.of(opened.files(), opened.options())
        .filter(unused -> !outdated && !folder.files().isEmpty())
        .flatMap(slot -> slot.get(this::open))
        .map(rows -> ExtractionRows.read(opened, CachedMatch.without(rows)));
  }

  void keep(
      OpenedPackage opened,
      Extracted current,
      boolean wasCached,
      PackageReport report,
      CachedMatch.Stored stored) {
    Optional<CacheSlot> slot = CacheSlot.of(opened.files(), opened.options());
    if (slot.isEmpty() || !current.isRepeatable()) {
      return;
    }
    List<List<String>> match = CachedMatch.rowsOf(report, stored);
    if (!wasCached || !match.isEmpty()) {
      List<List<String>> rows = new ArrayList<>(match);
      rows.addAll(ExtractionRows.of(current));
      slot.get().put(rows);
    }
  }

  private InputFiles open() {
    return roots.open(context.packageRoot());
  }
}
