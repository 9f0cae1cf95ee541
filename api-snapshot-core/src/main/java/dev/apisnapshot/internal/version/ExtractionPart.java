package dev.apisnapshot.internal.version;

import dev.apisnapshot.internal.cache.KeptParts;
import dev.apisnapshot.internal.packages.OpenedPackage;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Work that fills some entries, unless the cache still has what it found the last time. */
final class ExtractionPart {
  private final OpenedPackage opened;
  private final List<VersionEntry> own;
  private final Consumer<Finders> work;
  private final KeptParts.Part<Findings> kept;
  private volatile @Nullable Findings fresh;

  ExtractionPart(
      OpenedPackage opened,
      List<VersionEntry> own,
      KeptParts.Part<Findings> kept,
      Consumer<Finders> work) {
    this.opened = opened;
    this.own = own;
    this.kept = kept;
    this.work = work;
  }

  /** Returns whether the cache lacks the result, so that this must {@link #run}. */
  boolean isDue() {
    return !kept.holds();
  }

  void run() {
    kept.run(this::find);
  }

  /** Returns what was found, and fills the entries from the cache if the work was not done. */
  Findings findings() {
    if (fresh != null) {
      return fresh;
    }
    // This does the work after all if the kept result is damaged.
    Findings found = kept.get(this::find);
    if (fresh == null) {
      for (int index = 0; index < own.size(); index++) {
        own.get(index).restore(found.entries().get(index));
      }
    }
    return found;
  }

  private Findings find() {
    Finders finders = new Finders(opened);
    work.accept(finders);
    Findings found =
        new Findings(
            own.stream().map(VersionEntry::state).toList(),
            finders.facts().found(),
            finders.sharing().places(),
            finders.facts().warnings(),
            own.stream().anyMatch(entry -> !entry.errors().isEmpty()));
    fresh = found;
    return found;
  }
}
