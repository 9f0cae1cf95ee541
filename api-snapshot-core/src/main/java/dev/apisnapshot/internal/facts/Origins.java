package dev.apisnapshot.internal.facts;

import dev.apisnapshot.internal.surface.Sharing;
import dev.apisnapshot.internal.surface.Sharing.Holding;
import dev.apisnapshot.internal.surface.Sharing.Site;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Where each entry found its classes, objects and symbols, or its nominal types. Two entries that
 * found something in the same place have the same thing. The places are never recorded, since
 * bundling moves them.
 */
public final class Origins {
  private final Map<Site, Map<String, Set<String>>> placesBySite = new ConcurrentHashMap<>();

  /** Notes the places of an entry's names, from any thread. */
  public void add(Site site, Map<String, Set<String>> places) {
    placesBySite.put(site, places);
  }

  /** Returns what is shared of the names that the snapshots have. */
  public Sharing sharing(Function<Site, Set<String>> identities) {
    Sharing sharing = new Sharing(identities);
    Map<String, Map<String, Holding>> firstByLoader = new HashMap<>();
    placesBySite.forEach(
        (site, places) -> {
          Map<String, Holding> first =
              firstByLoader.computeIfAbsent(site.loader(), unused -> new HashMap<>());
          for (String name : sharing.namesAt(site)) {
            Holding holding = new Holding(site, name);
            placesOf(holding)
                .forEach(
                    place ->
                        sharing
                            .same()
                            .join(holding, first.computeIfAbsent(place, unused -> holding)));
          }
          if (site.loader().equals(Sharing.REQUIRE)) {
            compareWithImport(sharing, site);
          }
        });
    return sharing;
  }

  private void compareWithImport(Sharing sharing, Site site) {
    Set<String> shared = new TreeSet<>();
    for (String name : sharing.namesAt(site)) {
      Set<String> required = placesOf(new Holding(site, name));
      sharing
          .underImport(site.subpath(), name)
          .map(this::placesOf)
          .ifPresent(
              imported -> {
                // What has no place, as what only a compiler's lens shows, is not known to be a
                // copy.
                if (!Collections.disjoint(required, imported)
                    || required.isEmpty()
                    || imported.isEmpty()) {
                  shared.add(name);
                } else {
                  sharing.secondBuilds().put(site.subpath(), shared);
                }
              });
    }
  }

  private Set<String> placesOf(Holding holding) {
    return placesBySite
        .getOrDefault(holding.site(), Map.of())
        .getOrDefault(holding.name(), Set.of());
  }
}
