package dev.apisnapshot.internal.drift.facts;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.drift.ComparedSurfaces;
import dev.apisnapshot.internal.drift.EntryKey;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.surface.Branch;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Compares the branches for which an entry has no script, or no declarations, that can be read. */
final class BranchChanges {
  private BranchChanges() {}

  static List<Change> of(FactDifference fact, ComparedSurfaces older, ComparedSurfaces newer) {
    String what = fact.key().topic().source() == Surface.TYPES ? "declarations" : "a script";
    List<Change> changes = new ArrayList<>();
    for (String name : fact.gained()) {
      if (worked(name, fact.before().keySet(), fact.key(), older)) {
        changes.add(fact.ofEntry(Rule.BRANCH_BROKEN, what + " for " + name));
      }
    }
    for (String name : fact.lost()) {
      if (worked(name, fact.after().keySet(), fact.key(), newer)) {
        changes.add(fact.ofEntry(Rule.BRANCH_MENDED, what + " for " + name));
      }
    }
    return changes;
  }

  /** Where the standard loader got nothing either, its own change tells of the difference. */
  private static boolean worked(
      String name, Set<String> broken, Fact.Key key, ComparedSurfaces version) {
    Surface surface = Objects.requireNonNull(key.topic().source());
    PackageSurface manifest = Objects.requireNonNull(version.manifest());
    return !Branch.partsOf(broken).containsAll(Branch.partsOf(List.of(name)))
        && version.entries(surface).contains(new EntryKey(key.subpath(), key.loader()))
        && (!name.equals(Branch.BROWSER_REQUIRE.name())
            || manifest.hasPlace(new Fact.Key(key.topic(), key.subpath(), "require")));
  }
}
