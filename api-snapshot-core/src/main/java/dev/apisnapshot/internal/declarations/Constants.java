package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Expression;
import dev.apisnapshot.internal.syntax.Type;
import java.util.HashSet;
import java.util.Set;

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
  Declaration widen(Declaration declaration, Symbol symbol) {
    if (!widening
        || named.contains(symbol)
        || !(declaration instanceof Declaration.Variable it)
        || it.type() != null) {
      return declaration;
    }
    Expression value =
        it.initializer() instanceof Expression.Unary signed ? signed.operand() : it.initializer();
    return value instanceof Expression.Literal literal
        ? new Declaration.Variable(it.doc(), it.binding(), primitive(literal.value()), null)
        : declaration;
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
