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
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gathers the origins of one extraction, or of a part of it, and tells what its entries share. */
final class SharingFinder {
  /** Where an entry found its names. */
  record Places(Surface surface, Sharing.Site site, Map<String, Set<String>> byName) {}

  private final List<Places> read = new ArrayList<>();
  private final PackageHooks hooks;

  SharingFinder(PackageHooks hooks) {
    this.hooks = hooks;
  }

  void readValues(EntryPoint entry, RuntimeSurface surface, Map<String, Set<String>> places) {
    if (!places.isEmpty()) {
      Map<String, Set<String>> renamed = new HashMap<>();
      hooks
          .newNames(entry.subpath(), Surface.RUNTIME, surface.exports().keySet())
          .forEach((name, newName) -> renamed.put(newName, places.getOrDefault(name, Set.of())));
      read.add(new Places(Surface.RUNTIME, siteOf(entry), renamed));
    }
  }

  void readTypes(EntryPoint entry, Map<String, Set<String>> places) {
    read.add(new Places(Surface.TYPES, siteOf(entry), places));
  }

  List<Places> places() {
    return List.copyOf(read);
  }

  void addAll(List<Places> places) {
    read.addAll(places);
  }

  private static Sharing.Site siteOf(EntryPoint entry) {
    return new Sharing.Site(entry.subpath(), entry.loader().name());
  }

  /** Returns the facts about the names that the finished entries still have. */
  List<Fact> found(Collection<VersionEntry> entries) {
    Origins values = new Origins();
    Origins types = new Origins();
    read.forEach(
        it -> (it.surface() == Surface.RUNTIME ? values : types).add(it.site(), it.byName()));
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
