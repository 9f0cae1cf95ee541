package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.syntax.Identifiers;
import dev.apisnapshot.internal.syntax.Tags;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the one entry that prints each exported declaration, so that a change shows once. */
final class Homes {
  /**
   * An entry, and the paths of names by which it exports a symbol.
   *
   * @param assigned whether the symbol is the target of the entry's {@code export =}
   */
  record Home(BoundEntry entry, List<List<String>> paths, boolean assigned) {
    /** Returns the path that ends in the first of the given names that any path ends in. */
    List<String> path(String... preferred) {
      for (String name : preferred) {
        for (List<String> path : paths) {
          if (!path.isEmpty() && path.get(path.size() - 1).equals(name)) {
            return path;
          }
        }
      }
      return paths.get(0);
    }
  }

  /** A module or namespace whose members are next to be claimed. */
  private record Holder(BoundEntry entry, Symbol symbol, List<String> path) {}

  /** What a module or namespace exports, resolved, so that two can be compared. */
  private record Content(Map<String, Target> named, Map<Place.Outside, Boolean> stars) {}

  final List<BoundEntry> entries;
  private final Map<Symbol, Home> homes = new HashMap<>();
  private final Map<Content, BoundEntry> byContent = new HashMap<>();
  private final Map<Symbol, Optional<BoundEntry>> alike = new HashMap<>();

  Homes(Collection<BoundEntry> unsorted) {
    entries = unsorted.stream().sorted(BoundEntry.HOME_ORDER).toList();
    for (BoundEntry entry : entries) {
      if (entry.module != null && entry.module.assignment == null && !entry.hasRenamedExports()) {
        byContent.putIfAbsent(content(entry.module, entry.program), entry);
      }
    }
    claimAll(false);
    claimAll(true);
  }

  @Nullable Home of(Symbol symbol, Program program) {
    BoundEntry entry = entryLike(symbol, program);
    return entry != null ? new Home(entry, List.of(List.of()), false) : homes.get(symbol);
  }

  /** Returns whether two modules export the same things. */
  static boolean sameContent(Symbol first, Symbol second, Program program) {
    return program
            .resolver
            .assigned(Target.of(first))
            .equals(program.resolver.assigned(Target.of(second)))
        || (first.assignment == null
            && second.assignment == null
            && content(first, program).equals(content(second, program)));
  }

  /** A namespace with just an entry's exports is that entry, whether or not a bundler copied it. */
  private @Nullable BoundEntry entryLike(Symbol symbol, Program program) {
    if (!symbol.isNamespace
        || !symbol.parts.isEmpty()
        || !symbol.links.isEmpty()
        || symbol.namespaceTags.stream().anyMatch(Tags::deprecated)
        || program.resolver.table(symbol).named().isEmpty()) {
      return null;
    }
    return alike
        .computeIfAbsent(
            symbol, unused -> Optional.ofNullable(byContent.get(content(symbol, program))))
        .orElse(null);
  }

  private static Content content(Symbol symbol, Program program) {
    NameResolver resolver = program.resolver;
    ExportTables.Table table = resolver.table(symbol);
    Map<String, Target> named = new HashMap<>();
    table
        .named()
        .forEach(
            (name, offer) -> {
              Target it = resolver.settle(offer);
              named.put(
                  name,
                  new Target(
                      it.place(),
                      it.path(),
                      it.typeOnly() && resolver.hasValue(it),
                      it.tags().withoutReleaseTags()));
            });
    return new Content(named, table.stars());
  }

  /** Direct exports come before the members of exported namespaces, level by level. */
  private void claimAll(boolean withoutValue) {
    List<Holder> level = new ArrayList<>();
    for (BoundEntry entry : entries) {
      Symbol module = entry.module;
      if (module != null) {
        level.add(new Holder(entry, module, List.of()));
        Symbol assigned =
            module.assignment == null
                ? null
                : entry.program.resolver.assigned(Target.of(module)).symbol();
        if (assigned != null) {
          level.add(new Holder(entry, assigned, List.of()));
        }
      }
    }
    Set<Symbol> opened = new HashSet<>();
    while (!level.isEmpty()) {
      List<Holder> next = new ArrayList<>();
      for (Holder holder : level) {
        if (holder.path().isEmpty() && holder.symbol() != holder.entry().module) {
          Home home =
              homes.computeIfAbsent(
                  holder.symbol(),
                  unused -> new Home(holder.entry(), new ArrayList<>(List.of(List.of())), true));
          if (home.entry() != holder.entry()) {
            continue;
          }
        }
        claimMembers(holder, withoutValue, opened, next);
      }
      level = next;
    }
  }

  private void claimMembers(
      Holder holder, boolean withoutValue, Set<Symbol> opened, List<Holder> next) {
    BoundEntry entry = holder.entry();
    NameResolver resolver = entry.program.resolver;
    Map<String, ExportTables.Offer> offers = entry.offersOf(holder.symbol());
    List<String> names =
        offers.keySet().stream()
            .sorted(
                Comparator.comparing(
                        (String name) ->
                            !Identifiers.isIdentifierName(name) || name.equals("default"))
                    .thenComparing(name -> name))
            .toList();
    for (String name : names) {
      Target target = resolver.settle(Objects.requireNonNull(offers.get(name)));
      Symbol symbol = target.symbol();
      boolean nameable = holder.path().isEmpty() || Identifiers.isIdentifierName(name);
      if (symbol == null
          || !nameable
          || (!withoutValue && target.typeOnly() && resolver.hasValue(target))) {
        continue;
      }
      List<String> path = Stream.concat(holder.path().stream(), Stream.of(name)).toList();
      Home home =
          homes.computeIfAbsent(symbol, unused -> new Home(entry, new ArrayList<>(), false));
      if (home.entry() != entry) {
        continue;
      }
      if (home.paths().isEmpty() || (!withoutValue && home.paths().get(0).size() == path.size())) {
        home.paths().add(path);
      }
      Symbol namespace = resolver.namespaceOf(symbol);
      if (namespace != null && entryLike(symbol, entry.program) == null && opened.add(namespace)) {
        next.add(new Holder(entry, namespace, path));
      }
    }
  }
}
