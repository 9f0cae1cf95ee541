package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.EntryScope;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which definition of the new version each old one has become. Such a pair is compared once, by
 * itself, so references to the two count as the same. Other helper types are compared where they
 * are used.
 */
final class Counterparts {
  record Pair(Definition old, Definition now) {}

  private final Versions versions;
  private final Set<Pair> pairs = new LinkedHashSet<>();
  private final Map<Definition, Definition> partners = new HashMap<>();
  private final Set<Definition> successors = new HashSet<>();
  private final Deque<Pair> unvisited = new ArrayDeque<>();

  Counterparts(Versions versions) {
    this.versions = versions;
  }

  /**
   * Pairs two that consumers know by one name; false if one with an identity has another partner.
   */
  boolean link(Definition old, Definition now) {
    if (pairs.add(new Pair(old, now))) {
      unvisited.add(new Pair(old, now));
      successors.add(now);
    }
    return partners.computeIfAbsent(old, unused -> now) == now
        || !(old.isEnum() || versions.isNominal(old) || isSymbol(old));
  }

  /** Returns a pair that has not been returned before, or null. */
  @Nullable Pair next() {
    return unvisited.poll();
  }

  /** What consumers cannot name, and is more than its members, goes by the author's name. */
  void linkInternal() {
    Set<Definition> exported = Set.copyOf(successors);
    Map<String, Definition> anywhere = new HashMap<>();
    versions
        .after
        .values()
        .forEach(
            entry ->
                entry.definitions().stream()
                    .filter(this::standsAlone)
                    .forEach(it -> anywhere.putIfAbsent(it.name(), it)));
    versions.before.forEach(
        (subpath, entry) -> {
          EntryScope later = versions.after.get(subpath);
          Map<String, List<Definition>> byName =
              later == null
                  ? Map.of()
                  : later.definitions().stream()
                      .filter(it -> !exported.contains(it) && standsAlone(it))
                      .collect(Collectors.groupingBy(Definition::name));
          Set<String> claimed = new HashSet<>();
          for (Definition old : entry.definitions()) {
            if (!partners.containsKey(old) && standsAlone(old)) {
              List<Definition> namesakes = byName.getOrDefault(old.name(), List.of());
              boolean first = claimed.add(old.name());
              Definition now =
                  !namesakes.isEmpty()
                      ? namesakes.remove(0)
                      : first ? anywhere.get(old.name()) : null;
              if (now != null) {
                link(old, now);
              }
            }
          }
        });
  }

  private boolean standsAlone(Definition definition) {
    return definition.isClass()
        || definition.isEnum()
        || definition.isNamespace()
        || isSymbol(definition)
        || versions.isNominal(definition)
        || ConstantEnum.of(versions, definition) != null;
  }

  private static boolean isSymbol(Definition definition) {
    return definition.declarations(Declaration.Variable.class).stream()
        .anyMatch(it -> Type.UNIQUE_SYMBOL.equals(it.type()));
  }

  boolean arePaired(Definition one, Definition other) {
    return pairs.contains(new Pair(one, other)) || pairs.contains(new Pair(other, one));
  }

  boolean isPaired(Definition definition) {
    return partners.containsKey(definition) || successors.contains(definition);
  }
}
