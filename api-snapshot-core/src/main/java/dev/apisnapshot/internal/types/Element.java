package dev.apisnapshot.internal.types;

/**
 * An element of a tuple, or a parameter.
 *
 * @param label its name, or empty
 */
public record Element(Term type, Arity arity, String label) {
  /** How many values an element stands for. */
  public enum Arity {
    ONE,
    OPTIONAL,
    /** Any number, each of the type. */
    MANY,
    /** Those of the list that the type stands for. */
    SPREAD
  }

  public boolean isSingle() {
    return arity == Arity.ONE || arity == Arity.OPTIONAL;
  }

  /** Returns its type, with the {@code undefined} that being optional implies. */
  Term valueType(Terms terms) {
    return arity == Arity.OPTIONAL ? terms.orUndefined(type) : type;
  }

  Element withType(Term other) {
    return new Element(other, arity, label);
  }
}
