package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The members of an object-like type, with those that it inherits. */
final class Members {
  private static final int DEEPEST_HERITAGE = 50;
  private static final Slot.Id CONSTRUCTOR = new Slot.Id(Member.Constructor.class, false, null);

  final Map<Slot.Id, Slot> slots = new LinkedHashMap<>();

  /** The bases as written. */
  final List<Type> bases = new ArrayList<>();

  /** The ancestors that cannot be seen into, or that only their own heirs satisfy. */
  final List<Type> opaque = new ArrayList<>();

  boolean nominal;

  private final Model model;
  private final boolean withClassSide;

  private Members(Model model, boolean withClassSide) {
    this.model = model;
    this.withClassSide = withClassSide;
  }

  /** Returns a declaration's members, a class's constructors and statics included. */
  static Members ofEntity(Model model, int id, List<Type> arguments) {
    Members members = new Members(model, true);
    members.addEntity(id, arguments, 0);
    Entity entity = model.entity(id);
    // The bases of an interface that merges with the class bring no constructor.
    boolean hasBase =
        entity.parts(Declaration.ClassDeclaration.class).stream().anyMatch(it -> it.base() != null);
    if (Types.isClass(entity)
        && (!hasBase || members.opaque.stream().allMatch(base -> members.classOf(base) >= 0))) {
      members.slots.putIfAbsent(
          CONSTRUCTOR,
          new Slot(
              List.of(
                  new Member.Constructor(
                      Doc.NONE, Set.of(), new Signature(List.of(), null, List.of(), Type.ANY))),
              false));
    }
    return members;
  }

  /** Returns the members of a type, or null if they cannot all be listed. */
  static @Nullable Members ofType(Model model, Type type) {
    Members members = new Members(model, false);
    return members.addType(type, 0) ? members : null;
  }

  /** Returns whether only the package makes values of the type, and its subclasses. */
  static boolean isNominal(Model model, int id) {
    Entity entity = model.entity(id);
    // Only the plain form of compiled declarations gives an interface a private name.
    return Types.isClass(entity)
        ? ofEntity(model, id, List.of()).nominal
        : entity.parts(Declaration.Interface.class).stream()
            .flatMap(part -> part.members().stream())
            .anyMatch(Members::isPrivateName);
  }

  private static boolean isPrivateName(Member member) {
    return member instanceof Member.Keyed it && it.key() instanceof Key.Private;
  }

  private boolean addType(Type written, int depth) {
    Type type = Types.expand(model, written);
    if (depth > DEEPEST_HERITAGE) {
      return false;
    }
    if (!type.equals(written)) {
      return addType(type, depth + 1);
    }
    if (type instanceof Type.ObjectType it) {
      add(it.members());
    } else if (type instanceof Type.FunctionType it) {
      add(List.of(new Member.Call(Doc.NONE, it.signature())));
    } else if (type instanceof Type.ConstructorType it && !it.isAbstract()) {
      add(List.of(new Member.Construct(Doc.NONE, it.signature())));
    } else if (type instanceof Type.Reference it && isObjectEntity(Model.id(it.name()))) {
      addEntity(Model.id(it.name()), it.arguments(), depth);
    } else if (type instanceof Type.Intersection it) {
      return it.parts().stream().allMatch(part -> addDisjoint(part, depth));
    } else {
      return false;
    }
    return true;
  }

  /**
   * Where parts of an intersection share a key, its type is theirs together, which is not listed.
   */
  private boolean addDisjoint(Type part, int depth) {
    Members other = new Members(model, false);
    if (!other.addType(part, depth + 1)
        || !Collections.disjoint(other.slots.keySet(), slots.keySet())) {
      return false;
    }
    slots.putAll(other.slots);
    opaque.addAll(other.opaque);
    nominal |= other.nominal;
    return true;
  }

  private void addEntity(int id, List<Type> arguments, int depth) {
    List<Member> own = new ArrayList<>();
    List<Type> heritage = new ArrayList<>();
    for (Declaration part : model.entity(id).parts()) {
      Substitution substitution = Substitution.of(part.typeParameters(), arguments);
      if (part instanceof Declaration.Interface it) {
        // Calls try the overloads of a later part first.
        own.addAll(0, substitution.inMembers(it.members()));
        it.bases().forEach(base -> heritage.add(substitution.type(base)));
      } else if (part instanceof Declaration.ClassDeclaration it) {
        own.addAll(substitution.inMembers(it.members()));
        Stream.ofNullable(it.base()).forEach(base -> heritage.add(substitution.type(base)));
      }
    }
    add(own);
    bases.addAll(heritage);
    heritage.forEach(base -> inherit(base, depth));
  }

  private void inherit(Type base, int depth) {
    Members inherited = new Members(model, withClassSide && classOf(base) >= 0);
    boolean listed = inherited.addType(base, depth + 1);
    if (!listed || inherited.nominal) {
      opaque.add(base);
    }
    if (listed) {
      inherited.slots.forEach(
          (id, slot) -> {
            Slot own = slots.get(id);
            // Signatures without a name add to those inherited, rather than replace them.
            boolean adds =
                own != null
                    && (id.sort() == Member.Call.class || id.sort() == Member.Construct.class);
            slots.put(
                id,
                own == null
                    ? new Slot(slot.members(), true)
                    : adds
                        ? new Slot(
                            Stream.concat(own.members().stream(), slot.members().stream()).toList(),
                            own.inherited())
                        : own);
          });
      opaque.addAll(inherited.opaque);
      nominal |= inherited.nominal;
    }
  }

  private void add(List<Member> members) {
    for (Member member : members) {
      boolean classSide =
          member instanceof Member.Constructor || member.modifiers().contains(Modifier.STATIC);
      boolean marker = isPrivateName(member);
      nominal |=
          marker
              || (!classSide
                  && (member.modifiers().contains(Modifier.PROTECTED)
                      || member.modifiers().contains(Modifier.PRIVATE)));
      if (!marker && (withClassSide || !classSide)) {
        slots
            .computeIfAbsent(Slot.Id.of(member), unused -> new Slot(new ArrayList<>(), false))
            .members()
            .add(member);
      }
    }
  }

  private int classOf(Type type) {
    int id = Types.idOf(type);
    return id >= 0 && Types.isClass(model.entity(id)) ? id : -1;
  }

  private boolean isObjectEntity(int id) {
    Entity entity = id < 0 ? null : model.entity(id);
    return entity != null
        && entity.parts().stream()
            .anyMatch(
                part ->
                    part instanceof Declaration.Interface
                        || part instanceof Declaration.ClassDeclaration);
  }
}
