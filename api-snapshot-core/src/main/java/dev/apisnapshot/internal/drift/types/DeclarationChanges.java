package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The changes between two versions of a package's declarations under one loader. Each declaration
 * is compared once, for the way in which the old version uses it.
 */
public final class DeclarationChanges {
  private static final int MOST_AFFECTED_SHOWN = 3;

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
    Map<Object, Located> located = new LinkedHashMap<>();
    BiConsumer<Pairs.Pair, List<Finding>> compare =
        (pair, ofNamespace) -> {
          List<String> homes =
              Stream.of(pair.old(), pair.now())
                  .map(id -> model.unit(id).subpath())
                  .filter(subpaths::contains)
                  .toList();
          for (Finding finding :
              homes.isEmpty()
                  ? List.<Finding>of()
                  : Stream.concat(entities.compare(pair).stream(), ofNamespace.stream()).toList()) {
            String name = usage.publicName(pair.old());
            // Each entry that reaches an internal type has a copy of it.
            Object key =
                List.of(finding, name != null ? pair.old() : model.entity(pair.old()).name());
            Located it =
                located.computeIfAbsent(
                    key,
                    unused ->
                        new Located(
                            finding,
                            name,
                            model.entity(pair.old()).name(),
                            new LinkedHashSet<>(),
                            new TreeSet<>()));
            it.homes().addAll(homes);
            usage.affected(pair.old()).stream()
                .filter(user -> name == null || !name.startsWith(user + "."))
                .forEach(it.affected()::add);
          }
        };
    named.forEach(compare);
    for (Pairs.Pair pair = pairs.next(); pair != null; pair = pairs.next()) {
      compare.accept(pair, exports.namespaces(pair));
    }
    for (Located it : located.values()) {
      Change change = it.toChange();
      it.homes()
          .forEach(home -> changes.computeIfAbsent(home, unused -> new ArrayList<>()).add(change));
    }
    return changes;
  }

  /** Returns whether the new version declares a value: an export's name, then names of members. */
  public boolean declares(String subpath, List<String> path) {
    Model.Unit unit = model.after.get(subpath);
    return unit != null && new DeclaredValues(model).has(unit, path);
  }

  /** A finding in a declaration, with the entries that print it and the exports that use it. */
  private record Located(
      Finding finding,
      @Nullable String publicName,
      String ownName,
      Set<String> homes,
      NavigableSet<String> affected) {
    Change toChange() {
      int more = affected.size() - MOST_AFFECTED_SHOWN;
      String shown = affected.stream().limit(MOST_AFFECTED_SHOWN).collect(Collectors.joining(", "));
      String note =
          affected.isEmpty()
              ? ""
              : " (affects " + shown + (more > 0 ? " and " + more + " more)" : ")");
      Change change =
          finding
              .toChange(publicName != null ? publicName : ownName, note)
              .forEntry(homes.iterator().next());
      return publicName != null
          ? change.forExport(publicName)
          : affected.isEmpty() ? change : change.forExport(affected.first());
    }
  }
}
