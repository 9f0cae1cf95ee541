package dev.apisnapshot.internal.syntax;

/** The constant expressions that initializers in a declaration file may hold. */
public sealed interface Expression {
  /** A string, number or bigint without a sign, or {@code true}, {@code false} or {@code null}. */
  record Literal(Type value) implements Expression {}

  /** A dotted name; {@code a['b']} is {@code a.b}. */
  record Named(Name name) implements Expression {}

  record Unary(String operator, Expression operand) implements Expression {}

  /** A binary operation; a template with substitutions is a chain of {@code +} from its head. */
  record Binary(Expression left, String operator, Expression right) implements Expression {}
}
