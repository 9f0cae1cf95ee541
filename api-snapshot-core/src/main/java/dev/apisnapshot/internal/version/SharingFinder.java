package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.facts.Origins;
import dev.apisnapshot.internal.packages.PackageHooks;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.Sharing;
import dev.apisnapshot.internal.surface.SharingFacts;
import dev.apisnapshot.result.SnapshotId;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gathers the origins of one extraction, from any thread, and tells what its entries share. */
final class SharingFinder {
  private final PackageHooks hooks;
  private final Origins values = new Origins();
  private final Origins types = new Origins();

  SharingFinder(PackageHooks hooks) {
    this.hooks = hooks;
  }

  void readValues(EntryPoint entry, RuntimeSurface surface, Map<String, Set<String>> places) {
    if (!places.isEmpty()) {
      Map<String, Set<String>> renamed = new HashMap<>();
      hooks
          .newNames(entry.subpath(), Surface.RUNTIME, surface.exports().keySet())
          .forEach((name, newName) -> renamed.put(newName, places.getOrDefault(name, Set.of())));
      values.add(siteOf(entry), renamed);
    }
  }

  void readTypes(EntryPoint entry, Map<String, Set<String>> places) {
    types.add(siteOf(entry), places);
  }

  private static Sharing.Site siteOf(EntryPoint entry) {
    return new Sharing.Site(entry.subpath(), entry.loader().name());
  }

  /** Returns the facts about the names that the finished entries still have. */
  List<Fact> found(Collection<VersionEntry> entries) {
    Map<SnapshotId, VersionEntry> byId =
        entries.stream().collect(Collectors.toMap(VersionEntry::id, entry -> entry));
    return Sharing.SURFACES.stream()
        .flatMap(
            surface ->
                new SharingFacts(surface)
                        .of(
                            (surface == Surface.RUNTIME ? values : types)
                                .sharing(
                                    site -> {
                                      VersionEntry entry =
                                          byId.get(SnapshotId.of(site.subpath(), surface));
                                      return entry == null
                                          ? Set.of()
                                          : entry.identities(site.loader());
                                    }))
                        .stream())
        .toList();
  }
}
