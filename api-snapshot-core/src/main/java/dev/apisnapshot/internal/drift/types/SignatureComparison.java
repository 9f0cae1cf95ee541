package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Finding.Step;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.surface.ParameterMove;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.types.Binder;
import dev.apisnapshot.internal.types.Element;
import dev.apisnapshot.internal.types.Element.Arity;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Form.Primitive;
import dev.apisnapshot.internal.types.Guard;
import dev.apisnapshot.internal.types.Term;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares two signatures. Consumers call one that flows out, and implement one that flows in. */
final class SignatureComparison {
  private static final Step RESULT = new Step(Step.Kind.OF_CALL, "the result");

  private final TypeComparison types;

  SignatureComparison(TypeComparison types) {
    this.types = types;
  }

  List<Finding> compare(Form.Call generic, Form.Call written, Flow whole) {
    Flow flow = whole.atMost(Visibility.of(generic));
    List<Finding> findings = new ArrayList<>(access(generic, written, flow));
    if (written.modifiers().contains(Modifier.PRIVATE)) {
      return findings;
    }
    List<Term> variables = types.terms.open(generic.binders());
    findings.addAll(
        new TypeParameterComparison(types)
            .compare(generic.binders(), written.binders(), variables, flow.flipped()));
    if (TypeParameterComparison.cannotAlign(generic.binders(), written.binders())) {
      return findings;
    }
    Form.Call old = types.terms.instantiate(generic, variables);
    Form.Call now = types.terms.instantiate(written, variables);
    Term unknown = types.terms.of(Primitive.UNKNOWN);
    findings.addAll(
        Finding.at(
            new Step(Step.Kind.OF_CALL, "`this`"),
            types.compare(
                Objects.requireNonNullElse(old.thisType(), unknown),
                Objects.requireNonNullElse(now.thisType(), unknown),
                flow.flipped())));
    findings.addAll(parameters(old, now, flow));
    findings.addAll(results(old, now, flow));
    for (int i = 0; i < variables.size() && !Finding.breaks(findings); i++) {
      findings.addAll(
          uninferred(generic.binders().get(i), written.binders().get(i), generic, flow));
    }
    return findings;
  }

  /** A type parameter that no argument tells is its constraint, which the result then hands out. */
  private List<Finding> uninferred(Binder old, Binder now, Form.Call call, Flow flow) {
    Term was = old.constraint();
    Term result = call.result();
    boolean handedOut =
        result == old.variable()
            || (result.children().contains(old.variable())
                && !(result.form() instanceof Form.Reference it
                    && Versions.isOwn(it.definition())));
    if (was == null
        || old.defaultType() != null
        || was.hasVariables()
        || !handedOut
        || call.parameters().freeVariables().contains(old.variable())) {
      return List.of();
    }
    Term is =
        Objects.requireNonNullElse(
            now.defaultType(),
            Objects.requireNonNullElse(now.constraint(), types.terms.of(Primitive.UNKNOWN)));
    return flow.out().exists()
            && !types.system.resolve(is).is(Primitive.ANY)
            && types.relation.of(is, was).isNo()
        ? Finding.at(RESULT, TypeWording.widened(TypeWording.became(was, is), flow.out()))
        : List.of();
  }

  private static List<Finding> access(Form.Call old, Form.Call now, Flow flow) {
    if (old.modifiers().contains(Modifier.ABSTRACT)
        == now.modifiers().contains(Modifier.ABSTRACT)) {
      return FieldComparison.access(old.modifiers(), now.modifiers(), flow.anyone());
    }
    return now.modifiers().contains(Modifier.ABSTRACT)
        ? TypeWording.widened("it may be abstract", flow.out())
        : TypeWording.narrowed("it may not be abstract", flow.in());
  }

  /** Finds parameters that stand in another place, which their types may not show. */
  static List<Finding> moves(Form.Call old, Form.Call now, Flow flow) {
    Signature first = old.source().signature();
    Signature second = now.source().signature();
    List<ParameterMove> moves =
        first == null || second == null ? List.of() : ParameterMove.between(first, second);
    return moves.isEmpty()
        ? List.of()
        : Finding.at(
            parameterStep(moves.get(0).from()),
            Finding.of(
                Rule.PARAMETER_MOVED,
                moves.stream()
                    .map(it -> "`" + it.label() + "` is now parameter " + (it.to() + 1))
                    .collect(Collectors.joining(", ")),
                flow.anyone()));
  }

  private static Step parameterStep(int index) {
    return new Step(Step.Kind.OF_CALL, "parameter " + (index + 1));
  }

  /** Returns the parameters with a rest of tuple type written out, where that gives one list. */
  Form.Sequence parameterListOf(Form.Call call) {
    return types.system.resolve(call.parameters()).form() instanceof Form.Sequence it
        ? it
        : (Form.Sequence) call.parameters().form();
  }

  private List<Finding> parameters(Form.Call oldCall, Form.Call newCall, Flow flow) {
    Form.Sequence old = parameterListOf(oldCall);
    Form.Sequence now = parameterListOf(newCall);
    Set<Finding> findings = new LinkedHashSet<>();
    int longest = Math.max(old.elements().size(), now.elements().size());
    // One place more tells a rest from an optional parameter.
    for (int i = 0; i <= longest; i++) {
      Element first = old.at(i);
      Element second = now.at(i);
      if (old.isIrregular(i) || now.isIrregular(i)) {
        findings.addAll(
            Finding.at(
                parameterStep(i),
                types.compare(
                    old.restOf(i, types.terms), now.restOf(i, types.terms), flow.flipped())));
        break;
      } else if (first == null && second != null) {
        findings.addAll(
            flow.out().exists() && second.arity() == Arity.ONE
                ? Finding.of(Rule.REQUIRED_PARAMETER_ADDED, "", flow.out())
                : Finding.of(Rule.OPTIONAL_PARAMETER_ADDED));
      } else if (first != null
          && second == null
          && (i < longest || !Finding.breaks(List.copyOf(findings)))) {
        findings.addAll(
            Finding.at(parameterStep(i), Finding.of(Rule.PARAMETER_REMOVED, "", flow.anyone())));
      } else if (first != null && second != null && i < longest) {
        findings.addAll(Finding.at(parameterStep(i), parameter(first, second, flow)));
      }
    }
    return List.copyOf(findings);
  }

  private List<Finding> parameter(Element old, Element now, Flow flow) {
    boolean wasRequired = old.arity() == Arity.ONE;
    boolean isRequired = now.arity() == Arity.ONE;
    boolean eitherOptional =
        (old.arity() == Arity.OPTIONAL || now.arity() == Arity.OPTIONAL)
            && old.isSingle()
            && now.isSingle();
    List<Finding> findings =
        new ArrayList<>(
            eitherOptional
                ? types.compareOptional(old.type(), now.type(), flow.flipped())
                : types.compare(old.type(), now.type(), flow.flipped()));
    Term undefined = types.terms.of(Primitive.UNDEFINED);
    if (old.arity() == Arity.OPTIONAL
        && !now.isSingle()
        && flow.out().exists()
        && !types.relation.of(undefined, now.type()).isYes()) {
      findings.addAll(TypeWording.narrowed("it no longer takes `undefined`", flow.out()));
    }
    if (wasRequired && !isRequired) {
      findings.addAll(
          flow.in().exists()
              ? Finding.of(Rule.MEMBER_MADE_OPTIONAL, "", flow.in())
              : Finding.of(Rule.MEMBER_RELAXED, "is no longer required"));
    } else if (isRequired && !wasRequired) {
      findings.addAll(
          flow.out().exists()
              ? Finding.of(Rule.MEMBER_MADE_REQUIRED, "", flow.out())
              : Finding.of(Rule.MEMBER_RELAXED, "is now always there"));
    }
    return findings;
  }

  List<Finding> results(Form.Call old, Form.Call now, Flow flow) {
    Guard was = old.guard();
    Guard is = now.guard();
    if (was != null && is != null) {
      boolean same =
          was.asserts() == is.asserts()
              && was.parameter() == is.parameter()
              && types.equivalent(was.type(), is.type(), flow);
      return same
          ? List.of()
          : Finding.of(
              Rule.TYPE_GUARD_CHANGED,
              "narrows in another way: "
                  + TypeWording.became(types.terms.of(old), types.terms.of(now)),
              flow.anyone());
    }
    List<Finding> findings =
        new ArrayList<>(Finding.at(RESULT, plainResults(old.result(), now.result(), flow)));
    if (was != null) {
      findings.addAll(
          flow.out().exists()
              ? Finding.of(Rule.TYPE_GUARD_CHANGED, "no longer narrows its argument", flow.out())
              : Finding.at(
                  RESULT, TypeWording.widened("it need not be a type guard", Audience.NOBODY)));
    } else if (is != null) {
      findings.addAll(
          Finding.at(RESULT, TypeWording.narrowed("it is now a type guard", flow.in())));
    }
    return findings;
  }

  /** A result of void is one that nobody looks at: any function may stand for it. */
  private List<Finding> plainResults(Term old, Term now, Flow flow) {
    boolean oldIgnored = types.system.resolve(old).is(Primitive.VOID);
    Term second = types.system.resolve(now);
    if (oldIgnored == second.is(Primitive.VOID)) {
      return types.compare(old, now, flow);
    }
    String became = TypeWording.became(old, now);
    return !oldIgnored
        ? TypeWording.widened(became, flow.out())
        : second.is(Primitive.ANY) || second.is(Primitive.UNKNOWN)
            ? Finding.of(Rule.RESTATED)
            : TypeWording.narrowed(became, flow.in());
  }

  /**
   * An arrow's parameters get their types from what it is passed as, and only from one shape of
   * function.
   */
  List<Finding> lostContext(Term old, Term now, Flow flow) {
    return flow.in().exists() && contextIn(old) != null && contextIn(now) == null
        ? Finding.of(
            Rule.TYPE_CHANGED,
            TypeWording.fromTo(old, now)
                + ", so a callback's parameters no longer get their types from it",
            flow.in())
        : List.of();
  }

  private @Nullable Term contextIn(Term type) {
    List<Term> shapes =
        types.system.resolve(type).arms().stream()
            .filter(types::hasMembers)
            .flatMap(arm -> types.system.members(arm).calls().stream().limit(1))
            .map(call -> ((Form.Call) call.form()).parameters())
            .filter(parameters -> !parameters.children().isEmpty())
            .toList();
    return !shapes.isEmpty()
            && shapes.stream().allMatch(it -> types.congruence.holds(it, shapes.get(0)))
        ? shapes.get(0)
        : null;
  }
}
