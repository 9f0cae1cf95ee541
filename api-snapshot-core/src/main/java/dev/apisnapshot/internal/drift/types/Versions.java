package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.types.Declared;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Definition.Link;
import dev.apisnapshot.internal.types.EntryScope;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.NameScope;
import dev.apisnapshot.internal.types.Terms;
import dev.apisnapshot.internal.types.TypeSystem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The entries of both versions in one type system, and where each definition stands. */
final class Versions {
  /** A definition's entry, and what the entry's surface says of it. */
  record Home(String subpath, EntryScope scope, Entity entity) {}

  final TypeSystem system;
  final Terms terms;

  /** By subpath, in the order in which entries are homes. */
  final Map<String, EntryScope> before;

  final Map<String, EntryScope> after;
  private final Map<Definition, Home> homes = new HashMap<>();
  private final Map<Definition, Boolean> nominal = new HashMap<>();

  Versions(TypeSystem system, Map<String, EntryScope> before, Map<String, EntryScope> after) {
    this.system = system;
    this.terms = system.terms();
    this.before = before;
    this.after = after;
    for (Map<String, EntryScope> version : List.of(before, after)) {
      version.forEach(
          (subpath, scope) -> {
            for (int i = 0; i < scope.definitions().size(); i++) {
              homes.put(
                  scope.definitions().get(i),
                  new Home(subpath, scope, scope.surface().entities().get(i)));
            }
          });
    }
  }

  /** Returns the home of one of the package's own definitions. */
  Home home(Definition definition) {
    return Objects.requireNonNull(homes.get(definition));
  }

  /**
   * Returns the definition that an export is as a whole, or null if it is none of the package's.
   */
  static @Nullable Definition definitionOf(Link link) {
    for (boolean isValue : List.of(false, true)) {
      if (link.locate(isValue) instanceof NameScope.Inside it
          && it.path().isEmpty()
          && isOwn(it.definition())) {
        return it.definition();
      }
    }
    return null;
  }

  static boolean isOwn(Definition definition) {
    return definition.provider() == Definition.Provider.PACKAGE;
  }

  /** Returns whether only the package makes values of a class or interface, and its subclasses. */
  boolean isNominal(Definition definition) {
    Boolean known = nominal.putIfAbsent(definition, false);
    if (known != null) {
      return known;
    }
    Declared declared = system.declared(definition);
    boolean branded =
        (declared.instance() != null
                && ((Form.Structure) declared.instance().form())
                    .fields().stream().anyMatch(it -> it.kind() == Field.Kind.BRAND))
            || declared.bases().stream()
                .anyMatch(
                    base -> base.form() instanceof Form.Reference it && isNominal(it.definition()));
    nominal.put(definition, branded);
    return branded;
  }
}
