package dev.apisnapshot.internal.browser;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Puts each key at the top level, and in a scope only where that gives the wrong file. */
record MapLayout(Map<String, String> imports, NavigableMap<String, Map<String, String>> scopes) {

  /** The first need for a key gets the top level, unless an entry has it. */
  static MapLayout of(Map<String, String> entries, List<Need> needs) {
    MapLayout layout = new MapLayout(new TreeMap<>(entries), new TreeMap<>());
    // A name that starts with # is private to its package.
    needs.stream()
        .filter(need -> !need.key().startsWith("#"))
        .forEach(need -> layout.imports.putIfAbsent(need.key(), need.address()));
    // Outer folders come first, because those inside them inherit their scopes.
    needs.stream().collect(groupingBy(need -> List.of(need.folder(), need.key()))).values().stream()
        .sorted(comparingInt(alike -> alike.get(0).folder().length()))
        .forEach(layout::serve);
    return layout;
  }

  /** Serves the imports of one key in one package, whose files nearly always agree. */
  private void serve(List<Need> alike) {
    boolean agree = alike.stream().map(Need::address).distinct().count() == 1;
    for (Need need : alike) {
      if (!agree || !need.address().equals(addressFor(need))) {
        scopes
            .computeIfAbsent(agree ? need.folder() : need.importer(), scope -> new TreeMap<>())
            .put(need.key(), need.address());
      }
    }
  }

  private @Nullable String addressFor(Need need) {
    for (var scope : scopes.descendingMap().entrySet()) {
      if (scope.getKey().endsWith("/")
          && need.importer().startsWith(scope.getKey())
          && scope.getValue().containsKey(need.key())) {
        return scope.getValue().get(need.key());
      }
    }
    return imports.get(need.key());
  }
}
