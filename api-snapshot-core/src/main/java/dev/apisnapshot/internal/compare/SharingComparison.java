package dev.apisnapshot.internal.compare;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.drift.facts.SharingChanges;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.Sharing;
import dev.apisnapshot.internal.surface.SharingFacts;
import dev.apisnapshot.internal.version.ApiVersion;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Compares what the entries of two versions share. Equal facts settle it without any parsing. */
final class SharingComparison {
  private SharingComparison() {}

  static List<Change> between(ApiVersion before, ApiVersion after) {
    PackageSurface old = before.manifest();
    PackageSurface now = after.manifest();
    List<Change> changes = new ArrayList<>();
    if (old == null || now == null || old.facts() == null || now.facts() == null) {
      return changes;
    }
    for (Surface surface : Sharing.SURFACES) {
      if (!factsOf(before, surface).equals(factsOf(after, surface))) {
        changes.addAll(
            new SharingChanges(
                    surface,
                    site -> before.knows(surface, site) && after.knows(surface, site),
                    subpath -> kindsOf(old, subpath).equals(kindsOf(now, subpath)),
                    subpath -> before.sharing(Surface.RUNTIME).secondBuilds().containsKey(subpath))
                .between(before.sharing(surface), after.sharing(surface)));
      }
    }
    return changes;
  }

  /** Returns the surface without the facts that only this class can compare. */
  static PackageSurface without(PackageSurface surface) {
    List<Fact> facts = surface.facts();
    return surface.withFacts(
        facts == null ? null : facts.stream().filter(fact -> !SharingFacts.isOne(fact)).toList());
  }

  private static List<Fact> factsOf(ApiVersion version, Surface surface) {
    return version.facts().stream().filter(new SharingFacts(surface)::spells).toList();
  }

  private static List<PackageSurface.Kind> kindsOf(PackageSurface surface, String subpath) {
    Map<String, PackageSurface.Kind> kinds = surface.kindsAt(subpath);
    return Stream.of(Sharing.IMPORT, Sharing.REQUIRE)
        .filter(kinds::containsKey)
        .map(kinds::get)
        .toList();
  }
}
