package dev.apisnapshot.internal.openpkg;

import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out {@code keyof}, indexed access and mapped types. Each gives null for what it cannot. */
final class Operators {
  private final Evaluator evaluator;

  Operators(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  @Nullable Type apply(Type type) {
    if (type instanceof Type.KeyOf it) {
      return keyOf(it.operand());
    }
    if (type instanceof Type.IndexedAccess it) {
      return access(it);
    }
    return type instanceof Type.Mapped it ? mapped(it) : null;
  }

  /** Returns the shape of an object type, or what the arms of a union of them share. */
  Shape commonShape(Type type) {
    List<Shape> shapes = evaluator.arms(type).stream().map(evaluator::shapeOf).toList();
    if (shapes.size() == 1) {
      return shapes.get(0);
    }
    boolean known =
        shapes.stream()
            .allMatch(it -> it.opaque().isEmpty() && it.visible(Member.Index.class).isEmpty());
    return shapes.stream().filter(it -> known).reduce(Shape::or).orElse(Shape.unknown(type));
  }

  /** Returns the literals, keywords and templates that a type of keys consists of. */
  @Nullable List<Type> keys(Type type) {
    List<Type> keys = new ArrayList<>();
    for (Type arm : evaluator.arms(type)) {
      Type key = evaluator.resolve(arm);
      if (key instanceof Type.Intersection it
          && it.parts().size() == 2
          && it.parts().contains(Primitives.STRING)) {
        List<Type> wider = keys(it.parts().get(1 - it.parts().indexOf(Primitives.STRING)));
        if (wider == null) {
          return null;
        }
        wider.stream()
            .filter(one -> Primitives.widened(one).equals(Primitives.STRING))
            .forEach(keys::add);
      } else if (key.equals(Type.ANY)) {
        keys.add(Primitives.STRING);
      } else if (Primitives.isPrimitive(key)) {
        keys.add(key);
      } else {
        return null;
      }
    }
    return keys;
  }

  private @Nullable Type keyOf(Type operand) {
    Shape shape = commonShape(operand);
    List<Type> keys = new ArrayList<>();
    shape
        .byKey()
        .keySet()
        .forEach(key -> keys.addAll(Stream.ofNullable(Primitives.literalOf(key)).toList()));
    for (Member.Index index : shape.visible(Member.Index.class)) {
      keys.add(index.keyType());
      if (index.keyType().equals(Primitives.STRING)) {
        keys.add(Primitives.NUMBER);
      }
    }
    return shape.opaque().isEmpty() ? Primitives.union(keys) : null;
  }

  private @Nullable Type access(Type.IndexedAccess access) {
    List<Type> keys = keys(access.index());
    if (keys == null) {
      return null;
    }
    List<Type> values = new ArrayList<>();
    for (Type arm : evaluator.arms(access.object())) {
      Type object = evaluator.resolve(arm);
      Shape shape = evaluator.shapeOf(object);
      for (Type key : keys) {
        Type value = shape.isUnknown() ? element(object, key) : member(shape, key);
        if (value == null) {
          return null;
        }
        values.add(value);
      }
    }
    return Primitives.union(values);
  }

  private static @Nullable Type element(Type list, Type key) {
    if (!Primitives.widened(key).equals(Primitives.NUMBER)) {
      return null;
    }
    if (list instanceof Type.Tuple it
        && it.elements().stream().noneMatch(Type.TupleElement::rest)) {
      List<Type> types = it.elements().stream().map(Type.TupleElement::type).toList();
      if (key instanceof Type.NumberLiteral index) {
        return index.value() >= 0 && index.value() < types.size()
            ? types.get((int) index.value())
            : null;
      }
      return Primitives.union(types);
    }
    return list instanceof Type.ArrayOf it ? it.element() : null;
  }

  private static @Nullable Type member(Shape shape, Type key) {
    List<Member.Keyed> group = shape.byKey().get(Primitives.keyOf(key));
    if (group != null) {
      return Shape.typeOf(Shape.asProperty(group));
    }
    return shape.visible(Member.Index.class).stream()
        .filter(
            index ->
                index.keyType().equals(Primitives.STRING)
                    || index.keyType().equals(Primitives.widened(key)))
        .map(Member.Index::valueType)
        .findFirst()
        .filter(value -> shape.opaque().isEmpty())
        .orElse(null);
  }

  private @Nullable Type mapped(Type.Mapped mapped) {
    Shape source = Shape.of(List.of());
    if (mapped.keys() instanceof Type.KeyOf it) {
      // Over a union, an array or a primitive, such a type is no single object.
      source = evaluator.shapeOf(it.operand());
      if (!source.opaque().isEmpty()) {
        return null;
      }
    } else if (mapped.value() instanceof Type.IndexedAccess it) {
      // The likes of Pick keep the modifiers of the type from which they take the values.
      source = commonShape(it.object());
    }
    List<Type> keys = keys(mapped.keys());
    if (keys == null) {
      return null;
    }
    Map<Key, Member.Property> originals = source.properties();
    List<Member> members = new ArrayList<>();
    for (Type key : keys) {
      TypeArgumentRewriter substitution = new TypeArgumentRewriter(mapped.key(), key);
      Type renamed = mapped.renamed();
      List<Type> names = renamed == null ? List.of(key) : keys(substitution.type(renamed));
      if (names == null
          || (renamed != null && names.stream().anyMatch(it -> Primitives.keyOf(it) == null))) {
        return null;
      }
      Type value = substitution.type(mapped.value());
      Member.Property original = originals.get(Primitives.keyOf(key));
      for (Type name : names) {
        members.add(
            toggled(memberFor(name, value, original), mapped.readonly(), mapped.optional()));
      }
    }
    return new Type.ObjectType(members);
  }

  /** Returns a property for a literal key, and an index signature for any other. */
  static Member memberFor(Type key, Type value, Member.@Nullable Property like) {
    Key name = Primitives.keyOf(key);
    if (name == null) {
      return new Member.Index(Doc.NONE, Set.of(), key, value);
    }
    return like == null
        ? new Member.Property(Doc.NONE, Set.of(), name, false, value, null)
        : new Member.Property(like.doc(), like.modifiers(), name, like.optional(), value, null);
  }

  static Member toggled(Member member, Type.Toggle readonly, Type.Toggle optional) {
    if (!(member instanceof Member.Property it)) {
      return member;
    }
    return new Member.Property(
        it.doc(),
        isOn(readonly, it.modifiers().contains(Modifier.READONLY))
            ? Set.of(Modifier.READONLY)
            : Set.of(),
        it.key(),
        isOn(optional, it.optional()),
        Shape.typeOf(it),
        null);
  }

  static boolean isOn(Type.Toggle toggle, boolean before) {
    return toggle == Type.Toggle.KEEP ? before : toggle == Type.Toggle.ADD;
  }
}
