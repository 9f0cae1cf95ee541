package dev.apisnapshot.internal.openpkg;

import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The members of an object type, inherited ones included.
 *
 * @param opaque the bases and parts whose members are not known
 */
record Shape(List<Slot> slots, List<Type> opaque) {
  /** A member, and the base that declares it. */
  record Slot(Member member, @Nullable Type from) {}

  static Shape of(List<? extends Member> members) {
    return new Shape(members.stream().map(member -> new Slot(member, null)).toList(), List.of());
  }

  static Shape unknown(Type type) {
    return new Shape(List.of(), List.of(type));
  }

  boolean isUnknown() {
    return slots.isEmpty() && !opaque.isEmpty();
  }

  boolean isFunction() {
    return slots.stream()
        .map(Slot::member)
        .anyMatch(it -> it instanceof Member.Call || it instanceof Member.Construct);
  }

  /** Returns the members that no base declares. */
  Shape own() {
    return new Shape(slots.stream().filter(slot -> slot.from() == null).toList(), List.of());
  }

  /** Returns the members that anyone can use on an instance. */
  List<Member> visible() {
    return slots.stream().map(Slot::member).filter(Shape::isVisible).toList();
  }

  private static boolean isVisible(Member member) {
    return Stream.of(Modifier.PRIVATE, Modifier.PROTECTED, Modifier.STATIC)
            .noneMatch(member.modifiers()::contains)
        && !(member instanceof Member.Constructor)
        && !(member instanceof Member.Keyed it && it.key() instanceof Key.Private);
  }

  <T extends Member> List<T> visible(Class<T> kind) {
    return visible().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Returns the visible members by key: a method's overloads, or a getter and its setter. */
  Map<Key, List<Member.Keyed>> byKey() {
    return visible(Member.Keyed.class).stream()
        .collect(Collectors.groupingBy(Member.Keyed::key, LinkedHashMap::new, Collectors.toList()));
  }

  /** Returns each visible key as a property, as a mapped type sees it. */
  Map<Key, Member.Property> properties() {
    Map<Key, Member.Property> properties = new LinkedHashMap<>();
    byKey().forEach((key, group) -> properties.put(key, asProperty(group)));
    return properties;
  }

  static Member.Property asProperty(List<Member.Keyed> group) {
    Member.Keyed first = group.get(0);
    if (first instanceof Member.Property it) {
      return it;
    }
    if (first instanceof Member.Method it) {
      List<Member> calls = new ArrayList<>();
      for (Member.Keyed member : group) {
        if (member instanceof Member.Method overload) {
          calls.add(new Member.Call(overload.doc(), overload.signature()));
        }
      }
      return new Member.Property(
          it.doc(), Set.of(), it.key(), it.optional(), new Type.ObjectType(calls), null);
    }
    Member.Accessor getter = accessor(group, false);
    Member.Accessor setter = accessor(group, true);
    Type type = getter == null ? Type.ANY : getter.signature().result();
    if (type.equals(Type.ANY) && setter != null && !setter.signature().parameters().isEmpty()) {
      type = setter.signature().parameters().get(0).type();
    }
    Doc doc = (first.doc().comment().isEmpty() ? group.get(group.size() - 1) : first).doc();
    Set<Modifier> modifiers = setter == null ? Set.of(Modifier.READONLY) : Set.of();
    return new Member.Property(doc, modifiers, first.key(), false, type, null);
  }

  static Member.@Nullable Accessor accessor(List<Member.Keyed> group, boolean setter) {
    for (Member.Keyed member : group) {
      if (member instanceof Member.Accessor it && it.setter() == setter) {
        return it;
      }
    }
    return null;
  }

  static Type typeOf(Member.Property property) {
    Type type = Primitives.declared(property.type(), property.initializer());
    return property.optional() ? Primitives.withoutUndefined(type) : type;
  }

  /** Returns this shape with the members of a base that it does not declare again. */
  Shape extending(Shape base, Type baseName) {
    Set<Object> declared = new HashSet<>();
    slots.forEach(slot -> declared.add(identity(slot.member())));
    List<Slot> all = new ArrayList<>(slots);
    for (Slot slot : base.slots) {
      Member member = slot.member();
      boolean addsUp = member instanceof Member.Call || member instanceof Member.Construct;
      if (addsUp
          || !(declared.contains(identity(member))
              || member.modifiers().contains(Modifier.PRIVATE))) {
        all.add(new Slot(member, Objects.requireNonNullElse(slot.from(), baseName)));
      }
    }
    return new Shape(all, Stream.concat(opaque.stream(), base.opaque.stream()).distinct().toList());
  }

  /** Returns what a member shares with its overloads and with what overrides it. */
  static Object identity(Member member) {
    Object name =
        member instanceof Member.Keyed it
            ? it.key()
            : member instanceof Member.Index index ? index.keyType() : member.getClass();
    return List.of(name, member.modifiers().contains(Modifier.STATIC));
  }

  /** Returns the shape of an intersection, in which a key of both sides has both types. */
  Shape and(Shape other) {
    Map<Key, Member.Property> theirs = other.properties();
    Map<Key, Member.Property> shared = properties();
    shared.keySet().retainAll(theirs.keySet());
    List<Member> members = new ArrayList<>(visible());
    members.addAll(other.visible());
    members.removeIf(member -> member instanceof Member.Keyed it && shared.containsKey(it.key()));
    shared.forEach(
        (key, mine) -> {
          Member.Property second = Objects.requireNonNull(theirs.get(key));
          members.add(
              new Member.Property(
                  mine.doc(),
                  mine.modifiers(),
                  key,
                  mine.optional() && second.optional(),
                  typeOf(mine).equals(typeOf(second))
                      ? typeOf(mine)
                      : new Type.Intersection(List.of(typeOf(mine), typeOf(second))),
                  null));
        });
    return new Shape(
        of(members).slots, Stream.concat(opaque.stream(), other.opaque.stream()).toList());
  }

  /** Returns what a value of a union surely has: the keys of both sides. */
  Shape or(Shape other) {
    Map<Key, Member.Property> theirs = other.properties();
    List<Member> members = new ArrayList<>();
    properties()
        .forEach(
            (key, mine) -> {
              Member.Property second = theirs.get(key);
              if (second != null) {
                Type type = Primitives.union(List.of(typeOf(mine), typeOf(second)));
                boolean optional = mine.optional() || second.optional();
                members.add(
                    new Member.Property(mine.doc(), mine.modifiers(), key, optional, type, null));
              }
            });
    return of(members);
  }

  Type asType() {
    Type known = new Type.ObjectType(visible());
    return opaque.isEmpty()
        ? known
        : new Type.Intersection(Stream.concat(Stream.of(known), opaque.stream()).toList());
  }
}
