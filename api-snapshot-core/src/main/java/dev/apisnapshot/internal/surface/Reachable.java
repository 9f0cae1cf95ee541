package dev.apisnapshot.internal.surface;

import dev.apisnapshot.internal.surface.DeclarationSurface.Effects;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.DeclarationSurface.Exports;
import dev.apisnapshot.internal.surface.DeclarationSurface.Namespace;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Copies the entities that a surface's exports and effects reach, and numbers them anew. */
final class Reachable extends TreeRewriter {
  private final List<Integer> reached = new ArrayList<>();
  private final Map<Integer, Integer> newIndexes = new HashMap<>();

  private Reachable() {}

  static DeclarationSurface partOf(DeclarationSurface surface) {
    return new Reachable().copy(surface);
  }

  private DeclarationSurface copy(DeclarationSurface surface) {
    Exports exports = exports(surface.exports());
    Effects effects =
        surface
            .effects()
            .with(table(surface.effects().globals()), (specifier, block) -> exports(block));
    List<Entity> entities = new ArrayList<>();
    // The list grows while it is walked.
    for (int i = 0; i < reached.size(); i++) {
      Entity entity = surface.entities().get(reached.get(i));
      Namespace namespace = entity.namespace();
      entities.add(
          new Entity(
              entity.name(),
              each(entity.parts(), this::declaration),
              namespace == null
                  ? null
                  : new Namespace(namespace.tags(), table(namespace.members())),
              entity.imported()));
    }
    return new DeclarationSurface(entities, exports, effects, surface.script());
  }

  private Exports exports(Exports exports) {
    Export assignment = exports.assignment();
    return new Exports(
        table(exports.named()), exports.stars(), assignment == null ? null : export(assignment));
  }

  private SortedMap<String, Export> table(SortedMap<String, Export> exports) {
    SortedMap<String, Export> copy = new TreeMap<>(exports);
    copy.replaceAll((name, export) -> export(export));
    return copy;
  }

  private Export export(Export export) {
    return new Export(name(export.target(), Meanings.ALL), export.typeOnly(), export.tags());
  }

  @Override
  protected Name name(Name name, Meanings meaning) {
    if (!(name.root() instanceof Name.Declared old)) {
      return name;
    }
    int index = newIndexes.computeIfAbsent(old.index(), unused -> reached.size());
    if (index == reached.size()) {
      reached.add(old.index());
    }
    return Name.of(new Name.Declared(index), name.path());
  }
}
