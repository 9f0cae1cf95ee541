package dev.apisnapshot.internal.crosscheck;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.DeclarationSurface.Namespace;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows declared names through namespaces and other entries, to tell which must exist. */
final class RequiredValues {
  /** An entity, with the surface whose indexes its names use. */
  record Found(DeclarationSurface surface, Entity entity) {}

  private final Map<String, DeclarationSurface> bySpecifier;

  /** Takes the package's surfaces under one loader. */
  RequiredValues(Map<String, DeclarationSurface> bySpecifier) {
    this.bySpecifier = bySpecifier;
  }

  /** Returns what a name stands for, or null if it is a dependency's, a global or a property. */
  @Nullable Found find(DeclarationSurface surface, Name name) {
    return find(surface, name, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private @Nullable Found find(DeclarationSurface surface, Name name, Set<Export> following) {
    List<String> path = name.path();
    Found found = null;
    if (name.root() instanceof Name.Declared it) {
      found = new Found(surface, surface.entities().get(it.index()));
    } else if (name.root() instanceof Name.Imported it) {
      DeclarationSurface home = bySpecifier.get(it.module().specifier());
      if (home != null && home.exports().assignment() != null) {
        found = follow(home, home.exports().assignment(), following);
      } else if (home != null && !path.isEmpty()) {
        found = follow(home, home.exports().named().get(path.get(0)), following);
        path = path.subList(1, path.size());
      }
    }
    for (String step : path) {
      if (found == null) {
        return null;
      }
      found = follow(found.surface(), membersOf(found.entity()).get(step), following);
    }
    return found;
  }

  private @Nullable Found follow(
      DeclarationSurface surface, @Nullable Export export, Set<Export> following) {
    if (export == null || !following.add(export)) {
      return null;
    }
    Found found = find(surface, export.target(), following);
    following.remove(export);
    return found;
  }

  static Map<String, Export> membersOf(Entity entity) {
    Namespace namespace = entity.namespace();
    return namespace == null ? Map.of() : namespace.members();
  }

  /** Returns whether the export is certain to need a value at run time. */
  boolean isValue(DeclarationSurface surface, Export export) {
    return isValue(surface, export, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private boolean isValue(DeclarationSurface surface, Export export, Set<Export> seen) {
    if (export.typeOnly() || !seen.add(export)) {
      return false;
    }
    Found found = find(surface, export.target());
    if (found != null) {
      return found.entity().parts().stream().anyMatch(RequiredValues::isEmitted)
          || anyValue(found.surface(), membersOf(found.entity()), seen);
    }
    // `export * as name` of another entry
    DeclarationSurface whole =
        export.target().root() instanceof Name.Imported it && export.target().path().isEmpty()
            ? bySpecifier.get(it.module().specifier())
            : null;
    return whole != null && anyValue(whole, whole.exports().named(), seen);
  }

  private boolean anyValue(
      DeclarationSurface surface, Map<String, Export> exports, Set<Export> seen) {
    return exports.values().stream().anyMatch(member -> isValue(surface, member, seen));
  }

  private static boolean isEmitted(Declaration part) {
    return part instanceof Declaration.Enumeration it ? !it.isConst() : Meanings.of(part).value();
  }
}
