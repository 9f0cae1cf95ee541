package dev.apisnapshot.internal.check;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.cache.CacheSlot;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.report.PackageReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;

/**
 * What one check takes from the cache, and leaves there. A slot holds a {@link Reading} and, once
 * that has matched the stored files byte for byte, the {@link Match} too. Either can only confirm
 * the stored snapshots: changed surfaces, errors and all that is written come from the package.
 */
final class CheckCache {
  private final PackageContext context;
  private final PackageRoots roots;
  private boolean outdated;
  private boolean holdsReading;

  CheckCache(PackageContext context, PackageRoots roots) {
    this.context = context;
    this.roots = roots;
  }

  /** Returns the last result, if neither the inputs nor the stored files have changed since. */
  Optional<PackageReport> match(Options given, Future<Match.Stored> stored) {
    Options options = OpenedPackage.optionsFor(context, roots, given);
    Optional<CacheSlot.Content> content =
        CacheSlot.of(open(), options)
            .flatMap(CacheSlot::content)
            .filter(found -> Match.isIn(found.unverifiedRows()));
    Optional<List<List<String>>> rows = content.flatMap(found -> found.rows(this::open));
    outdated = content.isPresent() && rows.isEmpty();
    return rows.flatMap(found -> Match.read(found, context, Workers.await(stored)));
  }

  /** Returns the last reading, if the inputs are the same and it is what the baseline holds. */
  Optional<Reading> reading(OpenedPackage opened, Baseline baseline) {
    Optional<Reading> reading =
        CacheSlot.of(opened.files(), opened.options())
            .filter(unused -> !outdated && !baseline.files.isEmpty())
            .flatMap(slot -> slot.get(this::open))
            .map(rows -> ReadingRows.read(opened.entries().name(), Match.without(rows)))
            .filter(found -> found.isStoredIn(baseline));
    holdsReading = reading.isPresent();
    return reading;
  }

  void keep(OpenedPackage opened, Reading reading, PackageReport report, Match.Stored stored) {
    Optional<CacheSlot> slot = CacheSlot.of(opened.files(), opened.options());
    if (slot.isEmpty() || !reading.isRepeatable()) {
      return;
    }
    List<List<String>> match = Match.rowsOf(report, stored);
    if (!holdsReading || !match.isEmpty()) {
      List<List<String>> rows = new ArrayList<>(match);
      rows.addAll(ReadingRows.of(reading));
      slot.get().put(rows);
    }
  }

  private InputFiles open() {
    return roots.open(context.packageRoot());
  }
}
