package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.types.EntryScope;
import dev.apisnapshot.internal.types.InstalledTypes;
import dev.apisnapshot.internal.types.TypeSystem;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The changes between two versions of a package's declarations under one loader. Each export is
 * compared once, for the way in which the old version uses it. A difference gives no change only
 * where the types were shown to be the same both ways.
 */
public final class DeclarationChanges {
  private final Versions versions;

  /** Takes each version's package name and its surfaces by subpath. */
  public DeclarationChanges(
      String oldName,
      Map<String, DeclarationSurface> old,
      String newName,
      Map<String, DeclarationSurface> now,
      InstalledTypes installed) {
    TypeSystem system = new TypeSystem(installed);
    this.versions = new Versions(system, system.add(oldName, old), system.add(newName, now));
  }

  /**
   * Returns the changes of the given entries, by subpath. One that several share is the same for
   * all.
   */
  public Map<String, List<Change>> of(Set<String> subpaths) {
    Counterparts counterparts = new Counterparts(versions);
    ExportComparison exports = new ExportComparison(counterparts);
    Map<String, List<Change>> changes = new HashMap<>();
    versions.before.forEach(
        (subpath, old) -> {
          EntryScope now = versions.after.get(subpath);
          changes.put(
              subpath,
              new ArrayList<>(
                  now == null
                      ? List.of()
                      : exports.entries(old, now).stream()
                          .map(change -> change.forEntry(subpath))
                          .toList()));
        });
    // All that consumers can name is paired before any name is guessed from.
    Map<Counterparts.Pair, List<Finding>> ofNamespaces = new LinkedHashMap<>();
    exports.namespaces(ofNamespaces);
    counterparts.linkInternal();
    exports.namespaces(ofNamespaces);

    Usage usage = new Usage(versions);
    Merging merging = new Merging(versions.system, counterparts);
    LocatedFindings located = new LocatedFindings(usage, merging);
    TypeComparison types = new TypeComparison(versions, counterparts, merging, located);
    EntityComparison entities = new EntityComparison(types, usage);
    ofNamespaces.forEach(
        (pair, ofNamespace) -> {
          List<String> homes =
              Stream.of(pair.old(), pair.now())
                  .map(it -> versions.home(it).subpath())
                  .filter(subpaths::contains)
                  .distinct()
                  .toList();
          if (!homes.isEmpty() && usage.reaches(pair.old())) {
            located.startOn(pair.old(), homes);
            located.add(pair.old(), Finding.within(usage.audienceOf(pair.old()), ofNamespace));
            Runnable compare =
                () -> {
                  located.add(pair.old(), entities.compare(pair));
                  types.helpers.compareAll();
                };
            if (merging.couldMatterTo(compare)) {
              merging.imagine(compare);
            }
          }
        });
    located.addTo(changes);
    return changes;
  }

  public DeclaredValues valuesOf(String subpath) {
    return new DeclaredValues(
        versions.system, versions.before.get(subpath), versions.after.get(subpath));
  }
}
