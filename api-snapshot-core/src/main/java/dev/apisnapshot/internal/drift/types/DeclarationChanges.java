package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * The changes between two versions of a package's declarations under one loader. Each declaration
 * is compared once, for the way in which the old version uses it.
 */
public final class DeclarationChanges {

  private final Model model;

  /** Takes each version's package name and its surfaces by subpath. */
  public DeclarationChanges(
      String oldName,
      Map<String, DeclarationSurface> old,
      String newName,
      Map<String, DeclarationSurface> now) {
    this.model = new Model(oldName, old, newName, now);
  }

  /**
   * Returns the changes of the given entries, by subpath. One that several share is the same for
   * all.
   */
  public Map<String, List<Change>> of(Set<String> subpaths) {
    Variances variances = new Variances(model);
    Usage usage = new Usage(model, variances);
    Pairs pairs = new Pairs(model);
    ExportComparison exports = new ExportComparison(model, pairs);
    EntityComparison entities =
        new EntityComparison(new TypeComparison(model, pairs, variances), usage);
    Map<String, List<Change>> changes = new HashMap<>();
    model.before.forEach(
        (subpath, old) -> {
          Model.Unit now = model.after.get(subpath);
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
    Map<Pairs.Pair, List<Finding>> named = new LinkedHashMap<>();
    for (Pairs.Pair pair = pairs.next(); pair != null; pair = pairs.next()) {
      named.put(pair, exports.namespaces(pair));
    }
    LocatedFindings located = new LocatedFindings(model, usage);
    BiConsumer<Pairs.Pair, List<Finding>> compare =
        (pair, ofNamespace) -> {
          List<String> homes =
              Stream.of(pair.old(), pair.now())
                  .map(id -> model.unit(id).subpath())
                  .filter(subpaths::contains)
                  .toList();
          if (!homes.isEmpty()) {
            Stream.concat(entities.compare(pair).stream(), ofNamespace.stream())
                .forEach(finding -> located.add(finding, pair.old(), homes));
          }
        };
    named.forEach(compare);
    for (Pairs.Pair pair = pairs.next(); pair != null; pair = pairs.next()) {
      compare.accept(pair, exports.namespaces(pair));
    }
    located.addTo(changes);
    return changes;
  }

  /** Returns whether the new version declares a value: an export's name, then names of members. */
  public boolean declares(String subpath, List<String> path) {
    Model.Unit unit = model.after.get(subpath);
    return unit != null && new DeclaredValues(model).has(unit, path);
  }
}
