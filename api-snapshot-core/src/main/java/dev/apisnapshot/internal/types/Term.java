package dev.apisnapshot.internal.types;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A type, not yet evaluated. Terms are interned by {@link Terms}, so equal ones are the same object
 * and cost nothing to compare or to use as keys.
 */
public final class Term {
  private final Form form;
  private final List<Term> children = new ArrayList<>();
  private final Set<Term> freeVariables;

  Term(Form form) {
    this.form = form;
    Form unused =
        form.map(
            child -> {
              children.add(child);
              return child;
            });
    Set<Term> free = new HashSet<>();
    children.forEach(child -> free.addAll(child.freeVariables));
    form.bound().forEach(free::remove);
    this.freeVariables = form instanceof Form.Variable ? Set.of(this) : Set.copyOf(free);
  }

  public Form form() {
    return form;
  }

  public boolean is(Form.Primitive primitive) {
    return form == primitive;
  }

  /** Returns the arms of a union as they stand, none for {@code never}, or else the term itself. */
  public List<Term> arms() {
    return form instanceof Form.Union it
        ? it.arms()
        : is(Form.Primitive.NEVER) ? List.of() : List.of(this);
  }

  /** Returns the parts of an intersection as they stand, or else the term itself. */
  public List<Term> parts() {
    return form instanceof Form.Intersection it ? it.parts() : List.of(this);
  }

  /** Returns the terms directly inside, in an order that depends only on the form. */
  public List<Term> children() {
    return children;
  }

  public boolean hasVariables() {
    return !freeVariables.isEmpty();
  }

  /** Returns the variables inside that nothing inside binds. */
  public Set<Term> freeVariables() {
    return freeVariables;
  }
}
