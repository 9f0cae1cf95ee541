package dev.apisnapshot.internal.crosscheck;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.DeclarationSurface.Exports;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import dev.apisnapshot.internal.syntax.Type;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Finds the types that exported declarations name and that no entry exports. What only such a type
 * names is left out, and so is the machinery of conditional types, which consumers never write.
 */
final class UnexportedTypes {

  private final IdentityHashMap<DeclarationSurface, Set<Entity>> exported = new IdentityHashMap<>();

  /** By name, since each entry that uses a type without a home has a copy of it. */
  private final Set<String> exportedNames = new HashSet<>();

  UnexportedTypes(List<DeclarationSurface> surfaces) {
    for (DeclarationSurface surface : surfaces) {
      if (exported.putIfAbsent(surface, Collections.newSetFromMap(new IdentityHashMap<>()))
          == null) {
        addExports(surface, surface.exports());
        surface.effects().globals().values().forEach(global -> add(surface, global.target()));
        surface.effects().modules().values().forEach(block -> addExports(surface, block.exports()));
      }
    }
  }

  private void addExports(DeclarationSurface surface, Exports exports) {
    exports.named().values().forEach(export -> add(surface, export.target()));
    Export assignment = exports.assignment();
    if (assignment != null) {
      add(surface, assignment.target());
    }
  }

  private void add(DeclarationSurface surface, Name name) {
    Entity found = surface.entityOf(name);
    if (found == null || !exportedBy(surface).add(found)) {
      return;
    }
    exportedNames.add(found.name());
    if (found.namespace() != null) {
      found.namespace().members().values().forEach(it -> add(surface, it.target()));
    }
    for (Declaration.Alias alias : found.parts(Declaration.Alias.class)) {
      // `export type A = B` gives B a name.
      if (alias.type() instanceof Type.Reference it
          && it.arguments().stream().allMatch(UnexportedTypes::isParameter)) {
        add(surface, it.name());
      }
    }
  }

  private static boolean isParameter(Type type) {
    return type instanceof Type.Reference it && it.name().root() instanceof Name.Local;
  }

  private Set<Entity> exportedBy(DeclarationSurface surface) {
    return Objects.requireNonNull(exported.get(surface));
  }

  /** Returns the names for one of the surfaces, sorted. */
  SortedSet<String> in(DeclarationSurface surface) {
    SortedSet<String> names = new TreeSet<>();
    TreeRewriter visitor =
        new TreeRewriter() {
          @Override
          public Type type(Type type) {
            return type instanceof Type.Conditional ? type : super.type(type);
          }

          @Override
          protected Name name(Name name, Meanings meaning) {
            Entity found = meaning.type() ? surface.entityOf(name) : null;
            if (found != null && !exportedNames.contains(found.name())) {
              names.add(found.name());
            }
            return name;
          }
        };
    exportedBy(surface).forEach(entity -> entity.parts().forEach(visitor::declaration));
    return names;
  }
}
