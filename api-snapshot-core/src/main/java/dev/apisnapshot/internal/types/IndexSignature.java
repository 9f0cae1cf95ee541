package dev.apisnapshot.internal.types;

import java.util.function.UnaryOperator;

/** {@code [name: key]: type}. */
public record IndexSignature(Term key, Term type, boolean readonly, Source source) {
  IndexSignature map(UnaryOperator<Term> change) {
    return new IndexSignature(change.apply(key), change.apply(type), readonly, source);
  }
}
