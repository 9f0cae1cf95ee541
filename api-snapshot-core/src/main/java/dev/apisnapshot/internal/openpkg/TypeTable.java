package dev.apisnapshot.internal.openpkg;

import dev.apisnapshot.internal.snapshot.declarations.TypeText;
import dev.apisnapshot.internal.surface.AnnotatedSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.syntax.Identifiers;
import dev.apisnapshot.internal.syntax.LibraryGlobals;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Position;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.EntryScope;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.NameScope;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.TermSyntax;
import dev.apisnapshot.result.Diagnostic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each named type its id, and notes which are referenced and which lead nowhere. */
final class TypeTable {
  static final String LINK = "#/types/";

  /** Node.js declares these, and its declarations need not be installed. */
  private static final Set<String> NODE_GLOBALS = Set.of("Buffer", "BufferEncoding", "NodeJS");

  /**
   * A type that belongs in {@code types}: an entity, or an import that was not followed.
   *
   * @param instance null but for an instance of a generic type that holds itself
   */
  record Referenced(String id, Name name, @Nullable Term instance) {}

  private final AnnotatedSurface source;
  private final EntryScope scope;
  private final Map<Definition, Name> names = new HashMap<>();
  private final Map<Name, String> ids = new HashMap<>();
  private final Set<String> takenIds = new HashSet<>();
  private final Set<Name> referenced = new HashSet<>();
  private final Deque<Referenced> pending = new ArrayDeque<>();
  private final Map<String, Diagnostic> unresolved = new LinkedHashMap<>();
  private final Map<Term, String> instanceIds = new HashMap<>();

  /** Instances beget no further ones, or a type whose arguments grow would never end. */
  private boolean definingInstance;

  /** An exported type has the name of its export, before any other type can take that. */
  TypeTable(AnnotatedSurface source, EntryScope scope, Map<String, Export> exports) {
    this.source = source;
    this.scope = scope;
    scope
        .definitions()
        .forEach(it -> names.put(it, Name.of(new Name.Declared(names.size()), List.of())));
    for (boolean renamed : List.of(false, true)) {
      exports.forEach(
          (name, export) -> {
            Entity entity = source.surface().entityOf(export.target());
            if (entity != null
                && renamed != entity.name().equals(name)
                && Identifiers.isIdentifierName(name)
                && !name.equals("default")
                && ids.putIfAbsent(export.target(), name) == null) {
              takenIds.add(name);
            }
          });
    }
  }

  /** Returns the link to a type, or null if the name is of nothing that {@code types} can hold. */
  @Nullable String link(Name name) {
    checkResolved(name);
    Entity entity = source.surface().entityOf(name);
    boolean isType =
        entity == null
            ? name.root() instanceof Name.Imported
            : entity.parts().stream().anyMatch(part -> Meanings.of(part).type());
    if (!isType) {
      return null;
    }
    String id = idOf(name);
    if (referenced.add(name)) {
      pending.add(new Referenced(id, name, null));
    }
    return LINK + id;
  }

  /** Returns the link to an instance such as {@code Tree<string>}, or null if there can be none. */
  @Nullable String linkInstance(Term instance) {
    String id = instanceIds.get(instance);
    if (id == null && !definingInstance && instance.form() instanceof Form.Reference it) {
      id = freeId(text(instance));
      instanceIds.put(instance, id);
      pending.add(new Referenced(id, nameOf(it.definition()), instance));
    }
    return id == null ? null : LINK + id;
  }

  private String idOf(Name name) {
    return ids.computeIfAbsent(name, unused -> freeId(plainName(name)));
  }

  private String freeId(String text) {
    String plain =
        text.replaceAll("(?<=.)[^\\p{L}\\p{N}_$]+$", "").replaceAll("[^\\p{L}\\p{N}_$.]+", "_");
    String id = plain;
    for (int number = 2; !takenIds.add(id); number++) {
      id = plain + "_" + number;
    }
    return id;
  }

  private String plainName(Name name) {
    if (name.root() instanceof Name.Declared it) {
      List<String> words = new ArrayList<>(source.origins().get(it.index()).namespaces());
      words.add(source.entity(it.index()).name());
      return String.join(".", words);
    }
    boolean isWhole = name.path().isEmpty() || name.path().equals(List.of("default"));
    return isWhole && name.root() instanceof Name.Imported it
        ? it.module().specifier()
        : String.join(".", name.path());
  }

  Definition definitionOf(Name entity) {
    return scope.definitions().get(((Name.Declared) entity.root()).index());
  }

  NameScope.Location locateValue(Name name) {
    return scope.locate(name, true);
  }

  /** TypeScript's own definitions get an identifier, which no other name here has. */
  Name nameOf(Definition definition) {
    Name own = names.get(definition);
    return own != null ? own : Name.of(new Name.Identifier(definition.name()), List.of());
  }

  Type syntax(Term type) {
    return TermSyntax.inFull(type, this::nameOf);
  }

  String text(Term type) {
    return text(syntax(type));
  }

  /** Returns a type as TypeScript spells it. The types that it names count as referenced. */
  String text(Type type) {
    TreeRewriter references =
        new TreeRewriter() {
          @Override
          protected Name name(Name name, Meanings meaning) {
            if (name.root() instanceof Name.Identifier it) {
              return Name.of(new Name.Global(it.text()), name.path());
            }
            if (name.root() instanceof Name.Declared) {
              link(Name.of(name.root(), List.of()));
            } else if (meaning.type()) {
              link(name);
            } else {
              checkResolved(name);
            }
            return name;
          }
        };
    return TypeText.of(
        references.type(type), index -> idOf(Name.of(new Name.Declared(index), List.of())));
  }

  /** Notes a name that no file declares. */
  void checkResolved(Name name) {
    if (name.root() instanceof Name.Global it
        && !LibraryGlobals.has(it.text())
        && !NODE_GLOBALS.contains(it.text())
        && !it.text().equals("null")) {
      report(it.text(), name.position(), "nothing declares it", "Declare or import it.");
    } else if (name.root() instanceof Name.Imported it) {
      String specifier = it.module().specifier();
      Position position = name.position().line() > 0 ? name.position() : it.module().position();
      if (isUntyped(specifier)) {
        report(
            plainName(name),
            position,
            "no declarations are installed for '" + specifier + "'",
            "Install the package, or its @types package.");
      } else if (specifier.equals("(unresolved)")) {
        report(plainName(name), position, "its import leads nowhere", "Correct the import.");
      }
    } else if (name.root() instanceof Name.Declared it && !name.path().isEmpty()) {
      Entity owner = source.entity(it.index());
      if (owner.parts().stream().noneMatch(part -> Meanings.of(part).value())) {
        String whole = owner.name() + "." + String.join(".", name.path());
        report(whole, name.position(), "the namespace has no such member", "Declare it there.");
      }
    }
  }

  boolean isUntyped(String specifier) {
    return source.untyped().contains(specifier) && !specifier.startsWith("node:");
  }

  private void report(String name, Position position, String reason, String remedy) {
    String cause = "unresolved type '" + name + "': " + reason;
    String file = source.files().get(position);
    unresolved.putIfAbsent(
        cause,
        file == null
            ? Diagnostic.of(cause, remedy)
            : Diagnostic.at(file, position.line(), position.column(), cause, remedy));
  }

  /** Returns a referenced type that was not returned before, or null when there is none. */
  @Nullable Referenced next() {
    Referenced next = pending.poll();
    definingInstance = next != null && next.instance() != null;
    return next;
  }

  Collection<Diagnostic> unresolved() {
    return unresolved.values();
  }
}
