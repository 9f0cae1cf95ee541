package dev.apisnapshot.internal.declarations;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Works out which names a module or namespace offers, through merges and {@code export *}. */
final class ExportTables {
  /** A member, not yet followed through its imports. */
  record Offer(Symbol symbol, boolean typeOnly) {}

  /**
   * The names on offer.
   *
   * @param stars the dependencies passed on whole, each with whether only as types
   */
  record Table(Map<String, Offer> named, Map<Place.Outside, Boolean> stars) {}

  private final Merges merges;
  private final NameResolver resolver;
  private final Map<Symbol, Table> tables = new HashMap<>();

  ExportTables(Merges merges, NameResolver resolver) {
    this.merges = merges;
    this.resolver = resolver;
  }

  Table of(Symbol symbol) {
    Table table = tables.get(symbol);
    if (table == null) {
      table = new Table(new LinkedHashMap<>(), new LinkedHashMap<>());
      collect(symbol, false, table, new HashMap<>());
      tables.put(symbol, table);
    }
    return table;
  }

  void forget() {
    tables.clear();
  }

  private void collect(Symbol module, boolean typeOnly, Table table, Map<Symbol, Boolean> visited) {
    boolean starred = !visited.isEmpty();
    Boolean typeOnlyBefore = visited.get(module);
    if (typeOnlyBefore != null && (typeOnly || !typeOnlyBefore)) {
      return;
    }
    visited.put(module, typeOnly);
    for (Symbol part : merges.group(module)) {
      part.members.forEach(
          (name, member) -> {
            if (!(starred && name.equals("default"))) {
              table
                  .named()
                  .merge(
                      name,
                      new Offer(merges.canonical(member), typeOnly),
                      (first, later) ->
                          new Offer(first.symbol(), first.typeOnly() && later.typeOnly()));
            }
          });
    }
    for (Symbol part : merges.group(module)) {
      for (Symbol.Star star : part.stars) {
        Target source = resolver.wholeModule(star.from(), part.file);
        if (source.place() instanceof Place.Outside outside) {
          table.stars().merge(outside, typeOnly || star.typeOnly(), Boolean::logicalAnd);
        } else if (source.path().isEmpty()) {
          collect((Symbol) source.place(), typeOnly || star.typeOnly(), table, visited);
        }
      }
    }
  }
}
