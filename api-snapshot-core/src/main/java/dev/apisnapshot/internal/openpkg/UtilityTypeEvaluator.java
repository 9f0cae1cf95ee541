package dev.apisnapshot.internal.openpkg;

import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.LibraryGlobals;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out the utility types of TypeScript's library. Each gives null for what it cannot. */
final class UtilityTypeEvaluator {
  private final Evaluator evaluator;
  private final Operators operators;

  UtilityTypeEvaluator(Evaluator evaluator, Operators operators) {
    this.evaluator = evaluator;
    this.operators = operators;
  }

  @Nullable Type apply(String name, Type.Reference use) {
    List<Type> arguments = use.arguments();
    return switch (name + "/" + arguments.size()) {
      case "Partial/1" -> toggle(use, Type.Toggle.KEEP, Type.Toggle.ADD);
      case "Required/1" -> toggle(use, Type.Toggle.KEEP, Type.Toggle.REMOVE);
      case "Readonly/1" -> toggle(use, Type.Toggle.ADD, Type.Toggle.KEEP);
      case "Pick/2" -> pick(use);
      case "Omit/2" -> omit(use);
      case "Record/2" -> record(arguments.get(0), arguments.get(1));
      case "Exclude/2" -> filter(arguments.get(0), arguments.get(1), false);
      case "Extract/2" -> filter(arguments.get(0), arguments.get(1), true);
      case "NonNullable/1" ->
          filter(
              arguments.get(0),
              new Type.Union(List.of(Primitives.NULL, Primitives.UNDEFINED)),
              false);
      case "Array/1", "ReadonlyArray/1" -> new Type.ArrayOf(arguments.get(0));
      case "NoInfer/1" -> arguments.get(0);
      case "PropertyKey/0" ->
          new Type.Union(List.of(Primitives.STRING, Primitives.NUMBER, new Type.Keyword("symbol")));
      default -> null;
    };
  }

  private @Nullable Type toggle(Type.Reference use, Type.Toggle readonly, Type.Toggle optional) {
    Type operand = use.arguments().get(0);
    Type resolved = evaluator.resolve(operand);
    if (resolved instanceof Type.Union it) {
      return Primitives.union(it.arms().stream().map(arm -> over(use, arm)).toList());
    }
    if (Primitives.isPrimitive(resolved) || resolved instanceof Type.ArrayOf) {
      return operand;
    }
    if (resolved instanceof Type.Tuple tuple) {
      return new Type.Tuple(
          tuple.elements().stream()
              .map(
                  it ->
                      new Type.TupleElement(
                          it.label(),
                          it.rest(),
                          !it.rest() && Operators.isOn(optional, it.optional()),
                          it.type()))
              .toList());
    }
    Shape shape = evaluator.shapeOf(resolved);
    List<Member> members = new ArrayList<>(shape.visible(Member.Index.class));
    shape
        .properties()
        .values()
        .forEach(it -> members.add(Operators.toggled(it, readonly, optional)));
    return result(use, shape, members);
  }

  private @Nullable Type pick(Type.Reference use) {
    Shape shape = operators.commonShape(use.arguments().get(0));
    List<Type> keys = operators.keys(use.arguments().get(1));
    if (keys == null) {
      return null;
    }
    Map<Key, Member.Property> properties = shape.properties();
    List<Member> members = new ArrayList<>();
    for (Type key : keys) {
      Member.Property property = properties.get(Primitives.keyOf(key));
      if (property != null) {
        members.add(property);
      } else if (shape.opaque().isEmpty()) {
        members.add(
            Operators.memberFor(key, new Type.IndexedAccess(use.arguments().get(0), key), null));
      }
    }
    return members.size() == keys.size()
        ? new Type.ObjectType(members)
        : result(use, shape, members);
  }

  private @Nullable Type omit(Type.Reference use) {
    Shape shape = operators.commonShape(use.arguments().get(0));
    List<Type> keys = operators.keys(use.arguments().get(1));
    if (keys == null || keys.stream().anyMatch(key -> Primitives.keyOf(key) == null)) {
      return null;
    }
    List<Member.Index> indexes = shape.visible(Member.Index.class);
    List<Member> members = new ArrayList<>(indexes);
    // Beside `string`, keyof has no literal keys left for Omit to keep.
    if (indexes.stream().noneMatch(index -> index.keyType().equals(Primitives.STRING))) {
      Map<Key, Member.Property> properties = shape.properties();
      keys.forEach(key -> properties.remove(Primitives.keyOf(key)));
      members.addAll(properties.values());
    }
    return result(use, shape, members);
  }

  /** Returns the members that were worked out, and the same utility over each unknown part. */
  private static @Nullable Type result(Type.Reference use, Shape shape, List<Member> members) {
    List<Type> rest = shape.opaque().stream().map(part -> over(use, part)).toList();
    return shape.isUnknown() ? null : new Shape(Shape.of(members).slots(), rest).asType();
  }

  private static Type over(Type.Reference use, Type operand) {
    List<Type> arguments = new ArrayList<>(use.arguments());
    arguments.set(0, operand);
    return new Type.Reference(use.name(), arguments);
  }

  private @Nullable Type record(Type keyType, Type value) {
    List<Type> keys = operators.keys(keyType);
    return keys == null
        ? null
        : new Type.ObjectType(
            keys.stream().map(key -> Operators.memberFor(key, value, null)).toList());
  }

  /** Keeps the arms that are, or are not, among some primitives. */
  private @Nullable Type filter(Type union, Type among, boolean keepsMatches) {
    List<Type> targets = evaluator.arms(among).stream().map(evaluator::resolve).toList();
    if (!targets.stream()
        .allMatch(it -> Primitives.isPrimitive(it) && !(it instanceof Type.Template))) {
      return null;
    }
    List<Type> kept = new ArrayList<>();
    for (Type arm : evaluator.arms(union)) {
      Type resolved = evaluator.resolve(arm);
      if (!Primitives.isPrimitive(resolved) && !isObject(resolved)) {
        return null;
      }
      if (keepsMatches
          == (targets.contains(resolved) || targets.contains(Primitives.widened(resolved)))) {
        kept.add(arm);
      }
    }
    return Primitives.union(kept);
  }

  private static boolean isObject(Type type) {
    return type instanceof Type.ObjectType
        || type instanceof Type.ArrayOf
        || type instanceof Type.Tuple
        || type instanceof Type.FunctionType
        || (type instanceof Type.Reference it
            && it.name().root() instanceof Name.Global global
            && LibraryGlobals.isClass(global.text()));
  }
}
