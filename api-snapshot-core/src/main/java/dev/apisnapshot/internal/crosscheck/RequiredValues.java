package dev.apisnapshot.internal.crosscheck;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Definition.Link;
import dev.apisnapshot.internal.types.EntryScope;
import dev.apisnapshot.internal.types.InstalledTypes;
import dev.apisnapshot.internal.types.NameScope;
import dev.apisnapshot.internal.types.TypeSystem;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which of the names that a package declares under one loader must exist at run time. */
final class RequiredValues {
  /** A cross-check asks nothing that a dependency's declarations would answer. */
  private final TypeSystem system = new TypeSystem(InstalledTypes.NONE);

  private final Map<String, EntryScope> bySpecifier = new HashMap<>();

  RequiredValues(String packageName, Map<String, DeclarationSurface> bySubpath) {
    system
        .add(packageName, bySubpath)
        .forEach(
            (subpath, scope) ->
                bySpecifier.put(DeclarationSurface.specifier(packageName, subpath), scope));
  }

  TypeSystem system() {
    return system;
  }

  EntryScope scopeOf(String specifier) {
    return Objects.requireNonNull(bySpecifier.get(specifier));
  }

  /** Returns what an export stands for, or null if it is a dependency's, a global or a property. */
  static @Nullable Definition definitionOf(Link link) {
    return link.locate(true) instanceof NameScope.Inside it && it.path().isEmpty()
        ? it.definition()
        : null;
  }

  /** Returns whether the export is certain to need a value at run time. */
  boolean isValue(Link link) {
    return isValue(link, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private boolean isValue(Link link, Set<Export> seen) {
    if (link.export().typeOnly() || !seen.add(link.export())) {
      return false;
    }
    Definition definition = definitionOf(link);
    if (definition != null) {
      return definition.declarations(Declaration.class).stream().anyMatch(RequiredValues::isEmitted)
          || anyValue(definition.members(), seen);
    }
    // `export * as name` of another entry
    Name target = link.export().target();
    EntryScope whole =
        target.root() instanceof Name.Imported it && target.path().isEmpty()
            ? bySpecifier.get(it.module().specifier())
            : null;
    return whole != null && anyValue(whole.links(whole.surface().exports().named()), seen);
  }

  private boolean anyValue(Map<String, Link> exports, Set<Export> seen) {
    return exports.values().stream().anyMatch(member -> isValue(member, seen));
  }

  private static boolean isEmitted(Declaration part) {
    return part instanceof Declaration.Enumeration it ? !it.isConst() : Meanings.of(part).value();
  }
}
