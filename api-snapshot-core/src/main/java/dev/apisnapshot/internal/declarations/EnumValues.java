package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Expression;
import dev.apisnapshot.internal.syntax.Literals;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Works out the values of an enum's members, so that their order and arithmetic no longer matter.
 */
final class EnumValues {
  /** Each member may double the one before it, so a longer sum stays as it is written. */
  private static final int LONGEST_SUM = 10_000;

  private final String enumName;
  private final Map<String, Type> known = new HashMap<>();

  private EnumValues(String enumName) {
    this.enumName = enumName;
  }

  static Declaration.Enumeration evaluate(String name, Declaration.Enumeration written) {
    EnumValues values = new EnumValues(name);
    List<Declaration.EnumMember> members = new ArrayList<>();
    Type previous = new Type.NumberLiteral(-1);
    for (Declaration.EnumMember member : written.members()) {
      Expression expression = member.value();
      Type value = null;
      if (expression != null) {
        value = values.valueOf(expression);
      } else if (written.isConst() && previous instanceof Type.NumberLiteral it) {
        // Only a const enum counts on; elsewhere TypeScript takes such a value as unknown.
        value = new Type.NumberLiteral(it.value() + 1);
      }
      if (value != null) {
        values.known.put(member.name(), value);
      }
      members.add(
          value == null
              ? member
              : new Declaration.EnumMember(
                  member.doc(), member.name(), new Expression.Literal(value)));
      previous = value;
    }
    return new Declaration.Enumeration(written.doc(), written.isConst(), members);
  }

  private @Nullable Type valueOf(Expression expression) {
    if (expression instanceof Expression.Literal it) {
      return it.value();
    }
    if (expression instanceof Expression.Named it) {
      List<String> path = it.name().path();
      String root = it.name().root() instanceof Name.Identifier identifier ? identifier.text() : "";
      return path.isEmpty()
          ? known.get(root)
          : path.size() == 1 && root.equals(enumName) ? known.get(path.get(0)) : null;
    }
    if (expression instanceof Expression.Unary it) {
      if (!(valueOf(it.operand()) instanceof Type.NumberLiteral operand)) {
        return null;
      }
      return it.operator().equals("~")
          ? number(~int32(operand.value()))
          : apply(0, it.operator(), operand.value());
    }
    Expression.Binary it = (Expression.Binary) expression;
    Type left = valueOf(it.left());
    Type right = valueOf(it.right());
    if (left instanceof Type.NumberLiteral first && right instanceof Type.NumberLiteral second) {
      return apply(first.value(), it.operator(), second.value());
    }
    String start = text(left);
    String end = text(right);
    return start != null
            && end != null
            && it.operator().equals("+")
            && start.length() + end.length() <= LONGEST_SUM
        ? new Type.StringLiteral(start + end)
        : null;
  }

  private static @Nullable Type apply(double left, String operator, double right) {
    return switch (operator) {
      case "+" -> number(left + right);
      case "-" -> number(left - right);
      case "*" -> number(left * right);
      case "/" -> number(left / right);
      case "%" -> number(left % right);
      case "**" -> number(StrictMath.pow(left, right));
      case "|" -> number(int32(left) | int32(right));
      case "&" -> number(int32(left) & int32(right));
      case "^" -> number(int32(left) ^ int32(right));
      case "<<" -> number(int32(left) << int32(right));
      case ">>" -> number(int32(left) >> int32(right));
      case ">>>" -> number((double) Integer.toUnsignedLong(int32(left) >>> int32(right)));
      default -> null;
    };
  }

  private static @Nullable Type number(double value) {
    return Double.isFinite(value) ? new Type.NumberLiteral(value + 0.0) : null;
  }

  private static int int32(double value) {
    return (int) (long) (value % 0x1p32);
  }

  private static @Nullable String text(@Nullable Type value) {
    return value instanceof Type.NumberLiteral it
        ? Literals.number(it.value())
        : value instanceof Type.StringLiteral string ? string.value() : null;
  }
}
