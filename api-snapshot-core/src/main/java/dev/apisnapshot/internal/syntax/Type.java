package dev.apisnapshot.internal.syntax;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type. Parentheses leave no node. */
public sealed interface Type {
  Keyword ANY = new Keyword("any");
  Keyword UNIQUE_SYMBOL = new Keyword("unique symbol");

  /**
   * A type spelled by reserved words: {@code string}, {@code null}, {@code true}, {@code this},
   * {@code intrinsic}, {@code unique symbol} and so on.
   */
  record Keyword(String word) implements Type {}

  /** A string in quotes, or a template without substitutions. */
  record StringLiteral(String value) implements Type {}

  record NumberLiteral(double value) implements Type {}

  record BigIntLiteral(BigInteger value) implements Type {}

  /** A template with substitutions; there is one more text than there are types. */
  record Template(List<String> texts, List<Type> types) implements Type {}

  /** A named type, {@code import('m').T} included. */
  record Reference(Name name, List<Type> arguments) implements Type {}

  /** {@code typeof name}, {@code typeof import('m')} included. */
  record Query(Name name, List<Type> arguments) implements Type {}

  /**
   * A call in a class's {@code extends} clause, the only place where one may stand.
   *
   * @param function a reference to a value, or another call
   * @param arguments references to values, calls and literals
   * @param typeArguments those that follow the call
   */
  record Mixin(Type function, List<Type> arguments, List<Type> typeArguments) implements Type {}

  record ArrayOf(Type element) implements Type {}

  record Tuple(List<TupleElement> elements) implements Type {}

  /** One element; the type of {@code ...T[]} is {@code T[]}. */
  record TupleElement(@Nullable String label, boolean rest, boolean optional, Type type) {}

  record Union(List<Type> arms) implements Type {}

  record Intersection(List<Type> parts) implements Type {}

  record KeyOf(Type operand) implements Type {}

  record Readonly(Type operand) implements Type {}

  record IndexedAccess(Type object, Type index) implements Type {}

  record Conditional(Type checked, Type pattern, Type whenTrue, Type whenFalse) implements Type {}

  record Infer(String name, @Nullable Type constraint) implements Type {}

  /** <code>{ readonly [key in keys as renamed]?: value }</code>; a missing value is {@code any}. */
  record Mapped(
      Toggle readonly, String key, Type keys, @Nullable Type renamed, Toggle optional, Type value)
      implements Type {}

  /** What a mapped type does to a modifier; a bare one adds it. */
  enum Toggle {
    KEEP,
    ADD,
    REMOVE
  }

  record FunctionType(Signature signature) implements Type {}

  record ConstructorType(boolean isAbstract, Signature signature) implements Type {}

  record ObjectType(List<Member> members) implements Type {}

  /**
   * {@code subject is type} or {@code asserts subject}; the subject is a parameter or {@code this}.
   */
  record Predicate(boolean asserts, String subject, @Nullable Type type) implements Type {}
}
