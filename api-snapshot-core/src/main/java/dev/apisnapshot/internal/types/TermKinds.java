package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.types.Form.Primitive;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Sorts resolved types into primitives, objects, and those that are yet to be computed. */
final class TermKinds {
  private TermKinds() {}

  /** Returns the primitive of which a type is a part, or null if it is no such type. */
  static @Nullable Primitive primitiveOf(Term type) {
    Form form = type.form();
    if (form instanceof Primitive it) {
      return switch (it) {
        case ANY, UNKNOWN, NEVER, OBJECT -> null;
        default -> it;
      };
    } else if (form instanceof Form.EnumValue it) {
      return it.value() instanceof String ? Primitive.STRING : Primitive.NUMBER;
    } else if (form instanceof Form.Literal it) {
      return primitiveOfValue(it.value());
    } else if (form instanceof Form.UniqueSymbol) {
      return Primitive.SYMBOL;
    }
    return form instanceof Form.Template || form instanceof Form.Recased ? Primitive.STRING : null;
  }

  private static @Nullable Primitive primitiveOfValue(Object value) {
    if (value instanceof String) {
      return Primitive.STRING;
    } else if (value instanceof Double) {
      return Primitive.NUMBER;
    }
    return value instanceof BigInteger ? Primitive.BIGINT : null;
  }

  /** Returns the value of a literal or of an enum's member, or null if there is none. */
  static @Nullable Object valueOf(Term type) {
    if (type.form() instanceof Form.Literal it) {
      return it.value();
    }
    return type.form() instanceof Form.EnumValue it ? it.value() : null;
  }

  /** Returns whether a type has just one value. */
  static boolean isUnit(Term type) {
    Form form = type.form();
    return form instanceof Form.Literal
        || form instanceof Form.EnumValue
        || form instanceof Form.UniqueSymbol
        || form == Primitive.NULL
        || form == Primitive.UNDEFINED;
  }

  static boolean isPrimitive(Term type) {
    return isUnit(type) || primitiveOf(type) != null;
  }

  static boolean isNullish(Term type) {
    return type.is(Primitive.NULL) || type.is(Primitive.UNDEFINED) || type.is(Primitive.VOID);
  }

  static boolean isObject(Term type) {
    Form form = type.form();
    return form instanceof Form.Structure
        || form instanceof Form.Reference
        || form instanceof Form.ValueOf
        || form instanceof Form.Sequence;
  }

  /** Returns whether it is {@code {}}. */
  static boolean isEmptyObject(Term type) {
    return type.form() instanceof Form.Structure && type.children().isEmpty();
  }

  /** Returns whether one arm is a type parameter, or waits for something that is not known. */
  static boolean isComputed(Term type) {
    return !isObject(type)
        && !isPrimitive(type)
        && !(type.form() instanceof Primitive)
        && type.parts().size() == 1;
  }
}
