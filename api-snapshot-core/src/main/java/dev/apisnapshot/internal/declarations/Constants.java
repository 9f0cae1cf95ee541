package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Expression;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Widens the constants whose values no type depends on, such as a version string. */
final class Constants {
  private final boolean widening;
  private final Set<Symbol> named = new HashSet<>();

  Constants(boolean widening) {
    this.widening = widening;
  }

  /** Notes that some type takes the symbol's value, and with it those of its members. */
  void keep(Symbol symbol, NameResolver resolver) {
    if (widening && named.add(symbol)) {
      for (ExportTables.Offer offer : resolver.table(symbol).named().values()) {
        Symbol member = resolver.settle(offer).symbol();
        if (member != null) {
          keep(member, resolver);
        }
      }
    }
  }

  /** Call this only once every entry is read, since another entry's type may name the constant. */
  List<Declaration> widen(List<Declaration> parts, Symbol symbol) {
    if (!widening || named.contains(symbol)) {
      return parts;
    }
    List<Declaration> widened = new ArrayList<>();
    for (Declaration part : parts) {
      Declaration wide = widen(part);
      if (!(wide instanceof Declaration.Variable && widened.contains(wide))) {
        widened.add(wide);
      }
    }
    return List.copyOf(widened);
  }

  private static Declaration widen(Declaration declaration) {
    if (declaration instanceof Declaration.ClassDeclaration it) {
      return new Declaration.ClassDeclaration(
          it.doc(),
          it.isAbstract(),
          it.typeParameters(),
          it.base(),
          it.implemented(),
          it.members().stream().map(Constants::widen).toList());
    }
    Type wide =
        declaration instanceof Declaration.Variable it && it.type() == null
            ? wideType(it.initializer())
            : null;
    return wide != null && declaration instanceof Declaration.Variable it
        ? new Declaration.Variable(it.doc(), it.binding(), wide, null)
        : declaration;
  }

  /** An instance's constant stays, since it may tell the classes of a union apart. */
  private static Member widen(Member member) {
    Type wide =
        member instanceof Member.Property it
                && it.type() == null
                && it.modifiers().contains(Modifier.STATIC)
            ? wideType(it.initializer())
            : null;
    return wide != null && member instanceof Member.Property it
        ? new Member.Property(it.doc(), it.modifiers(), it.key(), it.optional(), wide, null)
        : member;
  }

  private static @Nullable Type wideType(@Nullable Expression initializer) {
    Expression value =
        initializer instanceof Expression.Unary signed ? signed.operand() : initializer;
    return value instanceof Expression.Literal literal ? primitive(literal.value()) : null;
  }

  private static Type primitive(Type literal) {
    if (literal instanceof Type.Keyword it) {
      return it.word().equals("null") ? it : new Type.Keyword("boolean");
    }
    return new Type.Keyword(
        literal instanceof Type.StringLiteral
            ? "string"
            : literal instanceof Type.NumberLiteral ? "number" : "bigint");
  }
}
