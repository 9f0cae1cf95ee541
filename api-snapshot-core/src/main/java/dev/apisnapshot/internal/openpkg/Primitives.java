package dev.apisnapshot.internal.openpkg;

import dev.apisnapshot.internal.syntax.Expression;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Literals;
import dev.apisnapshot.internal.syntax.Type;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Facts about keywords, literals and their unions. */
final class Primitives {
  static final Type STRING = new Type.Keyword("string");
  static final Type NUMBER = new Type.Keyword("number");
  static final Type BOOLEAN = new Type.Keyword("boolean");
  static final Type TRUE = new Type.Keyword("true");
  static final Type FALSE = new Type.Keyword("false");
  static final Type NULL = new Type.Keyword("null");
  static final Type UNDEFINED = new Type.Keyword("undefined");
  static final Type NEVER = new Type.Keyword("never");

  private static final Set<String> WORDS =
      Set.of(
          "string", "number", "boolean", "bigint", "symbol", "true", "false", "null", "undefined");

  private Primitives() {}

  static boolean isPrimitive(Type type) {
    return widened(type) instanceof Type.Keyword it && WORDS.contains(it.word());
  }

  /** Returns the keyword for a literal's kind, and any other type as it is. */
  static Type widened(Type type) {
    if (type instanceof Type.StringLiteral || type instanceof Type.Template) {
      return STRING;
    }
    if (type instanceof Type.BigIntLiteral) {
      return new Type.Keyword("bigint");
    }
    if (type instanceof Type.NumberLiteral) {
      return NUMBER;
    }
    return type.equals(TRUE) || type.equals(FALSE) ? BOOLEAN : type;
  }

  /** Returns the key that a literal names. */
  static @Nullable Key keyOf(Type literal) {
    if (literal instanceof Type.NumberLiteral it) {
      return new Key.Numeric(it.value());
    }
    return literal instanceof Type.StringLiteral it ? new Key.Text(it.value()) : null;
  }

  /** Returns the literal type of a key, which a symbol does not have. */
  static @Nullable Type literalOf(Key key) {
    if (key instanceof Key.Numeric it) {
      return new Type.NumberLiteral(it.value());
    }
    return key instanceof Key.Text it ? new Type.StringLiteral(it.value()) : null;
  }

  /** Returns the key as a JSON object has it. */
  static @Nullable String nameOf(Key key) {
    if (key instanceof Key.Numeric it) {
      return Literals.number(it.value());
    }
    return key instanceof Key.Text it ? it.value() : null;
  }

  /** Returns the type of a variable or property, which may have just an initializer. */
  static Type declared(@Nullable Type type, @Nullable Expression initializer) {
    if (type != null) {
      return type;
    }
    if (initializer instanceof Expression.Named it) {
      return new Type.Query(it.name(), List.of());
    }
    if (initializer instanceof Expression.Unary it && it.operator().equals("-")) {
      Type operand = declared(null, it.operand());
      if (operand instanceof Type.NumberLiteral number) {
        return new Type.NumberLiteral(-number.value());
      }
      if (operand instanceof Type.BigIntLiteral big) {
        return new Type.BigIntLiteral(big.value().negate());
      }
    }
    return initializer instanceof Expression.Literal it ? it.value() : Type.ANY;
  }

  static Type union(Collection<Type> arms) {
    List<Type> distinct = List.copyOf(new LinkedHashSet<>(arms));
    return distinct.isEmpty()
        ? NEVER
        : distinct.size() == 1 ? distinct.get(0) : new Type.Union(distinct);
  }

  /** In JSON, what is optional and undefined is absent; it is not null. */
  static Type withoutUndefined(Type type) {
    return type instanceof Type.Union it
        ? union(
            it.arms().stream()
                .filter(arm -> !arm.equals(UNDEFINED))
                .map(Primitives::withoutUndefined)
                .toList())
        : type;
  }
}
