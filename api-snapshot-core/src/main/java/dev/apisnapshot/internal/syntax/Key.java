package dev.apisnapshot.internal.syntax;

/** The name of a member. A literal in brackets counts as that literal. */
public sealed interface Key {
  /** An identifier or a string. */
  record Text(String value) implements Key {}

  /** A number, which {@code keyof} tells from the same digits in quotes. */
  record Numeric(double value) implements Key {}

  record Computed(Name name) implements Key {}

  /** {@code #name}, without the sign. */
  record Private(String name) implements Key {}
}
