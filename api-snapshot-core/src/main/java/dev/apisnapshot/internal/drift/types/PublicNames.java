package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.surface.DeclarationSurface.Effects;
import dev.apisnapshot.internal.surface.DeclarationSurface.Exports;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Definition.Link;
import dev.apisnapshot.internal.types.EntryScope;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;

/** What consumers can name in the old version, each by the first name by which they can. */
final class PublicNames {
  /**
   * A name.
   *
   * @param audience who may use the most public of the definition's names
   * @param isGlobal whether it is declared in the global scope
   */
  record Named(String name, Audience audience, boolean isGlobal) {}

  private final Map<Definition, Named> names = new LinkedHashMap<>();
  private final Deque<Runnable> namespaces = new ArrayDeque<>();

  private PublicNames() {}

  static Map<Definition, Named> of(Collection<EntryScope> entries) {
    PublicNames found = new PublicNames();
    entries.forEach(found::addEntry);
    // Last, so that the shortest path names a declaration.
    while (!found.namespaces.isEmpty()) {
      found.namespaces.remove().run();
    }
    return found.names;
  }

  private void addEntry(EntryScope entry) {
    addModule(entry, entry.surface().exports(), "");
    Effects effects = entry.surface().effects();
    entry
        .links(effects.globals())
        .forEach((name, link) -> add(new Named(name, Visibility.of(name, link), true), link));
    effects
        .modules()
        .forEach((specifier, block) -> addModule(entry, block.exports(), "'" + specifier + "'."));
  }

  private void addModule(EntryScope entry, Exports exports, String prefix) {
    // A declaration's own name says more than an alias, or than "default".
    entry.links(exports.named()).entrySet().stream()
        .sorted(Comparator.comparingInt(it -> rank(it.getKey(), it.getValue())))
        .forEach(
            it ->
                add(
                    new Named(
                        prefix + it.getKey(), Visibility.of(it.getKey(), it.getValue()), false),
                    it.getValue()));
    Link assigned = exports.assignment() == null ? null : new Link(entry, exports.assignment());
    Definition definition = assigned == null ? null : Versions.definitionOf(assigned);
    if (assigned != null && definition != null) {
      add(new Named(prefix + definition.name(), Audience.CALLERS, false), assigned);
    }
  }

  private static int rank(String name, Link link) {
    Definition definition = Versions.definitionOf(link);
    return definition == null || name.equals("default")
        ? 2
        : definition.name().equals(name) ? 0 : 1;
  }

  private void add(Named named, Link link) {
    Definition definition = Versions.definitionOf(link);
    Named earlier = names.get(definition);
    if (definition == null
        || (earlier != null && earlier.audience().compareTo(named.audience()) >= 0)) {
      return;
    }
    names.put(definition, named);
    namespaces.add(
        () ->
            definition
                .members()
                .forEach(
                    (key, member) ->
                        add(
                            new Named(
                                named.name() + "." + key,
                                Visibility.of(key, member).atMost(named.audience()),
                                false),
                            member)));
  }
}
