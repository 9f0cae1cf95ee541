package dev.apisnapshot.internal.check;

import dev.apisnapshot.internal.cache.CacheSlot;
import dev.apisnapshot.internal.check.CurrentEntry.Variant;
import dev.apisnapshot.internal.files.InputFiles;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * All that a check learns by loading and parsing a package. An earlier reading can only confirm the
 * stored snapshots: changed surfaces, errors and all that is written come from the package itself.
 */
record Reading(List<CurrentEntry> entries, Consistency consistency) {
  /** Takes the reading from the cache where it can; {@code reopen} opens the package once more. */
  static Reading of(
      OpenedPackage opened, Supplier<InputFiles> reopen, Baseline baseline, int threads) {
    Optional<CacheSlot> slot = CacheSlot.of(opened.files(), opened.options());
    Optional<Reading> earlier =
        slot.filter(unused -> !baseline.files.isEmpty())
            .flatMap(found -> found.get(reopen))
            .map(rows -> ReadingRows.read(opened.entries().name(), rows))
            .filter(cached -> cached.entries.stream().allMatch(it -> isStored(it, baseline)));
    if (earlier.isPresent()) {
      return earlier.get();
    }
    List<CurrentEntry> entries = Extraction.of(opened, threads);
    Reading reading = new Reading(entries, Consistency.of(opened, entries));
    if (slot.isPresent() && reading.isRepeatable()) {
      slot.get().put(ReadingRows.of(reading));
    }
    return reading;
  }

  /** An error may have a cause outside the files, such as a busy machine or a small heap. */
  private boolean isRepeatable() {
    return consistency.finished() && entries.stream().allMatch(entry -> entry.errors().isEmpty());
  }

  private static boolean isStored(CurrentEntry entry, Baseline baseline) {
    List<StoredSnapshot> stored = baseline.byId.getOrDefault(entry.id(), List.of());
    List<Variant> variants = entry.variants();
    return stored.size() == variants.size()
        && variants.stream()
            .allMatch(variant -> stored.stream().anyMatch(file -> holds(file, variant)));
  }

  /** The comparison after the extraction reports a file that cannot be read. */
  private static boolean holds(StoredSnapshot file, Variant variant) {
    return file.loaders().equals(variant.loaders())
        && Faults.attempt(() -> file.matches(variant.printed()), damage -> false);
  }
}
