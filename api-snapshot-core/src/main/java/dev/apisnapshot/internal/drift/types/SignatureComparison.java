package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.surface.ParameterMove;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.syntax.Signature.Parameter;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.syntax.TypeParameter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares two signatures. Consumers call one that flows out, and implement one that flows in. */
final class SignatureComparison {
  private static final Finding.Step RESULT =
      new Finding.Step(Finding.Step.Kind.OF_CALL, "the result");

  private final TypeComparison types;

  SignatureComparison(TypeComparison types) {
    this.types = types;
  }

  List<Finding> overloads(List<Member> old, List<Member> now, Flow flow) {
    return new OverloadComparison(types, old, now, flow).findings();
  }

  List<Finding> compare(Signature old, Signature written, Flow flow) {
    Substitution aligned = Substitution.aligning(written.typeParameters(), old.typeParameters());
    Signature now =
        aligned.signature(
            new Signature(List.of(), written.thisType(), written.parameters(), written.result()));
    List<Finding> findings =
        new ArrayList<>(
            typeParameters(old.typeParameters(), written.typeParameters(), flow.flipped()));
    if (cannotAlign(old.typeParameters(), written.typeParameters())) {
      return findings;
    }
    if (old.thisType() != null || now.thisType() != null) {
      findings.addAll(
          Finding.at(
              new Finding.Step(Finding.Step.Kind.OF_CALL, "`this`"),
              types.compare(
                  Objects.requireNonNullElse(old.thisType(), Types.UNKNOWN),
                  Objects.requireNonNullElse(now.thisType(), Types.UNKNOWN),
                  flow.flipped())));
    }
    findings.addAll(parameters(spread(old.parameters()), spread(now.parameters()), flow));
    findings.addAll(results(old, now, flow));
    return findings;
  }

  /** Finds parameters that stand in another place, which their types may not show. */
  static List<Finding> moves(Signature old, Signature now) {
    List<ParameterMove> moves = ParameterMove.between(old, now);
    return moves.isEmpty()
        ? List.of()
        : Finding.at(
            parameterStep(moves.get(0).from()),
            Finding.of(
                Rule.PARAMETER_MOVED,
                moves.stream()
                    .map(it -> "`" + it.label() + "` is now parameter " + (it.to() + 1))
                    .collect(Collectors.joining(", "))));
  }

  private static Finding.Step parameterStep(int index) {
    return new Finding.Step(Finding.Step.Kind.OF_CALL, "parameter " + (index + 1));
  }

  /**
   * Compares lists of type parameters by position.
   *
   * @param ofArguments the flow of the type arguments
   */
  List<Finding> typeParameters(List<TypeParameter> old, List<TypeParameter> now, Flow ofArguments) {
    Substitution aligned = Substitution.aligning(now, old);
    List<Finding> findings = new ArrayList<>();
    if (now.size() < old.size()) {
      findings.addAll(Finding.of(Rule.TYPE_PARAMETER_CHANGED, "has fewer type parameters"));
    } else if (now.size() > old.size()) {
      findings.addAll(
          now.get(old.size()).defaultType() == null
              ? Finding.of(
                  Rule.TYPE_PARAMETER_CHANGED, "has a new type parameter without a default")
              : Finding.of(Rule.TYPE_PARAMETER_RELAXED, "has a new type parameter with a default"));
    }
    for (int i = 0; i < Math.min(old.size(), now.size()); i++) {
      TypeParameter first = old.get(i);
      TypeParameter second = now.get(i);
      List<Finding> found =
          new ArrayList<>(
              types.compare(
                  Objects.requireNonNullElse(first.constraint(), Types.UNKNOWN),
                  aligned.type(Objects.requireNonNullElse(second.constraint(), Types.UNKNOWN)),
                  ofArguments));
      if (first.defaultType() == null && second.defaultType() != null) {
        found.addAll(Finding.of(Rule.TYPE_PARAMETER_RELAXED, "now has a default"));
      } else if (!types.equivalent(
          first.defaultType(),
          second.defaultType() == null ? null : aligned.type(second.defaultType()))) {
        found.addAll(
            Finding.of(
                Rule.TYPE_PARAMETER_CHANGED,
                second.defaultType() == null ? "lost its default" : "has another default"));
      }
      if (!first.modifiers().equals(second.modifiers())) {
        found.addAll(
            Finding.of(
                Rule.TYPE_PARAMETER_CHANGED,
                "has other modifiers; could not prove this compatible"));
      }
      findings.addAll(
          Finding.at(
              new Finding.Step(Finding.Step.Kind.OF_TYPE, "type parameter " + (i + 1)), found));
    }
    return findings;
  }

  /** Returns whether the lists differ so that comparing what uses them would only add noise. */
  static boolean cannotAlign(List<TypeParameter> old, List<TypeParameter> now) {
    return now.size() < old.size()
        || (now.size() > old.size() && now.get(old.size()).defaultType() == null);
  }

  /** Returns parameters with a rest of tuple type written out. */
  static List<Parameter> spread(List<Parameter> parameters) {
    Parameter last = parameters.isEmpty() ? null : parameters.get(parameters.size() - 1);
    if (last == null
        || !last.rest()
        || !(last.type() instanceof Type.Tuple tuple)
        || tuple.elements().stream()
            .limit(Math.max(0, tuple.elements().size() - 1L))
            .anyMatch(Type.TupleElement::rest)) {
      return parameters;
    }
    return Stream.concat(
            parameters.stream().limit(parameters.size() - 1L),
            tuple.elements().stream()
                .map(it -> new Parameter("", Map.of(), it.rest(), it.optional(), it.type())))
        .toList();
  }

  /** Returns the parameter that takes the argument at an index, a rest as its element. */
  static @Nullable Parameter at(List<Parameter> parameters, int index) {
    Parameter found =
        parameters.isEmpty() ? null : parameters.get(Math.min(index, parameters.size() - 1));
    if (found == null || !found.rest()) {
      return index < parameters.size() ? found : null;
    }
    Type list = found.type() instanceof Type.Readonly it ? it.operand() : found.type();
    return list instanceof Type.ArrayOf it
        ? new Parameter("", Map.of(), false, true, it.element())
        : list.equals(Type.ANY) ? new Parameter("", Map.of(), false, true, list) : found;
  }

  private List<Finding> parameters(List<Parameter> old, List<Parameter> now, Flow flow) {
    Set<Finding> findings = new LinkedHashSet<>();
    int longest = Math.max(old.size(), now.size());
    // One place more tells a rest from an optional parameter.
    for (int i = 0; i <= longest; i++) {
      Parameter first = at(old, i);
      Parameter second = at(now, i);
      Finding.Step step = parameterStep(i);
      if (first == null && second != null) {
        findings.addAll(
            Finding.of(
                flow.out() && !second.optional()
                    ? Rule.REQUIRED_PARAMETER_ADDED
                    : Rule.OPTIONAL_PARAMETER_ADDED));
      } else if (first != null
          && second == null
          && (i < longest || !Finding.breaks(List.copyOf(findings)))) {
        findings.addAll(Finding.at(step, Finding.of(Rule.PARAMETER_REMOVED)));
      } else if (first != null && second != null && i < longest) {
        findings.addAll(
            Finding.at(
                step, parameter(first, second, i == old.size() - 1 && i == now.size() - 1, flow)));
      }
    }
    return List.copyOf(findings);
  }

  private List<Finding> parameter(Parameter old, Parameter now, boolean bothLast, Flow flow) {
    if ((old.rest() || now.rest()) && !(old.rest() && now.rest() && bothLast)) {
      return types.unproven(old.type(), now.type());
    }
    if (old.optional() == now.optional()) {
      return types.compare(old.type(), now.type(), flow.flipped());
    }
    List<Finding> findings =
        new ArrayList<>(
            types.compare(
                Types.withoutUndefined(old.type()),
                Types.withoutUndefined(now.type()),
                flow.flipped()));
    if (now.optional()) {
      findings.addAll(
          flow.in()
              ? Finding.of(Rule.MEMBER_MADE_OPTIONAL)
              : Finding.of(Rule.MEMBER_RELAXED, "is no longer required"));
    } else {
      findings.addAll(
          flow.out()
              ? Finding.of(Rule.MEMBER_MADE_REQUIRED)
              : Finding.of(Rule.MEMBER_RELAXED, "is now always there"));
    }
    return findings;
  }

  List<Finding> results(Signature old, Signature now, Flow flow) {
    Type first = old.result();
    Type second = now.result();
    if (first instanceof Type.Predicate was && second instanceof Type.Predicate is) {
      boolean same =
          was.asserts() == is.asserts()
              && subject(old, was) == subject(now, is)
              && types.equivalent(was.type(), is.type());
      return same
          ? List.of()
          : Finding.of(
              Rule.TYPE_GUARD_CHANGED,
              "narrows in another way: "
                  + types.model.text(first)
                  + " became "
                  + types.model.text(second));
    }
    if (first instanceof Type.Predicate was) {
      return flow.out()
          ? Finding.of(Rule.TYPE_GUARD_CHANGED, "no longer narrows its argument")
          : Finding.at(
              RESULT,
              types.equivalent(plain(was), second)
                  ? types.widened(first, second, flow)
                  : types.unproven(first, second));
    }
    if (second instanceof Type.Predicate is) {
      return Finding.at(
          RESULT,
          types.equivalent(first, plain(is))
              ? types.narrowed(first, second, flow)
              : types.unproven(first, second));
    }
    // A result of void is one that nobody looks at: any function may stand for it.
    boolean oldIgnored = first.equals(Types.VOID);
    if (oldIgnored != second.equals(Types.VOID)) {
      boolean acceptsAll = second.equals(Type.ANY) || second.equals(Types.UNKNOWN);
      return Finding.at(
          RESULT,
          !oldIgnored
              ? types.widened(first, second, flow)
              : acceptsAll ? Finding.of(Rule.RESTATED) : types.narrowed(first, second, flow));
    }
    return Finding.at(RESULT, types.compare(first, second, flow));
  }

  private static Type plain(Type.Predicate predicate) {
    return predicate.asserts() ? Types.VOID : Types.BOOLEAN;
  }

  private static int subject(Signature signature, Type.Predicate predicate) {
    return signature.parameters().stream()
        .map(Parameter::name)
        .toList()
        .indexOf(predicate.subject());
  }
}
