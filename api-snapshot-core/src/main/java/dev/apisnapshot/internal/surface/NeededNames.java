package dev.apisnapshot.internal.surface;

import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.syntax.TypeParameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names without which a package's declarations would not compile: those that one entry imports
 * from another, globals, members that a type picks by name, and members that a class or a type
 * argument must have. Ignoring one would leave its use unguarded, so it stays.
 *
 * <p>Deeper needs are not found. If a subtype narrows a property from Debuggable to Client, a
 * snapshot without Client.debug is still compared, but tsc refuses it until Debuggable.debug is
 * ignored too.
 */
public final class NeededNames {
  static final String GLOBAL_SCOPE = "(global)";
  private static final String ANY_OWNER = "";

  /** The owner is the name of an entity, a module's specifier, or one of the two constants. */
  private record Need(String owner, String name) {}

  private record Placed(DeclarationSurface surface, Entity entity) {}

  private final Set<Need> needs = new HashSet<>();

  boolean has(String owner, String name) {
    return needs.contains(new Need(owner, name));
  }

  boolean hasMember(String owner, String name) {
    return has(owner, name) || has(ANY_OWNER, name);
  }

  /** Adds what the surfaces of each specifier need, and returns whether any of it was new. */
  public boolean addFrom(Map<String, List<DeclarationSurface>> entries) {
    int before = needs.size();
    entries.values().stream()
        .flatMap(List::stream)
        .forEach(surface -> new Search(surface, entries).run());
    return needs.size() > before;
  }

  private final class Search extends TreeRewriter {
    private final DeclarationSurface surface;
    private final Map<String, List<DeclarationSurface>> entries;

    Search(DeclarationSurface surface, Map<String, List<DeclarationSurface>> entries) {
      this.surface = surface;
      this.entries = entries;
    }

    void run() {
      surface.offered().forEach(export -> name(export.target(), Meanings.ALL));
      for (Entity entity : surface.entities()) {
        entity.parts().forEach(this::declaration);
        entity.parts().forEach(this::addConstrained);
        entity.members().values().forEach(export -> name(export.target(), Meanings.ALL));
        entity.parts(Declaration.ClassDeclaration.class).forEach(it -> addOwed(entity, it));
      }
    }

    @Override
    protected Name name(Name name, Meanings meaning) {
      List<String> path = name.path();
      if (name.root() instanceof Name.Imported it) {
        path.forEach(step -> needs.add(new Need(it.module().specifier(), step)));
      } else if (name.root() instanceof Name.Global it) {
        needs.add(new Need(GLOBAL_SCOPE, it.text()));
        path.forEach(step -> needs.add(new Need(GLOBAL_SCOPE, step)));
      }
      for (int i = 0; i < path.size(); i++) {
        if (!(name.root() instanceof Name.Imported && i == 0)) {
          addMember(
              new Type.Query(Name.of(name.root(), path.subList(0, i)), List.of()), path.get(i));
        }
      }
      return name;
    }

    @Override
    public Type type(Type type) {
      if (type instanceof Type.Reference it) {
        addConstrained(it);
      } else if (type instanceof Type.Conditional it) {
        addAsked(it.checked(), surface, it.pattern());
      }
      if (type instanceof Type.IndexedAccess it) {
        literals(it.index()).forEach(key -> addMember(it.object(), key));
      } else if (type instanceof Type.Reference it && mayPick(it)) {
        it.arguments().stream()
            .skip(1)
            .flatMap(NeededNames::literals)
            .forEach(key -> addMember(it.arguments().get(0), key));
      }
      return super.type(type);
    }

    private void addConstrained(Declaration part) {
      sourcesOf(part)
          .filter(Type.Reference.class::isInstance)
          .forEach(base -> addConstrained((Type.Reference) base));
      for (TypeParameter parameter : part.typeParameters()) {
        addAsked(parameter.defaultType(), surface, parameter.constraint());
      }
    }

    /** Adds the members that a generic's constraints ask of its arguments. */
    private void addConstrained(Type.Reference type) {
      for (Placed generic : named(surface, type.name()).toList()) {
        for (Declaration part : generic.entity().parts()) {
          List<TypeParameter> parameters = part.typeParameters();
          for (int i = 0; i < Math.min(parameters.size(), type.arguments().size()); i++) {
            addAsked(type.arguments().get(i), generic.surface(), parameters.get(i).constraint());
          }
        }
      }
    }

    /** Adds the members without which one type would not fit another, which stands in home. */
    private void addAsked(@Nullable Type given, DeclarationSurface home, @Nullable Type wanted) {
      if (given == null || wanted == null) {
        return;
      }
      List<Placed> asking = lineage(named(home, wanted));
      List<Placed> owners =
          lineage(named(surface, given)).stream().filter(it -> !asking.contains(it)).toList();
      Stream.concat(membersOf(asking), writtenMembers(wanted))
          .filter(member -> !isOptional(member))
          .map(NeededNames::nameOf)
          .filter(Objects::nonNull)
          .forEach(key -> owners.forEach(it -> needs.add(new Need(it.entity().name(), key))));
    }

    /** Any generic may be like {@code Pick}; {@code Omit} takes keys that do not exist. */
    private boolean mayPick(Type.Reference type) {
      return type.arguments().size() > 1
          && !type.name().root().equals(new Name.Global("Omit"))
          && !(type.arguments().get(0) instanceof Type.Keyword it && !it.word().equals("this"));
    }

    private void addMember(Type owner, String key) {
      List<Placed> owners = lineage(named(surface, owner));
      if (owners.isEmpty()) {
        needs.add(new Need(ANY_OWNER, key));
      }
      owners.forEach(it -> needs.add(new Need(it.entity().name(), key)));
    }

    /** Adds the members that the class's interfaces and abstract bases ask of it. */
    private void addOwed(Entity entity, Declaration.ClassDeclaration declaration) {
      List<Placed> own = lineage(Stream.of(new Placed(surface, entity)));
      List<Placed> promised =
          lineage(declaration.implemented().stream().flatMap(it -> named(surface, it)));
      Stream.concat(
              membersOf(promised).filter(member -> !isOptional(member)),
              membersOf(own.subList(1, own.size()))
                  .filter(member -> member.modifiers().contains(Modifier.ABSTRACT)))
          .map(NeededNames::nameOf)
          .filter(Objects::nonNull)
          .forEach(
              key ->
                  own.stream()
                      .filter(it -> !promised.contains(it) && !isAbstractIn(it, key))
                      .forEach(it -> needs.add(new Need(it.entity().name(), key))));
    }

    /** Returns the entities, and all from which they take members. */
    private List<Placed> lineage(Stream<Placed> first) {
      Set<Entity> seen = Collections.newSetFromMap(new IdentityHashMap<>());
      List<Placed> found = new ArrayList<>(first.filter(it -> seen.add(it.entity())).toList());
      // The list grows while it is walked.
      for (int i = 0; i < found.size(); i++) {
        Placed heir = found.get(i);
        heir.entity().parts().stream()
            .flatMap(NeededNames::sourcesOf)
            .flatMap(source -> named(heir.surface(), source))
            .filter(it -> seen.add(it.entity()))
            .forEachOrdered(found::add);
      }
      return found;
    }

    private Stream<Placed> named(DeclarationSurface from, Type type) {
      if (type instanceof Type.Reference it) {
        // The arguments of a library type, such as Partial, may supply its members.
        return Stream.concat(
            named(from, it.name()),
            it.name().root() instanceof Name.Global
                ? it.arguments().stream().flatMap(argument -> named(from, argument))
                : Stream.of());
      }
      return type instanceof Type.Query it
          ? named(from, it.name())
          : armsOf(type).stream().flatMap(arm -> named(from, arm));
    }

    private Stream<Placed> named(DeclarationSurface from, Name name) {
      if (name.root() instanceof Name.Imported it && name.path().size() == 1) {
        return entries.getOrDefault(it.module().specifier(), List.of()).stream()
            .flatMap(
                home ->
                    Stream.ofNullable(home.exports().named().get(name.path().get(0)))
                        .flatMap(export -> declared(home, export.target())));
      }
      return declared(from, name);
    }
  }

  private static Stream<Placed> declared(DeclarationSurface surface, Name name) {
    return Stream.ofNullable(surface.entityOf(name)).map(entity -> new Placed(surface, entity));
  }

  private static Stream<Type> sourcesOf(Declaration part) {
    if (part instanceof Declaration.ClassDeclaration it) {
      return Stream.ofNullable(it.base());
    }
    if (part instanceof Declaration.Interface it) {
      return it.bases().stream().map(Type.class::cast);
    }
    if (part instanceof Declaration.Variable it) {
      return Stream.ofNullable(it.type());
    }
    return part instanceof Declaration.Alias it ? Stream.of(it.type()) : Stream.of();
  }

  private static Stream<Member> membersOf(List<Placed> owners) {
    return owners.stream()
        .flatMap(it -> it.entity().parts().stream())
        .flatMap(
            part ->
                part instanceof Declaration.ClassDeclaration it
                    ? it.members().stream()
                    : part instanceof Declaration.Interface shape
                        ? shape.members().stream()
                        : sourcesOf(part).flatMap(NeededNames::writtenMembers));
  }

  private static Stream<Member> writtenMembers(Type type) {
    return type instanceof Type.ObjectType it
        ? it.members().stream()
        : armsOf(type).stream().flatMap(NeededNames::writtenMembers);
  }

  private static boolean isAbstractIn(Placed owner, String key) {
    return membersOf(List.of(owner))
        .anyMatch(it -> key.equals(nameOf(it)) && it.modifiers().contains(Modifier.ABSTRACT));
  }

  private static boolean isOptional(Member member) {
    return (member instanceof Member.Property property && property.optional())
        || (member instanceof Member.Method method && method.optional());
  }

  private static List<Type> armsOf(Type type) {
    return type instanceof Type.Union union
        ? union.arms()
        : type instanceof Type.Intersection it ? it.parts() : List.of();
  }

  private static Stream<String> literals(Type type) {
    return type instanceof Type.StringLiteral it
        ? Stream.of(it.value())
        : armsOf(type).stream().flatMap(NeededNames::literals);
  }

  /** Returns null for a member that no pattern can name. */
  static @Nullable String nameOf(Member member) {
    return member instanceof Member.Keyed it && it.key() instanceof Key.Text text
        ? text.value()
        : null;
  }
}
