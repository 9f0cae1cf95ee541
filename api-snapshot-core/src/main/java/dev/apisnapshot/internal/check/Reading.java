package dev.apisnapshot.internal.check;

import dev.apisnapshot.internal.check.CurrentEntry.Variant;
import java.util.List;

/** All that a check learns by loading and parsing a package. */
record Reading(List<CurrentEntry> entries, Consistency consistency) {
  static Reading of(OpenedPackage opened, int threads, Baseline baseline) {
    List<CurrentEntry> entries = Extraction.of(opened, threads, baseline::hasFormatOne);
    return new Reading(entries, Consistency.of(opened, entries));
  }

  boolean isStoredIn(Baseline baseline) {
    return entries.stream().allMatch(entry -> isStored(entry, baseline));
  }

  /** An error may have a cause outside the files, and a refusal depends on what is stored. */
  boolean isRepeatable() {
    return consistency.finished()
        && entries.stream().allMatch(entry -> entry.errors().isEmpty() && !entry.isInFormatOne());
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
        && Faults.attempt(
            () -> file.matches(variant.printed()) && !file.isStaleBeside(variant.printed()),
            damage -> false);
  }
}
