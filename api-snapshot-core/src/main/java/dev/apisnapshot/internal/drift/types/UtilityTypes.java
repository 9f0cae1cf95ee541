package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Type;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out TypeScript's own aliases, where their arguments are plain enough. */
final class UtilityTypes {
  private static final Type PROPERTY_KEY =
      new Type.Union(Stream.of("string", "number", "symbol").<Type>map(Type.Keyword::new).toList());

  private UtilityTypes() {}

  /** Returns null for any other type. */
  static @Nullable Type evaluate(Model model, String name, List<Type> arguments) {
    return switch (name + "/" + arguments.size()) {
      case "PropertyKey/0" -> PROPERTY_KEY;
      case "Partial/1" -> mapped(model, arguments.get(0), it -> with(it, it.modifiers(), true));
      case "Required/1" -> mapped(model, arguments.get(0), it -> with(it, it.modifiers(), false));
      case "Readonly/1" ->
          mapped(model, arguments.get(0), it -> with(it, Set.of(Modifier.READONLY), it.optional()));
      case "Pick/2", "Omit/2" ->
          filtered(model, arguments.get(0), arguments.get(1), name.equals("Pick"));
      case "Record/2" -> record(arguments.get(0), arguments.get(1));
      default -> null;
    };
  }

  private static @Nullable Type filtered(Model model, Type object, Type keys, boolean keep) {
    Set<Key> listed = literalKeys(keys);
    return listed == null
        ? null
        : mapped(model, object, it -> listed.contains(it.key()) == keep ? it : null);
  }

  private static @Nullable Type record(Type keys, Type value) {
    if (keys.equals(new Type.Keyword("string")) || keys.equals(new Type.Keyword("number"))) {
      return new Type.ObjectType(List.of(new Member.Index(Doc.NONE, Set.of(), keys, value)));
    }
    Set<Key> listed = literalKeys(keys);
    return listed == null
        ? null
        : new Type.ObjectType(
            listed.stream()
                .<Member>map(
                    key -> new Member.Property(Doc.NONE, Set.of(), key, false, value, null))
                .toList());
  }

  /** Only an object type that is written out is worked on, so that a recursive alias ends. */
  private static @Nullable Type mapped(
      Model model, Type object, Function<Member.Property, Member.@Nullable Property> change) {
    boolean isInterface =
        object instanceof Type.Reference it
            && Model.id(it.name()) >= 0
            && model.entity(Model.id(it.name())).parts().stream()
                .allMatch(
                    part -> part instanceof Declaration.Interface shape && shape.bases().isEmpty());
    Members members =
        isInterface || object instanceof Type.ObjectType ? Members.ofType(model, object) : null;
    if (members == null
        || !members.slots.values().stream()
            .allMatch(slot -> slot.first() instanceof Member.Property)) {
      return null;
    }
    return new Type.ObjectType(
        members.slots.values().stream()
            .<Member>flatMap(
                slot -> Stream.ofNullable(change.apply((Member.Property) slot.first())))
            .toList());
  }

  private static Member.Property with(
      Member.Property property, Set<Modifier> modifiers, boolean optional) {
    return new Member.Property(
        property.doc(),
        modifiers,
        property.key(),
        optional,
        property.type(),
        property.initializer());
  }

  private static @Nullable Set<Key> literalKeys(Type keys) {
    List<Type> arms = Types.arms(keys);
    return arms.stream().allMatch(Type.StringLiteral.class::isInstance)
        ? arms.stream()
            .<Key>map(arm -> new Key.Text(((Type.StringLiteral) arm).value()))
            .collect(Collectors.toCollection(LinkedHashSet::new))
        : null;
  }
}
