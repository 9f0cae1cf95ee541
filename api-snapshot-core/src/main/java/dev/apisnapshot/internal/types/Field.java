package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Modifier;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All the members under one key: a property, a pair of accessors, or a method's overloads.
 *
 * @param key a literal, a unique symbol, or what evaluates to one
 * @param type what is read; that of an optional one lacks the implied {@code undefined}
 * @param written what a setter takes
 */
public record Field(
    Term key,
    Term type,
    @Nullable Term written,
    Kind kind,
    boolean optional,
    Set<Modifier> modifiers,
    Source source) {
  /** How it is declared. */
  public enum Kind {
    PROPERTY,
    METHOD,
    ACCESSOR,
    /** Stands for the private and protected members, which only heirs of the same class have. */
    BRAND
  }

  static Field property(Term key, Term type, boolean optional, boolean readonly, Source source) {
    return new Field(
        key,
        type,
        null,
        Kind.PROPERTY,
        optional,
        readonly ? Set.of(Modifier.READONLY) : Set.of(),
        source);
  }

  public boolean has(Modifier modifier) {
    return modifiers.contains(modifier);
  }

  public boolean isPublic() {
    return kind != Kind.BRAND && !has(Modifier.PRIVATE) && !has(Modifier.PROTECTED);
  }

  /** Returns its type, with the {@code undefined} that being optional implies. */
  Term valueType(Terms terms) {
    return optional ? terms.orUndefined(type) : type;
  }

  Field map(UnaryOperator<Term> change) {
    return new Field(
        change.apply(key),
        change.apply(type),
        written == null ? null : change.apply(written),
        kind,
        optional,
        modifiers,
        source);
  }

  Field withKey(Term other) {
    return new Field(other, type, written, kind, optional, modifiers, source);
  }

  Field withType(Term other) {
    return new Field(key, other, written, kind, optional, modifiers, source);
  }
}
