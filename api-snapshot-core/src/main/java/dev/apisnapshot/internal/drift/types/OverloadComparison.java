package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.types.Answer;
import dev.apisnapshot.internal.types.Element;
import dev.apisnapshot.internal.types.Element.Arity;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Form.Primitive;
import dev.apisnapshot.internal.types.Obstacle;
import dev.apisnapshot.internal.types.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Matches two lists of overloads, and looks at whether their order sends calls elsewhere. */
final class OverloadComparison {
  private static final Set<Rule> TAKING_MORE =
      Set.of(Rule.INPUT_WIDENED, Rule.MEMBER_RELAXED, Rule.OPTIONAL_PARAMETER_ADDED);

  private final TypeComparison types;
  private final List<Term> old;
  private final List<Term> now;
  private final Flow flow;

  /** For each old overload, the index of the new one that stands for it, or -1. */
  private final int[] matches;

  /**
   * For each new overload that takes no further calls, the index of the old one that it stands for.
   */
  private final Map<Integer, Integer> takingNoMore = new HashMap<>();

  /** The new overloads by the literal that their first parameter is, as an event's name. */
  private final Map<String, List<Integer>> byLiteral = new HashMap<>();

  private final Set<Integer> taken = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();
  private boolean tooHard;

  OverloadComparison(TypeComparison types, List<Term> old, List<Term> now, Flow flow) {
    this.types = types;
    this.old = old;
    this.now = now;
    this.flow = flow;
    this.matches = new int[old.size()];
    Arrays.fill(matches, -1);
    for (int j = 0; j < now.size(); j++) {
      byLiteral.computeIfAbsent(literalOf(now.get(j)), unused -> new ArrayList<>()).add(j);
    }
  }

  List<Finding> findings() {
    if (old.size() == 1 && now.size() == 1) {
      accept(0, 0);
      return findings;
    }
    match((i, j) -> types.congruence.holds(old.get(i), now.get(j)), false);

    match(this::isGenericOfTheSameForm, false);
    match((i, j) -> fits(i, j, Flow.bothWays(Audience.CALLERS)), false);
    match((i, j) -> fits(i, j, flow), false);
    match((i, j) -> fits(i, j, flow), true);
    for (int i = 0; i < old.size(); i++) {
      if (matches[i] < 0 && old.size() == now.size() && !taken.contains(i)) {
        accept(i, i);
      } else if (matches[i] < 0) {
        findings.addAll(
            Finding.of(
                tooHard ? Rule.UNPROVEN : Rule.OVERLOAD_REMOVED,
                (tooHard ? "its overload " : "") + TypeWording.text(old.get(i)),
                flow.anyone().atMost(Visibility.of(call(old.get(i))))));
      } else if (flow.out().exists() && isShadowed(i)) {
        findings.addAll(
            Finding.of(Rule.OVERLOAD_SHADOWED, TypeWording.text(old.get(i)), flow.out()));
      }
    }
    // Inference, as in ReturnType, sees only the last overload.
    int last = now.size() - 1;
    if (flow.out().exists()
        && taken.contains(last)
        && matches[old.size() - 1] != last
        && !Finding.breaks(findings)) {
      findings.addAll(
          Finding.of(Rule.UNPROVEN, "its last overload, the one that inference sees", flow.out()));
    }
    for (int j = 0; j < now.size(); j++) {
      if (!taken.contains(j)) {
        String text = TypeWording.text(now.get(j));
        findings.addAll(
            flow.in().exists()
                ? Finding.of(Rule.UNPROVEN, "to need the overload " + text, flow.in())
                : Finding.of(Rule.OVERLOAD_ADDED, text));
      }
    }
    return findings.stream().distinct().toList();
  }

  private static String literalOf(Term call) {
    List<Term> parameters = call(call).parameters().children();
    return !parameters.isEmpty() && parameters.get(0).form() instanceof Form.Literal it
        ? it.toString()
        : "";
  }

  private static Form.Call call(Term term) {
    return (Form.Call) term.form();
  }

  /** Returns the new overloads that may take the same calls as an old one. */
  private Stream<Integer> rivalsOf(int i) {
    String literal = literalOf(old.get(i));
    return literal.isEmpty()
        ? IntStream.range(0, now.size()).map(offset -> (i + offset) % now.size()).boxed()
        : Stream.of(literal, "").flatMap(key -> byLiteral.getOrDefault(key, List.of()).stream());
  }

  private void match(BiPredicate<Integer, Integer> good, boolean mayShare) {
    for (int i = 0; i < old.size(); i++) {
      int index = i;
      if (matches[i] < 0) {
        rivalsOf(i)
            .filter(j -> (mayShare || !taken.contains(j)) && good.test(index, j))
            .findFirst()
            .ifPresent(j -> accept(index, j));
      }
    }
  }

  /** To relate generic signatures is costly, so one is paired with the next of the same form. */
  private boolean isGenericOfTheSameForm(int i, int j) {
    return !call(old.get(i)).binders().isEmpty()
        && call(old.get(i)).binders().size() == call(now.get(j)).binders().size()
        && aritiesOf(old.get(i)).equals(aritiesOf(now.get(j)))
        && (i == j || old.size() != now.size());
  }

  private List<Arity> aritiesOf(Term call) {
    return types.signatures.parameterListOf(call(call)).elements().stream()
        .map(Element::arity)
        .toList();
  }

  private boolean fits(int i, int j, Flow way) {
    Term first = types.terms.function(List.of(old.get(i)));
    Term second = types.terms.function(List.of(now.get(j)));
    Form.Sequence took = types.signatures.parameterListOf(call(old.get(i)));
    Form.Sequence takes = types.signatures.parameterListOf(call(now.get(j)));
    int count = took.elements().size();
    return (!way.out().exists() || takes.required() <= took.required())
        && (!way.in().exists() || takes.required() >= took.required())
        && (count == 0 || takes.at(count - 1) != null)
        && !TypeParameterComparison.cannotAlign(
            call(old.get(i)).binders(), call(now.get(j)).binders())
        && (!way.out().exists() || holds(second, first))
        && (!way.in().exists() || holds(first, second));
  }

  /** Where one pair is too hard to relate the others are too, and there are many pairs. */
  private boolean holds(Term source, Term target) {
    if (tooHard) {
      return false;
    }
    Answer answer = types.relation.of(source, target);
    tooHard =
        answer instanceof Answer.Unknown it && it.obstacle().kind() == Obstacle.Kind.TOO_COMPLEX;
    return answer.isYes();
  }

  private void accept(int i, int j) {
    matches[i] = j;
    taken.add(j);
    Form.Call first = call(old.get(i));
    Form.Call second = call(now.get(j));
    boolean alike = types.congruence.holds(old.get(i), now.get(j));
    List<Finding> found = alike ? List.of() : types.signatures.compare(first, second, flow);
    // One that breaks its own calls has said enough.
    if (Finding.breaks(found) || found.stream().noneMatch(it -> TAKING_MORE.contains(it.rule()))) {
      takingNoMore.putIfAbsent(j, i);
    }
    if (!alike) {
      findings.addAll(found);
      findings.addAll(SignatureComparison.moves(first, second, flow));
      findings.addAll(
          Deprecation.between(
              first.source().doc().deprecated(), second.source().doc().deprecated()));
      findings.addAll(
          Visibility.between(
              first.source().doc().tags(), second.source().doc().tags(), flow.anyone()));
    }
  }

  /** Returns whether an overload that did not come first before may now answer differently. */
  private boolean isShadowed(int i) {
    Form.Call wanted = call(old.get(i));
    List<Term> variables = types.terms.open(wanted.binders());
    return rivalsOf(i)
        .filter(j -> j < matches[i] && takingNoMore.getOrDefault(j, i) >= i)
        .anyMatch(
            j -> {
              Form.Call first = types.terms.instantiate(wanted, variables);
              Form.Call second = types.terms.instantiate(call(now.get(j)), variables);
              return !takeDifferentCalls(first, second) && !answersAlike(first, second);
            });
  }

  private boolean answersAlike(Form.Call wanted, Form.Call other) {
    return wanted.guard() == null
        && (wanted.result().is(Primitive.VOID) || holds(other.result(), wanted.result()));
  }

  private boolean takeDifferentCalls(Form.Call one, Form.Call other) {
    Form.Sequence first = types.signatures.parameterListOf(one);
    Form.Sequence second = types.signatures.parameterListOf(other);
    for (int i = 0; i < Math.max(first.elements().size(), second.elements().size()); i++) {
      Element a = first.at(i);
      Element b = second.at(i);
      if (Stream.of(a, b).anyMatch(it -> it != null && it.arity() == Arity.SPREAD)) {
        return false;
      }
      boolean required = Stream.of(a, b).anyMatch(it -> it != null && it.arity() == Arity.ONE);
      if (required
          && (a == null || b == null || types.relation.areDisjoint(accepted(a), accepted(b)))) {
        return true;
      }
    }
    return false;
  }

  private Term accepted(Element parameter) {
    return parameter.arity() == Arity.OPTIONAL
        ? types.terms.orUndefined(parameter.type())
        : parameter.type();
  }
}
