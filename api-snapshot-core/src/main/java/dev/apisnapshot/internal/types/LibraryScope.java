package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Statement;
import dev.apisnapshot.internal.syntax.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The definitions of TypeScript's library. Its files import nothing, so names are bound as they are
 * met.
 */
final class LibraryScope implements NameScope {
  private record Written(Statement statement, NameScope scope) {}

  /** A namespace, or a file with names of its own. */
  private final class Block implements NameScope {
    private final NameScope outer;
    private final Map<String, List<Written>> written = new LinkedHashMap<>();
    private final Map<String, Definition> defined = new HashMap<>();

    Block(NameScope outer) {
      this.outer = outer;
    }

    void add(List<Statement> statements) {
      statements.forEach(
          statement ->
              written
                  .computeIfAbsent(nameOf(statement), unused -> new ArrayList<>())
                  .add(new Written(statement, this)));
    }

    @Override
    public Location locate(Name name, boolean isValue) {
      String text = rootOf(name);
      List<Written> parts = written.get(text);
      return parts == null
          ? outer.locate(name, isValue)
          : defined
              .computeIfAbsent(text, unused -> define(text, parts))
              .below(name.path(), isValue);
    }
  }

  private final Map<String, Optional<Definition>> globals = new HashMap<>();
  private @Nullable Map<String, List<Written>> fromModules;

  @Nullable Definition global(String name) {
    return globals.computeIfAbsent(name, this::defineGlobal).orElse(null);
  }

  @Override
  public Location locate(Name name, boolean isValue) {
    if (rootOf(name).equals("globalThis") && !name.path().isEmpty()) {
      return locate(
          Name.of(new Name.Global(name.path().get(0)), name.path().subList(1, name.path().size())),
          isValue);
    }
    Definition global = global(rootOf(name));
    return global == null ? new Beyond(this, name) : global.below(name.path(), isValue);
  }

  private Optional<Definition> defineGlobal(String name) {
    List<Written> parts = new ArrayList<>();
    LibraryText.get()
        .statements(name)
        .forEach(statement -> parts.add(new Written(statement, this)));
    parts.addAll(fromModules().getOrDefault(name, List.of()));
    return parts.isEmpty() ? Optional.empty() : Optional.of(define(name, parts));
  }

  private Map<String, List<Written>> fromModules() {
    if (fromModules == null) {
      fromModules = new HashMap<>();
      for (List<Statement> module : LibraryText.get().modules()) {
        Block own = new Block(this);
        own.add(module);
        for (Statement statement : module) {
          for (Statement global :
              statement instanceof Statement.GlobalBlock it ? it.body() : List.<Statement>of()) {
            fromModules
                .computeIfAbsent(nameOf(global), unused -> new ArrayList<>())
                .add(new Written(global, own));
          }
        }
      }
    }
    return fromModules;
  }

  private Definition define(String name, List<Written> written) {
    List<Definition.Part> parts = new ArrayList<>();
    Block body = new Block(written.get(0).scope());
    for (Written one : written) {
      if (one.statement() instanceof Statement.Declare it) {
        parts.add(new Definition.Part(it.declaration(), one.scope()));
      } else if (one.statement() instanceof Statement.Namespace it) {
        body.add(it.body());
      }
    }
    Map<String, Definition.Link> members = new LinkedHashMap<>();
    for (String member : body.written.keySet()) {
      members.put(
          member,
          new Definition.Link(
              body, new Export(Name.of(new Name.Identifier(member), List.of()), false, Tags.NONE)));
    }
    return new Definition(
        name,
        name,
        Definition.Provider.LIBRARY,
        parts,
        members.isEmpty() ? null : members,
        Tags.NONE);
  }

  private static String nameOf(Statement statement) {
    return statement instanceof Statement.Declare it
        ? it.name()
        : statement instanceof Statement.Namespace space ? space.name() : "";
  }

  private static String rootOf(Name name) {
    return name.root() instanceof Name.Identifier it
        ? it.text()
        : name.root() instanceof Name.Global global ? global.text() : "";
  }
}
