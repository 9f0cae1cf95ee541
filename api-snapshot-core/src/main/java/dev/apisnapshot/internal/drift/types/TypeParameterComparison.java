package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Finding.Step;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.types.Binder;
import dev.apisnapshot.internal.types.Form.Primitive;
import dev.apisnapshot.internal.types.Instantiation;
import dev.apisnapshot.internal.types.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Compares lists of type parameters by position. */
final class TypeParameterComparison {
  private final TypeComparison types;

  TypeParameterComparison(TypeComparison types) {
    this.types = types;
  }

  /** Returns whether the lists differ so that comparing what uses them would only add noise. */
  static boolean cannotAlign(List<Binder> old, List<Binder> now) {
    return now.size() < old.size()
        || (now.size() > old.size() && now.get(old.size()).defaultType() == null);
  }

  /**
   * Returns the findings.
   *
   * @param variables what stands for the old parameters, and for the new ones in the same places
   * @param flow the flow of the type arguments
   */
  List<Finding> compare(List<Binder> old, List<Binder> now, List<Term> variables, Flow flow) {
    List<Finding> findings = new ArrayList<>();
    if (now.size() < old.size()) {
      findings.addAll(
          Finding.of(Rule.TYPE_PARAMETER_CHANGED, "has fewer type parameters", flow.anyone()));
    } else if (now.size() > old.size()) {
      findings.addAll(
          cannotAlign(old, now)
              ? Finding.of(
                  Rule.TYPE_PARAMETER_CHANGED,
                  "has a new type parameter without a default",
                  flow.anyone())
              : Finding.of(Rule.TYPE_PARAMETER_RELAXED, "has a new type parameter with a default"));
    }
    Instantiation before = types.terms.instantiation(old, variables);
    Instantiation after = types.terms.instantiation(now, variables);
    for (int i = 0; i < Math.min(old.size(), now.size()); i++) {
      findings.addAll(
          Finding.at(
              new Step(Step.Kind.OF_TYPE, "type parameter " + (i + 1)),
              one(old.get(i), before, now.get(i), after, flow)));
    }
    return findings;
  }

  private List<Finding> one(
      Binder old, Instantiation before, Binder now, Instantiation after, Flow flow) {
    Term unknown = types.terms.of(Primitive.UNKNOWN);
    List<Finding> findings =
        new ArrayList<>(
            types.compare(
                before.of(Objects.requireNonNullElse(old.constraint(), unknown)),
                after.of(Objects.requireNonNullElse(now.constraint(), unknown)),
                flow));
    Term was = old.defaultType();
    Term is = now.defaultType();
    if (was == null && is != null) {
      findings.addAll(Finding.of(Rule.TYPE_PARAMETER_RELAXED, "now has a default"));
    } else if (was != null
        && (is == null || !types.equivalent(before.of(was), after.of(is), flow))) {
      findings.addAll(
          Finding.of(
              Rule.TYPE_PARAMETER_CHANGED,
              is == null
                  ? "lost its default"
                  : "has another default: " + TypeWording.became(was, is),
              flow.anyone()));
    }
    if (!old.modifiers().equals(now.modifiers())) {
      findings.addAll(
          Finding.of(Rule.TYPE_PARAMETER_CHANGED, "has other modifiers", flow.anyone()));
    }
    return findings;
  }
}
