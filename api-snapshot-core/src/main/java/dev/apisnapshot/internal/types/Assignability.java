package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Whether every value of one type is a value of another, as {@code tsc --strict} has it. Asking
 * changes nothing.
 */
public final class Assignability {
  final TypeSystem system;
  final Congruence congruence;
  final Variances variances;
  final Map<Assumptions.Question, Answer> settled = new HashMap<>();
  private final Map<Term, List<Term>> openedCalls = new HashMap<>();
  private final Map<Term, UnionIndex> unions = new HashMap<>();

  Assignability(TypeSystem system, Congruence congruence, Variances variances) {
    this.system = system;
    this.congruence = congruence;
    this.variances = variances;
  }

  public Answer of(Term source, Term target) {
    return system.budget.within(
        () -> new TypeRelating(this).relate(source, target),
        () -> new Answer.Unknown(new Obstacle(Obstacle.Kind.TOO_COMPLEX, source)));
  }

  /** Returns whether this also refuses what the compiler accepts although code can break by it. */
  boolean isStrict() {
    return variances.hasStrictMethods();
  }

  /** Returns whether no value is of both types, as far as primitives and literal members show. */
  public boolean areDisjoint(Term one, Term other) {
    return system.budget.within(
        () ->
            system.resolve(one).arms().stream()
                .allMatch(
                    a ->
                        system.resolve(other).arms().stream().allMatch(b -> armsAreDisjoint(a, b))),
        () -> false);
  }

  private boolean armsAreDisjoint(Term one, Term other) {
    if (system.isStuck(one) || system.isStuck(other)) {
      return false;
    }
    return TermKinds.isPrimitive(one) != TermKinds.isPrimitive(other)
        ? of(one, other).isNo() && of(other, one).isNo()
        : system.resolve(system.terms.intersection(List.of(one, other))).is(Primitive.NEVER)
            && of(one, other).isNo();
  }

  /**
   * Returns the same variables for a signature each time, so that a recursion is seen to be one.
   */
  List<Term> opened(Term call) {
    return openedCalls.computeIfAbsent(
        call, unused -> system.terms.open(((Form.Call) call.form()).binders()));
  }

  /** Returns the arms of a resolved union that a resolved type may fit, likely ones first. */
  public List<Term> candidates(Term source, Term union) {
    UnionIndex index = unions.get(union);
    if (index == null) {
      index = new UnionIndex(system, union.arms());
      unions.put(union, index);
    }
    return index.candidates(source);
  }
}
