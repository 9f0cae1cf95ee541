package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.cache.CacheSlot;
import dev.apisnapshot.internal.cache.KeptParts;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.files.Recheck;
import dev.apisnapshot.internal.files.Trail;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.report.PackageReport;
import dev.apisnapshot.internal.snapshot.SnapshotHeader;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.internal.tasks.Workers;
import dev.apisnapshot.internal.version.ApiVersion;
import dev.apisnapshot.internal.version.Consistency;
import dev.apisnapshot.internal.version.Extraction;
import dev.apisnapshot.internal.version.SnapshotFolder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;

/**
 * What one check takes from the cache, and leaves there. A slot holds the parts of an extraction,
 * what was {@link Extracted} from them and, once that has matched the stored files byte for byte,
 * the {@link CachedMatch} too. The last two can only confirm the stored snapshots. Errors, and all
 * that is written, come from the package.
 */
final class CheckCache {
  /** Stands for the rows of the extraction, which are kept beside the parts. */
  private record Joined() {}

  private final PackageContext context;
  private final PackageRoots roots;
  private final Map<String, Optional<CacheSlot.Content>> contents = new HashMap<>();
  private KeptParts parts = KeptParts.NONE;
  private boolean unchanged;

  CheckCache(PackageContext context, PackageRoots roots) {
    this.context = context;
    this.roots = roots;
  }

  /** Returns the last result, if neither the inputs nor the stored files have changed since. */
  Optional<PackageReport> match(Options given, Future<CachedMatch.Stored> stored) {
    InputFiles files = open();
    return content(files, OpenedPackage.optionsFor(context, roots, given))
        .filter(found -> CachedMatch.isIn(found.rows()))
        .filter(found -> found.recheck(this::open).filter(it -> it.holdsFor(files)).isPresent())
        .flatMap(found -> CachedMatch.read(found.rows(), context, Workers.await(stored)));
  }

  /** Returns whether {@link #match} has met an empty slot, or one with an outdated script. */
  boolean foundScriptsToRun() {
    return contents.values().stream()
        .anyMatch(
            content ->
                content
                    .flatMap(it -> it.recheck(this::open))
                    .map(Recheck::anyScriptChanged)
                    .orElse(true));
  }

  /** Returns the last extraction, if the inputs are the same and there are snapshots to confirm. */
  Optional<Extracted> confirmed(
      OpenedPackage opened, SnapshotFolder folder, Predicate<Extracted> confirms) {
    Optional<CacheSlot.Content> content =
        folder.files().isEmpty() ? Optional.empty() : content(opened.files(), opened.options());
    Optional<Recheck> recheck =
        content.flatMap(it -> it.recheck(this::open)).filter(it -> it.holdsFor(opened.files()));
    Optional<Extracted> confirmed =
        recheck
            .flatMap(unused -> content)
            .map(it -> read(opened, it))
            .filter(it -> !(it.needsPolyfills() && hasFormatOne(folder)))
            .filter(confirms);
    unchanged = confirmed.isPresent();
    if (unchanged) {
      recheck.orElseThrow().adoptAll(opened.files());
    }
    return confirmed;
  }

  /**
   * Does the parts of the extraction whose inputs have changed. If each gives what it gave before,
   * the rest is not done again either.
   *
   * @param mayWrite whether snapshots may be written, for which no part is reused
   */
  Extracted extract(
      OpenedPackage opened,
      int threads,
      SnapshotFolder folder,
      CachedMatch.Stored stored,
      boolean mayWrite,
      Predicate<Extracted> confirms) {
    // Beside format 1, entries are read otherwise.
    boolean mayReuse = !mayWrite && !hasFormatOne(folder);
    Optional<CacheSlot.Content> content =
        mayReuse ? content(opened.files(), opened.options()) : Optional.empty();
    parts =
        content
            .map(it -> it.parts(opened.files(), this::open))
            .or(() -> CacheSlot.of(opened.files(), opened.options()).map(CacheSlot::newParts))
            .orElse(KeptParts.NONE);
    ApiVersion recorded = folder.version(opened.selection());
    Optional<Future<Optional<Extracted>>> ahead =
        content
            .filter(it -> parts.reusesAny() && CachedMatch.isOf(it.rows(), stored))
            .map(it -> confirmAhead(opened, it, confirms));
    Extraction extraction = Extraction.start(opened, threads, recorded, parts);
    Optional<Extracted> known = ahead.flatMap(Workers::await);
    KeptParts.Part<Joined> joining = parts.partAfterAll(Joined.class, List.of(opened.entries()));
    if (joining.holds()) {
      Extracted last = known.orElseGet(() -> read(opened, content.orElseThrow()));
      if (confirms.test(last)) {
        return last;
      }
    }
    AtomicReference<Extracted> joined = new AtomicReference<>();
    joining.run(
        () -> {
          ApiVersion version = extraction.finish();
          joined.set(
              new Extracted(
                  version, Consistency.of(opened, version).warning(extraction.warnings())));
          return new Joined();
        });
    return Objects.requireNonNull(joined.get());
  }

  /**
   * Most edits leave the API as it was, so the last extraction is compared while the parts run. If
   * that fails and is needed, it is done again and reported.
   */
  private static Future<Optional<Extracted>> confirmAhead(
      OpenedPackage opened, CacheSlot.Content content, Predicate<Extracted> confirms) {
    // On a trail of its own, or its questions would count for every part.
    return Workers.start(
        () ->
            new Trail()
                .during(
                    () ->
                        Faults.attempt(
                            () -> Optional.of(read(opened, content)).filter(confirms),
                            fault -> Optional.empty())));
  }

  void keep(
      OpenedPackage opened, Extracted current, PackageReport report, CachedMatch.Stored stored) {
    Optional<CacheSlot> slot = CacheSlot.of(opened.files(), opened.options());
    if (slot.isEmpty() || !current.isRepeatable()) {
      return;
    }
    List<List<String>> rows = new ArrayList<>(CachedMatch.rowsOf(report, stored));
    if (unchanged) {
      if (rows.isEmpty()) {
        return;
      }
      parts = content(slot.get()).orElseThrow().parts(opened.files(), this::open);
      parts.keepAll();
    }
    rows.addAll(ExtractionRows.of(current));
    slot.get().put(rows, parts);
  }

  private static boolean hasFormatOne(SnapshotFolder folder) {
    return folder.files().stream().anyMatch(it -> it.format() == SnapshotHeader.FORMAT_ONE);
  }

  private static Extracted read(OpenedPackage opened, CacheSlot.Content content) {
    return ExtractionRows.read(opened, CachedMatch.without(content.rows()));
  }

  private Optional<CacheSlot.Content> content(InputFiles files, Options options) {
    return CacheSlot.of(files, options).flatMap(this::content);
  }

  private Optional<CacheSlot.Content> content(CacheSlot slot) {
    return contents.computeIfAbsent(slot.key(), unused -> slot.content());
  }

  private InputFiles open() {
    return roots.open(context.packageRoot());
  }
}
