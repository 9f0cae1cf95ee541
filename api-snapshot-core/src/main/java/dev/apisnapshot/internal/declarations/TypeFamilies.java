package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Sorts types coarsely, into strings, lists, objects and so on, to tell which are surely apart. */
final class TypeFamilies {
  /** The family of a type that is computed, or declared elsewhere. */
  private static final String UNKNOWN = "?";

  private final List<Entity> entities;
  private final IdentityHashMap<Type, Set<String>> known = new IdentityHashMap<>(0);

  TypeFamilies(List<Entity> entities) {
    this.entities = entities;
  }

  /** Returns whether the one might stand for the other. */
  boolean overlap(Type one, Type other) {
    Set<String> first = of(one);
    Set<String> second = of(other);
    return first.contains(UNKNOWN)
        || second.contains(UNKNOWN)
        || !Collections.disjoint(first, second);
  }

  private Set<String> of(Type type) {
    Set<String> families = known.get(type);
    if (families == null) {
      families = new HashSet<>();
      add(type, families, new HashSet<>());
      // Two types that may both be left out are not alike for that.
      families.removeAll(Set.of("null", "undefined"));
      known.put(type, families);
    }
    return families;
  }

  private void add(Type type, Set<String> families, Set<Name> seen) {
    if (type instanceof Type.Union it) {
      it.arms().forEach(arm -> add(arm, families, seen));
    } else if (!(type instanceof Type.Reference it)) {
      families.add(ofUnnamed(type));
    } else if (it.name().root() instanceof Name.Declared root && it.name().path().isEmpty()) {
      List<Declaration.Alias> aliases = entities.get(root.index()).parts(Declaration.Alias.class);
      if (aliases.isEmpty()) {
        families.add("object");
      } else if (!it.arguments().isEmpty()) {
        families.add(aliases.get(0).type() instanceof Type.FunctionType ? "function" : UNKNOWN);
      } else if (seen.add(it.name())) {
        add(aliases.get(0).type(), families, seen);
      }
    } else if (it.name().root() instanceof Name.Local) {
      families.add("type parameter");
    } else {
      families.add(it.name().root() instanceof Name.Global ? "object" : UNKNOWN);
    }
  }

  private static String ofUnnamed(Type type) {
    if (type instanceof Type.Keyword it) {
      return switch (it.word()) {
        case "true", "false" -> "boolean";
        case "unknown" -> "any";
        default -> it.word();
      };
    }
    if (type instanceof Type.StringLiteral || type instanceof Type.Template) {
      return "string";
    }
    if (type instanceof Type.NumberLiteral) {
      return "number";
    }
    if (type instanceof Type.ArrayOf
        || type instanceof Type.Tuple
        || type instanceof Type.Readonly) {
      return "list";
    }
    if (type instanceof Type.FunctionType || type instanceof Type.ConstructorType) {
      return "function";
    }
    return type instanceof Type.ObjectType || type instanceof Type.Mapped ? "object" : UNKNOWN;
  }
}
