package dev.apisnapshot.internal.surface;

import dev.apisnapshot.internal.surface.DeclarationSurface.Effects;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.DeclarationSurface.Exports;
import dev.apisnapshot.internal.surface.DeclarationSurface.Namespace;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the ignored exports and members out of a declaration surface. An ignored export that is
 * still used becomes internal, and so stays guarded where it is used.
 */
public final class DeclarationIgnoring {
  /** The library's types that have the members of their argument. */
  private static final Set<Name.Root> SAME_MEMBERS =
      Set.of(new Name.Global("Readonly"), new Name.Global("Partial"), new Name.Global("Required"));

  /** The patterns at some place in a module or in the global scope. */
  private record Place(String scope, IgnoredNames ignored) {
    Place below(String name) {
      return new Place(scope, ignored.below(name));
    }
  }

  private record Visit(int entity, Place place) {}

  private final List<Entity> entities;
  private final NeededNames needed;
  private final List<Visit> visits = new ArrayList<>();
  private final Set<Integer> exported = new HashSet<>();
  private final Map<Entity, Integer> copies = new HashMap<>();
  private final Set<Visit> open = new HashSet<>();

  private DeclarationIgnoring(DeclarationSurface surface, NeededNames needed) {
    this.entities = new ArrayList<>(surface.entities());
    this.needed = needed;
  }

  /** Returns the very same surface if nothing in it is ignored. */
  public static DeclarationSurface apply(
      DeclarationSurface surface, String specifier, IgnoredNames ignored, NeededNames needed) {
    return new DeclarationIgnoring(surface, needed).edit(surface, specifier, ignored);
  }

  private DeclarationSurface edit(
      DeclarationSurface surface, String specifier, IgnoredNames ignored) {
    Exports exports = exports(surface.exports(), new Place(specifier, ignored));
    Effects effects =
        surface
            .effects()
            .with(
                table(surface.effects().globals(), new Place(NeededNames.GLOBAL_SCOPE, ignored)),
                (module, block) -> exports(block, new Place(module, ignored)));
    DeclarationSurface edited =
        new DeclarationSurface(entities, exports, effects, surface.script());
    edited.offered().forEach(export -> addWithMembers(export.entity(), exported));
    // The list grows while it is walked.
    for (int i = 0; i < visits.size(); i++) {
      int index = visits.get(i).entity();
      Entity entity = withoutMembers(index, visits.get(i).place());
      entities.set(index, entity);
    }
    return edited.equals(surface) ? surface : Reachable.partOf(edited);
  }

  private Exports exports(Exports exports, Place place) {
    Export assignment = exports.assignment();
    if (assignment != null) {
      enter(assignment, new Place(place.scope(), place.ignored().inAssignedValue()));
    }
    return new Exports(table(exports.named(), place), exports.stars(), assignment);
  }

  private SortedMap<String, Export> table(SortedMap<String, Export> exports, Place place) {
    SortedMap<String, Export> kept = new TreeMap<>(exports);
    kept.keySet()
        .removeIf(name -> place.ignored().covers(name) && !needed.has(place.scope(), name));
    kept.forEach((name, export) -> enter(export, place.below(name)));
    return kept;
  }

  /** Members wait until all namespaces are done, since only then is it known what is internal. */
  private void enter(Export export, Place place) {
    int index = export.entity();
    if (index >= 0 && !place.ignored().isEmpty()) {
      visits.add(new Visit(index, place));
      SortedMap<String, Export> members = table(entities.get(index).members(), place);
      Entity entity = entities.get(index);
      entities.set(index, with(entity, entity.parts(), members));
    }
  }

  private void addWithMembers(int index, Set<Integer> found) {
    if (index >= 0 && found.add(index)) {
      entities.get(index).members().values().forEach(it -> addWithMembers(it.entity(), found));
    }
  }

  private static Entity with(
      Entity entity, List<Declaration> parts, SortedMap<String, Export> members) {
    // A merged part that held only ignored members may go with them.
    Namespace namespace = entity.namespace();
    boolean isClass = !entity.parts(Declaration.ClassDeclaration.class).isEmpty();
    return new Entity(
        entity.name(),
        parts.stream().filter(part -> !isClass || !isEmptyInterface(part)).toList(),
        namespace == null || (members.isEmpty() && namespace.tags().isEmpty() && !parts.isEmpty())
            ? null
            : new Namespace(namespace.tags(), members),
        entity.imported());
  }

  private static boolean isEmptyInterface(Declaration part) {
    return part instanceof Declaration.Interface it
        && it.members().isEmpty()
        && it.bases().isEmpty()
        && it.typeParameters().stream().allMatch(parameter -> parameter.defaultType() == null)
        && it.doc().tags().isEmpty();
  }

  private Entity withoutMembers(int index, Place place) {
    Entity entity = entities.get(index);
    MemberEdit edit = new MemberEdit(index, place);
    return with(entity, entity.parts().stream().map(edit::declaration).toList(), entity.members());
  }

  /**
   * Returns the name of a copy without the ignored members, for an internal base or type. Its other
   * users keep the original. An export is left alone: its members go by its own name.
   */
  private Name trimmed(Name name, Place place) {
    if (!(name.root() instanceof Name.Declared it)
        || !name.path().isEmpty()
        || exported.contains(it.index())
        || place.ignored().isEmpty()
        || !open.add(new Visit(it.index(), place))) {
      return name;
    }
    Entity original = entities.get(it.index());
    SortedMap<String, Export> members = new TreeMap<>(original.members());
    members.keySet().removeIf(place.ignored()::covers);
    members.replaceAll(
        (key, old) ->
            new Export(trimmed(old.target(), place.below(key)), old.typeOnly(), old.tags()));
    Entity copy = with(original, withoutMembers(it.index(), place).parts(), members);
    open.remove(new Visit(it.index(), place));
    if (copy.equals(original)) {
      return name;
    }
    int index = copies.computeIfAbsent(copy, unused -> entities.size());
    if (index == entities.size()) {
      entities.add(copy);
    }
    return Name.of(new Name.Declared(index), List.of());
  }

  /** Edits the members that one entity declares, inherits, or has by its type. */
  private final class MemberEdit {
    private final int owner;
    private final Place place;

    MemberEdit(int owner, Place place) {
      this.owner = owner;
      this.place = place;
    }

    Declaration declaration(Declaration part) {
      if (part instanceof Declaration.ClassDeclaration it) {
        return new Declaration.ClassDeclaration(
            it.doc(),
            it.isAbstract(),
            it.typeParameters(),
            it.base() == null ? null : type(it.base()),
            it.implemented().stream().map(this::reference).toList(),
            members(it.members()));
      }
      if (part instanceof Declaration.Interface it) {
        return new Declaration.Interface(
            it.doc(),
            it.typeParameters(),
            it.bases().stream().map(this::reference).toList(),
            members(it.members()));
      }
      if (part instanceof Declaration.Alias it) {
        return new Declaration.Alias(it.doc(), it.typeParameters(), type(it.type()));
      }
      if (part instanceof Declaration.Variable it && it.type() != null) {
        return new Declaration.Variable(it.doc(), it.binding(), type(it.type()), it.initializer());
      }
      if (part instanceof Declaration.Enumeration it) {
        return new Declaration.Enumeration(
            it.doc(),
            it.isConst(),
            it.members().stream().filter(member -> !drops(member.name())).toList());
      }
      return part;
    }

    private boolean drops(@Nullable String name) {
      return name != null
          && place.ignored().covers(name)
          && !needed.hasMember(entities.get(owner).name(), name);
    }

    private List<Member> members(List<Member> members) {
      return members.stream()
          .filter(member -> !drops(NeededNames.nameOf(member)))
          .map(this::member)
          .toList();
    }

    private Member member(Member member) {
      String name = NeededNames.nameOf(member);
      if (name == null || !(member instanceof Member.Property it) || it.type() == null) {
        return member;
      }
      if (name.equals("getInstance") && it.modifiers().contains(Modifier.STATIC)) {
        visitNested(it.type());
      }
      Type type = new MemberEdit(owner, place.below(name)).type(it.type());
      return new Member.Property(
          it.doc(), it.modifiers(), it.key(), it.optional(), type, it.initializer());
    }

    private Type type(Type type) {
      if (place.ignored().isEmpty()) {
        return type;
      }
      if (type instanceof Type.ObjectType it) {
        return new Type.ObjectType(members(it.members()));
      }
      if (type instanceof Type.Intersection it) {
        return new Type.Intersection(types(it.parts()));
      }
      if (type instanceof Type.Union it) {
        return new Type.Union(types(it.arms()));
      }
      if (type instanceof Type.Query it) {
        return new Type.Query(trimmed(it.name(), place), it.arguments());
      }
      if (type instanceof Type.Mixin it) {
        visitNested(it.function());
      }
      return type instanceof Type.Reference it ? reference(it) : type;
    }

    /** A singleton may keep its members in classes of its own namespace, which the type names. */
    private void visitNested(Type type) {
      Set<Integer> nested = new HashSet<>();
      addWithMembers(owner, nested);
      new TreeRewriter() {
        @Override
        protected Name name(Name name, Meanings meaning) {
          if (name.root() instanceof Name.Declared it
              && it.index() != owner
              && nested.contains(it.index())
              && !visits.contains(new Visit(it.index(), place))) {
            visits.add(new Visit(it.index(), place));
            entities.get(it.index()).parts(Declaration.ClassDeclaration.class).stream()
                .flatMap(part -> Stream.ofNullable(part.base()))
                .forEach(base -> type(base instanceof Type.Mixin mixin ? mixin.function() : base));
          }
          return name;
        }
      }.type(type);
    }

    private Type.Reference reference(Type.Reference type) {
      return new Type.Reference(
          trimmed(type.name(), place),
          SAME_MEMBERS.contains(type.name().root()) ? types(type.arguments()) : type.arguments());
    }

    private List<Type> types(List<Type> types) {
      return types.stream().map(this::type).toList();
    }
  }
}
