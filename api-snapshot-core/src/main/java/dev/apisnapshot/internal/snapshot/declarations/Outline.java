package dev.apisnapshot.internal.snapshot.declarations;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.DeclarationSurface.Exports;
import dev.apisnapshot.internal.syntax.Identifiers;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides where each entity is printed: inside the one namespace or block that exports it, or else
 * at the top, from where export lists pass it on.
 */
final class Outline {
  /** Words that have a meaning of their own in some places where a type may stand. */
  private static final Set<String> CONTEXTUAL = Set.of("abstract", "as", "asserts");

  /** The braces of a namespace or block. */
  static final class Body {
    /** The index of the namespace's entity, or -1 for a block. */
    final int owner;

    /** The name of a module block. */
    final @Nullable String specifier;

    /** The names that are declared between the braces. */
    final Set<String> declared = new HashSet<>();

    private Body(int owner, @Nullable String specifier) {
      this.owner = owner;
      this.specifier = specifier;
    }
  }

  /** The body in which an entity is declared, and its name there. */
  record Nest(Body body, String name) {}

  final Body globals = new Body(-1, null);

  private final DeclarationSurface surface;
  private final Map<Integer, Body> namespaces = new HashMap<>();
  private final Map<String, Body> modules = new HashMap<>();
  private final Map<Integer, Nest> nests = new HashMap<>();
  private final Set<Integer> exported = new HashSet<>();
  private final Set<Integer> referenced = new HashSet<>();

  Outline(DeclarationSurface surface) {
    this.surface = surface;
    offer(surface.exports(), null);
    surface.effects().globals().forEach((name, export) -> offer(name, export, globals));
    surface
        .effects()
        .modules()
        .forEach((specifier, block) -> offer(block.exports(), module(specifier)));
    for (int i = 0; i < surface.entities().size(); i++) {
      DeclarationSurface.Namespace namespace = surface.entities().get(i).namespace();
      if (namespace != null) {
        Body body = namespace(i);
        namespace.members().forEach((name, export) -> offer(name, export, body));
      }
    }
    if (!surface.effects().globals().isEmpty() || !modules.isEmpty()) {
      findReferences();
    }
    for (int i = 0; i < surface.entities().size(); i++) {
      if (isUnnameable(i)) {
        nests.remove(i);
      }
    }
    nests.values().forEach(nest -> nest.body().declared.add(nest.name()));
  }

  /** Returns whether a declaration or import may take the name. */
  static boolean isDeclarable(String name, boolean asType) {
    return Identifiers.isIdentifierName(name)
        && !Identifiers.isReservedWord(name)
        && !name.equals("undefined")
        && !name.equals("globalThis")
        && !(asType
            && (CONTEXTUAL.contains(name)
                || Identifiers.startsOtherType(name, /* qualifies= */ false)));
  }

  static boolean isType(Entity entity) {
    return entity.parts().stream().anyMatch(part -> Meanings.of(part).type());
  }

  Body namespace(int entity) {
    return namespaces.computeIfAbsent(entity, unused -> new Body(entity, null));
  }

  Body module(String specifier) {
    return modules.computeIfAbsent(specifier, unused -> new Body(-1, specifier));
  }

  @Nullable Nest nest(int entity) {
    return nests.get(entity);
  }

  /** Returns the entity that an export declares in place, or -1 if it passes one on. */
  int nestedBy(Export export) {
    return nests.containsKey(export.entity()) ? export.entity() : -1;
  }

  /** Returns the bodies around an entity, innermost first. */
  List<Body> around(int entity) {
    List<Body> bodies = new ArrayList<>();
    for (Nest nest = nests.get(entity); nest != null; nest = nests.get(nest.body().owner)) {
      bodies.add(nest.body());
    }
    return bodies;
  }

  private void offer(Exports exports, @Nullable Body body) {
    exports.named().forEach((name, export) -> offer(name, export, body));
    if (exports.assignment() != null) {
      offer("", exports.assignment(), null);
    }
  }

  private void offer(String name, Export export, @Nullable Body body) {
    if (!(export.target().root() instanceof Name.Declared it)) {
      return;
    }
    Entity entity = surface.entityOf(export.target());
    if (entity == null) {
      referenced.add(it.index());
    } else if (!exported.add(it.index())) {
      nests.remove(it.index());
    } else if (body != null
        && !export.typeOnly()
        && export.tags().isEmpty()
        && entity.imported() == null
        && (body == globals || isDeclarable(name, isType(entity)))) {
      nests.put(it.index(), new Nest(body, name));
    }
  }

  private void findReferences() {
    TreeRewriter finder =
        new TreeRewriter() {
          @Override
          protected Name name(Name name, Meanings meaning) {
            if (name.root() instanceof Name.Declared it) {
              referenced.add(it.index());
            }
            return name;
          }
        };
    surface.entities().forEach(entity -> entity.parts().forEach(finder::declaration));
  }

  /** No name leads into a block, nor into namespaces that hold each other. */
  private boolean isUnnameable(int entity) {
    Set<Integer> passed = new HashSet<>();
    for (Nest nest = nests.get(entity); nest != null; nest = nests.get(nest.body().owner)) {
      int owner = nest.body().owner;
      if (owner < 0) {
        return referenced.contains(entity);
      }
      if (!passed.add(owner)) {
        return passed.contains(entity);
      }
    }
    return false;
  }
}
