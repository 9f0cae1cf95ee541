package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.types.Binder;
import dev.apisnapshot.internal.types.Element;
import dev.apisnapshot.internal.types.Element.Arity;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Form.Primitive;
import dev.apisnapshot.internal.types.Instantiation;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares types that cannot be worked out, since they are generic or lead outside. Their inputs
 * must stay just as they are.
 */
final class ComputedComparison {
  private final TypeComparison types;
  private final Terms terms;

  ComputedComparison(TypeComparison types) {
    this.types = types;
    this.terms = types.terms;
  }

  /** Returns null unless both types are computed in the same way. */
  @Nullable List<Finding> compare(Term old, Term now, Flow flow) {
    Form first = old.form();
    Form second = now.form();
    if (first.subtracted() != null && types.subtractions.differ(old, now)) {
      return TypeWording.subtractsOtherKeys(old, flow.anyone());
    } else if (first instanceof Form.Conditional was && second instanceof Form.Conditional is) {
      return conditionals(old, was, now, is, flow);
    } else if (first instanceof Form.Mapped was && second instanceof Form.Mapped is) {
      return mapped(was, is, flow);
    } else if (first instanceof Form.Indexed was && second instanceof Form.Indexed is) {
      return types.equivalent(was.index(), is.index(), flow)
              && types.equivalent(was.object(), is.object(), flow)
          ? List.of()
          : null;
    } else if (first instanceof Form.Intersection || second instanceof Form.Intersection) {
      return types.hasMembers(old) && types.hasMembers(now) ? null : intersections(old, now, flow);
    }
    boolean byInputs =
        first instanceof Form.KeyOf
            || first instanceof Form.External
            || first instanceof Form.Opaque
            || first instanceof Form.Constructed
            || first instanceof Form.Recased;
    Term blank = terms.of(Primitive.UNKNOWN);
    return byInputs
            && first.map(it -> blank).equals(second.map(it -> blank))
            && allEquivalent(old.children(), now.children(), flow)
        ? List.of()
        : null;
  }

  private boolean allEquivalent(List<Term> old, List<Term> now, Flow flow) {
    return IntStream.range(0, old.size())
        .allMatch(i -> types.equivalent(old.get(i), now.get(i), flow));
  }

  /** The parts that have members are compared as one object, and the others one by one. */
  private @Nullable List<Finding> intersections(Term old, Term now, Flow flow) {
    List<Term> first = old.parts().stream().filter(part -> !types.hasMembers(part)).toList();
    List<Term> second = now.parts().stream().filter(part -> !types.hasMembers(part)).toList();
    if (first.size() != second.size() || first.isEmpty()) {
      return null;
    }
    // Nobody writes the brand of a primitive, so it is no member that a caller may have passed.
    boolean isBare = old.parts().size() == 1 || now.parts().size() == 1;
    if (isBare
        && first.equals(second)
        && types.system.resolve(first.get(0)).form() instanceof Primitive) {
      return null;
    }
    List<Finding> findings = new ArrayList<>(types.compare(objectIn(old), objectIn(now), flow));
    List<Term> unmatched = new ArrayList<>(second);
    for (Term part :
        first.stream()
            .filter(part -> !unmatched.removeIf(other -> types.congruence.holds(part, other)))
            .toList()) {
      if (unmatched.isEmpty()) {
        return null;
      }
      findings.addAll(types.compare(part, unmatched.remove(0), flow));
    }
    return findings;
  }

  private Term objectIn(Term type) {
    List<Term> parts = type.parts().stream().filter(types::hasMembers).toList();
    return parts.isEmpty() ? terms.function(List.of()) : terms.intersection(parts);
  }

  private @Nullable List<Finding> conditionals(
      Term oldType, Form.Conditional old, Term newType, Form.Conditional now, Flow flow) {
    if (old.inferred().size() != now.inferred().size()
        || (old.arm() == null) != (now.arm() == null)) {
      return null;
    }
    List<Term> variables =
        terms.open(
            old.inferred().stream()
                .map(it -> new Binder(it.variable(), null, null, Set.of()))
                .toList());
    Form.Conditional first = opened(old, variables);
    Form.Conditional second = opened(now, inOrderOf(old, now, variables));
    if (!types.equivalent(first.subject(), second.subject(), flow)
        || !types.equivalent(first.pattern(), second.pattern(), flow)
        || !types.equivalent(constraints(first), constraints(second), flow)) {
      boolean sameSubject = types.congruence.holds(first.subject(), second.subject());
      return Finding.of(
          Rule.UNPROVEN,
          "its condition "
              + (types.congruence.holds(first.pattern(), second.pattern()) && sameSubject
                  ? TypeWording.fromTo(oldType, newType)
                  : sameSubject
                      ? TypeWording.fromTo(first.pattern(), second.pattern())
                      : TypeWording.fromTo(first.subject(), second.subject())),
          flow.anyone());
    }
    List<Finding> findings =
        new ArrayList<>(types.compare(first.whenTrue(), second.whenTrue(), flow));
    findings.addAll(types.compare(first.whenFalse(), second.whenFalse(), flow));
    return findings;
  }

  /** Members may be listed in any order, so variables that keep their names go by those. */
  private static List<Term> inOrderOf(
      Form.Conditional old, Form.Conditional now, List<Term> variables) {
    List<String> names = old.inferred().stream().map(Binder::name).toList();
    return now.inferred().stream().allMatch(it -> names.contains(it.name()))
        ? now.inferred().stream().map(it -> variables.get(names.indexOf(it.name()))).toList()
        : variables;
  }

  private Form.Conditional opened(Form.Conditional type, List<Term> variables) {
    Instantiation inferred = terms.instantiation(type.inferred(), variables);
    return (Form.Conditional)
        type.map(part -> inferred.of(terms.replace(part, type.arm(), type.subject())));
  }

  private Term constraints(Form.Conditional type) {
    return terms.tuple(
        type.inferred().stream()
            .sorted(Comparator.comparing(Binder::name))
            .filter(it -> it.constraint() != null)
            .map(
                it ->
                    new Element(
                        terms.intersection(
                            List.of(it.variable(), Objects.requireNonNull(it.constraint()))),
                        Arity.ONE,
                        ""))
            .toList());
  }

  private @Nullable List<Finding> mapped(Form.Mapped old, Form.Mapped now, Flow flow) {
    Term key = terms.variable(((Form.Variable) old.key().form()).name(), null);
    Form.Mapped first = opened(old, key);
    Form.Mapped second = opened(now, key);
    if (old.readonly() != now.readonly()
        || old.optional() != now.optional()
        || (old.arm() == null) != (now.arm() == null)
        || !types.equivalent(first.renamed(), second.renamed(), flow)) {
      return null;
    }
    // A type that only copies members, as Partial does, changes as the type that it copies does.
    boolean copies =
        Stream.of(first, second)
            .allMatch(
                it ->
                    it.arm() != null
                        && it.renamed() == null
                        && it.optional() != Type.Toggle.REMOVE
                        && it.value().form() instanceof Form.Indexed value
                        && value.object() == it.over()
                        && value.index() == key);
    if (copies) {
      return types.compare(
          Objects.requireNonNull(first.over()), Objects.requireNonNull(second.over()), flow);
    }
    return types.equivalent(first.keys(), second.keys(), flow)
            && types.equivalent(first.over(), second.over(), flow)
        ? types.compare(first.value(), second.value(), flow.inner())
        : null;
  }

  private Form.Mapped opened(Form.Mapped type, Term key) {
    return (Form.Mapped)
        type.map(
            part ->
                terms.replace(
                    type.over() == null ? part : terms.replace(part, type.arm(), type.over()),
                    type.key(),
                    key));
  }
}
