package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.types.Element.Arity;
import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds what some variables must be for a type to fit a pattern. Whether it then fits is asked
 * apart.
 */
final class Inference {
  private static final int DEEPEST = 12;

  private record Visit(Term source, Term pattern, boolean contravariant) {}

  private final TypeSystem system;
  private final Congruence congruence;
  private final Terms terms;
  private final List<Binder> binders;
  private final List<Term> variables;
  private final Instantiation opened;
  private final Map<Term, List<Term>> lower = new HashMap<>();
  private final Map<Term, List<Term>> upper = new HashMap<>();
  private final Set<Visit> visited = new HashSet<>();
  private int depth;

  Inference(TypeSystem system, List<Binder> binders) {
    this(system.assignability(), binders);
  }

  /** Takes two definitions for one where the relation does. */
  Inference(Assignability relation, List<Binder> binders) {
    this.congruence = relation.congruence;
    this.system = relation.system;
    this.terms = system.terms;
    this.binders = binders;
    this.variables = terms.open(binders);
    this.opened = terms.instantiation(binders, variables);
  }

  Inference from(Term source, Term pattern) {
    infer(source, opened.of(pattern), false);
    return this;
  }

  /** Learns from this pair only of the variables that the earlier ones said nothing about. */
  Inference orElseFrom(Term source, Term pattern) {
    List<Term> known =
        variables.stream().filter(it -> lower.containsKey(it) || upper.containsKey(it)).toList();
    Map<Term, Term> values = new HashMap<>();
    known.forEach(variable -> values.put(variable, terms.of(Primitive.UNKNOWN)));
    infer(source, new Instantiation(terms, values).of(opened.of(pattern)), false);
    return this;
  }

  /** Returns a type for each {@code infer}, which is the union of all that was found for it. */
  List<Term> matches() {
    return results(terms::union);
  }

  /** Returns the type arguments of a call, each of which is one of those that were found. */
  List<Term> typeArguments() {
    return results(this::commonSupertype);
  }

  private Term commonSupertype(List<Term> found) {
    if (found.size() == 1) {
      return found.get(0);
    }
    List<Term> nullish = new ArrayList<>();
    Term best = terms.of(Primitive.NEVER);
    for (Term candidate : found) {
      Map<Boolean, List<Term>> arms =
          system.resolve(candidate).arms().stream()
              .collect(Collectors.partitioningBy(TermKinds::isNullish));
      nullish.addAll(Objects.requireNonNull(arms.get(true)));
      best = wider(best, terms.union(Objects.requireNonNull(arms.get(false))));
    }
    nullish.add(best);
    return terms.union(nullish);
  }

  /** Literals of one primitive add up. Of other types the first stands, unless it fits the next. */
  private Term wider(Term first, Term next) {
    Term both = terms.union(List.of(first, next));
    boolean addUp =
        both.arms().stream().allMatch(TermKinds::isUnit)
            && both.arms().stream().map(TermKinds::primitiveOf).distinct().count() == 1;
    if (addUp) {
      return both;
    }
    return system.assignability().of(first, next).isYes() ? next : first;
  }

  /** A result that breaks its constraint is replaced by that. */
  private List<Term> results(Function<List<Term>, Term> choice) {
    List<Term> results = new ArrayList<>();
    for (Term variable : variables) {
      Term fallback = binders.get(results.size()).defaultType();
      if (lower.containsKey(variable)) {
        results.add(choice.apply(lower.get(variable)));
      } else if (upper.containsKey(variable) || fallback == null) {
        results.add(terms.intersection(upper.getOrDefault(variable, List.of())));
      } else {
        results.add(terms.instantiation(binders, results).of(fallback));
      }
    }
    for (int i = 0; i < results.size(); i++) {
      Term written = binders.get(i).constraint();
      Term constraint = written == null ? null : terms.instantiation(binders, results).of(written);
      if (constraint != null && system.assignability().of(results.get(i), constraint).isNo()) {
        results.set(i, constraint);
      }
    }
    return results;
  }

  private void infer(Term source, Term pattern, boolean contra) {
    if (Collections.disjoint(variables, pattern.freeVariables())
        || depth > DEEPEST
        || !visited.add(new Visit(source, pattern, contra))) {
      return;
    }
    system.budget.spend(1);
    if (variables.contains(pattern)) {
      (contra ? upper : lower).computeIfAbsent(pattern, unused -> new ArrayList<>()).add(source);
    } else if (!fromArguments(linked(source), linked(pattern), contra)) {
      Term plain = system.resolve(pattern);
      if (variables.contains(plain)) {
        infer(source, plain, contra);
      } else {
        fromResolved(system.resolve(source), plain, contra);
      }
    }
  }

  private Term linked(Term term) {
    return term.form() instanceof Form.External ? system.step(term) : term;
  }

  private boolean fromArguments(Term source, Term pattern, boolean contra) {
    if (!(source.form() instanceof Form.Reference from
        && pattern.form() instanceof Form.Reference to
        && congruence.correspond(from.definition(), to.definition())
        && from.arguments().size() >= to.arguments().size())) {
      return false;
    }
    for (int i = 0; i < to.arguments().size(); i++) {
      Polarity variance = system.variances().of(to.definition(), i);
      infer(
          from.arguments().get(i),
          to.arguments().get(i),
          contra != (variance.isContravariant() && !variance.isCovariant()));
    }
    return true;
  }

  private void fromResolved(Term source, Term pattern, boolean contra) {
    if (pattern.form() instanceof Form.Union it) {
      intoUnion(source, it.arms(), contra);
    } else if (pattern.form() instanceof Form.Intersection it) {
      List<Term> rest = source.parts().stream().filter(part -> !it.parts().contains(part)).toList();
      it.parts()
          .forEach(part -> infer(rest.isEmpty() ? source : terms.intersection(rest), part, contra));
    } else if (source.form() instanceof Form.Union it) {
      it.arms().forEach(arm -> infer(arm, pattern, contra));
    } else if (pattern.form() instanceof Form.Template it) {
      intoTemplate(source, it);
    } else if (source.form() instanceof Form.Conditional from
        && pattern.form() instanceof Form.Conditional to) {
      infer(from.subject(), to.subject(), contra);
    } else if (pattern.form() instanceof Form.Mapped it) {
      intoMapped(source, it, contra);
    } else if (source.form() instanceof Form.Sequence from
        && pattern.form() instanceof Form.Sequence to) {
      intoSequence(from, to, contra);
    } else if (source.is(Primitive.ANY) || source.is(Primitive.NEVER)) {
      variables.stream()
          .filter(it -> source.is(Primitive.NEVER) && pattern.freeVariables().contains(it))
          .forEach(it -> infer(source, it, contra));
    } else if (!fromArguments(source, pattern, contra) && !system.isStuck(pattern)) {
      depth++;
      intoMembers(source, pattern, contra);
      depth--;
    }
  }

  private void intoUnion(Term source, List<Term> arms, boolean contra) {
    List<Term> left = new ArrayList<>();
    for (Term arm : source.arms()) {
      Primitive primitive = TermKinds.primitiveOf(arm);
      if (arms.contains(arm) || (primitive != null && arms.contains(terms.of(primitive)))) {
        continue;
      }
      int before = candidateCount();
      arms.stream().filter(it -> !variables.contains(it)).forEach(it -> infer(arm, it, contra));
      if (candidateCount() == before) {
        left.add(arm);
      }
    }
    if (!left.isEmpty()) {
      arms.stream()
          .filter(variables::contains)
          .forEach(naked -> infer(terms.union(left), naked, contra));
    }
  }

  private int candidateCount() {
    return Stream.of(lower, upper).flatMap(it -> it.values().stream()).mapToInt(List::size).sum();
  }

  private void intoTemplate(Term source, Form.Template pattern) {
    List<Term> matches = new Templates(system).match(source, pattern);
    for (int i = 0; i < pattern.holes().size(); i++) {
      Term hole = pattern.holes().get(i);
      Term constraint = hole.form() instanceof Form.Variable it ? it.constraint() : null;
      infer(
          matches == null
              ? terms.of(Primitive.NEVER)
              : new Templates(system).parsed(matches.get(i), constraint),
          hole,
          false);
    }
  }

  /** {@code Record<infer K, infer V>} and its like. */
  private void intoMapped(Term source, Form.Mapped pattern, boolean contra) {
    if (pattern.over() != null && pattern.hasAllKeys()) {
      boolean copies =
          pattern.value().form() instanceof Form.Indexed it && it.index() == pattern.key();
      if (copies) {
        infer(source, pattern.over(), contra);
      }
      return;
    }
    MemberTable table = system.lookup.of(source);
    infer(terms.of(new Form.KeyOf(source)), pattern.keys(), contra);
    infer(
        terms.union(
            Stream.concat(
                    table.publicFields().stream().map(Field::type),
                    table.indexes().stream().map(IndexSignature::type))
                .toList()),
        pattern.value(),
        contra);
  }

  private void intoSequence(Form.Sequence source, Form.Sequence pattern, boolean contra) {
    List<Element> from = source.elements();
    List<Element> to = pattern.elements();
    int start = 0;
    int end = 0;
    while (start < Math.min(from.size(), to.size())
        && from.get(start).isSingle()
        && to.get(start).isSingle()) {
      infer(valueOf(from.get(start), to.get(start)), to.get(start).type(), contra);
      start++;
    }
    while (start + end < Math.min(from.size(), to.size())
        && from.get(from.size() - 1 - end).arity() == Arity.ONE
        && to.get(to.size() - 1 - end).arity() == Arity.ONE) {
      infer(from.get(from.size() - 1 - end).type(), to.get(to.size() - 1 - end).type(), contra);
      end++;
    }
    Form.Sequence middle = new Form.Sequence(false, from.subList(start, from.size() - end));
    for (Element element : to.subList(start, to.size() - end)) {
      if (element.arity() == Arity.SPREAD) {
        boolean alone =
            middle.elements().size() == 1 && middle.elements().get(0).arity() == Arity.SPREAD;
        infer(alone ? middle.elements().get(0).type() : terms.of(middle), element.type(), contra);
      } else if (!middle.elements().isEmpty() || pattern.item() != null) {
        infer(new KeyOperations(system).itemOf(middle), element.type(), contra);
      }
    }
  }

  private Term valueOf(Element source, Element pattern) {
    return source.arity() == Arity.OPTIONAL && pattern.arity() == Arity.ONE
        ? terms.orUndefined(source.type())
        : source.type();
  }

  private void intoMembers(Term source, Term pattern, boolean contra) {
    MemberTable from = system.lookup.of(source);
    for (Term ancestor : from.ancestors()) {
      if (ancestor.form() instanceof Form.Sequence && pattern.form() instanceof Form.Sequence) {
        infer(ancestor, pattern, contra);
        return;
      }
    }
    if (pattern.form() instanceof Form.Sequence) {
      return;
    }
    MemberTable to = system.lookup.of(pattern);
    to.fields()
        .forEach(
            (id, wanted) -> {
              Field field = from.fields().get(id);
              if (field != null) {
                infer(
                    field.optional() && wanted.optional()
                        ? terms.withoutUndefined(field.type())
                        : field.type(),
                    wanted.type(),
                    contra);
              }
            });
    intoSignatures(from.calls(), to.calls(), contra);
    intoSignatures(from.constructs(), to.constructs(), contra);
    for (IndexSignature wanted : to.indexes()) {
      List<Term> values = new ArrayList<>();
      from.indexes().stream()
          .filter(
              it ->
                  system.lookup.admits(it.key(), wanted.key())
                      || system.lookup.admits(wanted.key(), it.key()))
          .forEach(it -> values.add(it.type()));
      from.publicFields().stream()
          .filter(it -> from.indexes().isEmpty() && system.lookup.admits(wanted.key(), it.key()))
          .forEach(it -> values.add(it.type()));
      if (!values.isEmpty()) {
        infer(terms.union(values), wanted.type(), contra);
      }
    }
  }

  /** Overloads are paired from the last one back. */
  private void intoSignatures(List<Term> sources, List<Term> patterns, boolean contra) {
    for (int i = 0; i < patterns.size() && !sources.isEmpty(); i++) {
      Form.Call from =
          erased((Form.Call) sources.get(Math.max(0, sources.size() - patterns.size() + i)).form());
      Form.Call to = erased((Form.Call) patterns.get(i).form());
      if (from.thisType() != null && to.thisType() != null) {
        infer(from.thisType(), to.thisType(), !contra);
      }
      infer(from.parameters(), to.parameters(), !contra);
      Term narrowed = from.guard() == null ? null : from.guard().type();
      Term wanted = to.guard() == null ? null : to.guard().type();
      if (narrowed != null && wanted != null) {
        infer(narrowed, wanted, contra);
      }
      infer(from.result(), to.result(), contra);
    }
  }

  /** Puts each type parameter's constraint in its place. */
  private Form.Call erased(Form.Call call) {
    Term unknown = terms.of(Primitive.UNKNOWN);
    List<Term> bounds =
        call.binders().stream()
            .map(it -> Objects.requireNonNullElse(it.constraint(), unknown))
            .toList();
    Instantiation once = terms.instantiation(call.binders(), bounds);
    Instantiation rest =
        terms.instantiation(call.binders(), Collections.nCopies(bounds.size(), unknown));
    return terms.instantiate(call, bounds.stream().map(once::of).map(rest::of).toList());
  }
}
