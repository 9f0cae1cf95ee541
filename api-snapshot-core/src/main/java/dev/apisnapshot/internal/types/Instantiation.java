package dev.apisnapshot.internal.types;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Replaces variables. What it puts in their place has only opened variables, which nothing binds,
 * so no name can be captured.
 */
public final class Instantiation {
  private final Terms terms;
  private final Set<Term> variables;
  private final Map<Term, Term> done;

  Instantiation(Terms terms, Map<Term, Term> values) {
    this.terms = terms;
    this.variables = Set.copyOf(values.keySet());
    this.done = new HashMap<>(values);
  }

  public Term of(Term term) {
    if (Collections.disjoint(variables, term.freeVariables())) {
      return term;
    }
    Term result = done.get(term);
    if (result == null) {
      result = terms.of(term.form().map(this::of));
      done.put(term, result);
    }
    return result;
  }
}
