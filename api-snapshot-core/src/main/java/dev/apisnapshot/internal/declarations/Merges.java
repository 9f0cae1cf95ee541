package dev.apisnapshot.internal.declarations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which symbols of different files are one symbol, and the roots of the global scope and the
 * ambient modules.
 */
final class Merges {
  private final Map<Symbol, Symbol> mergedInto = new HashMap<>();
  private final Map<Symbol, List<Symbol>> groups = new HashMap<>();

  final Map<String, BoundFile.Block> ambient = new LinkedHashMap<>();
  @Nullable Symbol globals;

  void add(Symbol target, Symbol source) {
    mergedInto.put(source, target);
    groups
        .computeIfAbsent(target, unused -> new ArrayList<>(List.of(target)))
        .addAll(group(source));
  }

  /** Returns the symbol that stands for all that are merged with this one. */
  Symbol canonical(Symbol symbol) {
    Symbol target = mergedInto.get(symbol);
    return target == null ? symbol : canonical(target);
  }

  /** Returns a canonical symbol and those merged into it. */
  List<Symbol> group(Symbol symbol) {
    return groups.getOrDefault(symbol, List.of(symbol));
  }

  /** Returns the ambient module whose name is a pattern, such as {@code *.css}, that matches. */
  BoundFile.@Nullable Block ambientPattern(String specifier) {
    for (Map.Entry<String, BoundFile.Block> entry : ambient.entrySet()) {
      String pattern = entry.getKey();
      int star = pattern.indexOf('*');
      if (star >= 0
          && specifier.startsWith(pattern.substring(0, star))
          && specifier.endsWith(pattern.substring(star + 1))) {
        return entry.getValue();
      }
    }
    return null;
  }
}
