package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Expression;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is certain about primitives, literals and the top and bottom types. */
final class Subtypes {
  private static final Set<String> PRIMITIVES =
      Set.of("bigint", "boolean", "null", "number", "string", "symbol", "undefined");

  private static final Set<String> OBJECTS =
      Set.of("Date", "Error", "Function", "Map", "Promise", "RegExp", "Set", "URL", "Uint8Array");

  private Subtypes() {}

  static boolean isLeaf(Type type) {
    return type instanceof Type.Keyword || isLiteral(type);
  }

  /** Returns whether nothing hides in the type that could make it fit after all. */
  static boolean isPlain(Type type) {
    return type instanceof Type.Union it
        ? it.arms().stream().allMatch(Subtypes::isPlain)
        : type instanceof Type.ArrayOf array ? isPlain(array.element()) : isLeaf(type);
  }

  static boolean isBelow(Model model, Type narrow, Type wide) {
    if (narrow.equals(Types.NEVER) || wide.equals(Type.ANY) || wide.equals(Types.UNKNOWN)) {
      return true;
    }
    if (narrow instanceof Type.Intersection it) {
      return it.parts().stream().anyMatch(part -> part.equals(wide) || isBelow(model, part, wide));
    }
    if (narrow instanceof Type.Reference member
        && wide instanceof Type.Reference whole
        && Model.id(whole.name()) >= 0) {
      return isMemberOfEnum(model, member.name(), model.entity(Model.id(whole.name())));
    }
    if (narrow instanceof Type.StringLiteral text && wide instanceof Type.Template template) {
      return matches(text.value(), template);
    }
    if (!(wide instanceof Type.Keyword it)) {
      return Types.globalName(wide).equals("Function")
          && (narrow instanceof Type.FunctionType || narrow instanceof Type.ConstructorType);
    }
    return switch (it.word()) {
      case "void" -> narrow.equals(Types.UNDEFINED);
      case "object" -> isObject(narrow) || hasOwnMembers(model, narrow);
      default -> it.word().equals(primitiveOf(narrow)) || isEnumOf(model, narrow, it.word());
    };
  }

  /** With several holes, which text goes where is TypeScript's choice. */
  private static boolean matches(String text, Type.Template template) {
    String start = template.texts().get(0);
    String end = template.texts().get(1);
    if (template.types().size() != 1
        || text.length() < start.length() + end.length()
        || !text.startsWith(start)
        || !text.endsWith(end)) {
      return false;
    }
    Type hole = template.types().get(0);
    return hole.equals(new Type.Keyword("string"))
        || (hole.equals(new Type.Keyword("number"))
            && text.substring(start.length(), text.length() - end.length()).matches("\\d{1,15}"));
  }

  private static boolean isEnumOf(Model model, Type type, String primitive) {
    int id = Types.idOf(type);
    List<Declaration.Enumeration> parts =
        id < 0 ? List.of() : model.entity(id).parts(Declaration.Enumeration.class);
    // An enum that a compiler made from a class has objects for members.
    return !parts.isEmpty()
        && Types.valueOf(model.entity(id)) == null
        && !parts.get(0).members().isEmpty()
        && parts.get(0).members().stream()
            .allMatch(
                member ->
                    member.value() == null
                        ? primitive.equals("number")
                        : member.value() instanceof Expression.Literal it
                            && primitive.equals(primitiveOf(it.value())));
  }

  /** Returns whether no value is of both types. */
  static boolean areDisjoint(Type first, Type second) {
    return Types.arms(first).stream()
        .allMatch(
            one ->
                Types.arms(second).stream()
                    .allMatch(
                        other -> {
                          String kind = primitiveOf(one);
                          String otherKind = primitiveOf(other);
                          if (kind == null || otherKind == null) {
                            return (kind != null && isObject(other))
                                || (otherKind != null && isObject(one));
                          }
                          return !kind.equals(otherKind)
                              || (isLiteral(one) && isLiteral(other) && !one.equals(other));
                        }));
  }

  /** A primitive may stand for a type that asks only for what its wrapper has, such as a length. */
  private static boolean hasOwnMembers(Model model, Type type) {
    Members members = Members.ofType(model, type);
    return members != null
        && (members.nominal
            || members.slots.entrySet().stream()
                .anyMatch(
                    slot ->
                        slot.getKey().key() instanceof Key.Text key
                            && slot.getValue().isData()
                            && !key.value().equals("length")));
  }

  private static boolean isMemberOfEnum(Model model, Name member, DeclarationSurface.Entity whole) {
    return member.root() instanceof Name.Declared it
        && member.path().size() == 1
        && model.entity(it.index()).name().equals(whole.name())
        && whole.parts(Declaration.Enumeration.class).stream()
            .flatMap(part -> part.members().stream())
            .anyMatch(each -> each.name().equals(member.path().get(0)));
  }

  /** An object type with members is left out, since a string has members too. */
  private static boolean isObject(Type type) {
    return OBJECTS.contains(Types.globalName(type))
        || type instanceof Type.ArrayOf
        || type instanceof Type.Tuple
        || type instanceof Type.Readonly
        || type instanceof Type.FunctionType
        || type instanceof Type.ConstructorType;
  }

  private static boolean isLiteral(Type type) {
    return type instanceof Type.StringLiteral
        || type instanceof Type.NumberLiteral
        || type instanceof Type.BigIntLiteral;
  }

  private static @Nullable String primitiveOf(Type type) {
    if (type instanceof Type.Keyword it) {
      return switch (it.word()) {
        case "true", "false" -> "boolean";
        case "unique symbol" -> "symbol";
        default -> PRIMITIVES.contains(it.word()) ? it.word() : null;
      };
    }
    if (type instanceof Type.StringLiteral || type instanceof Type.Template) {
      return "string";
    }
    return type instanceof Type.NumberLiteral
        ? "number"
        : type instanceof Type.BigIntLiteral ? "bigint" : null;
  }
}
