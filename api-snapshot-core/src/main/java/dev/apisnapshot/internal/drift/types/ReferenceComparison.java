package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Polarity;
import dev.apisnapshot.internal.types.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares two uses of one named type by their arguments, without opening it. */
final class ReferenceComparison {
  /**
   * Each method of a large generic type may lead to further ones, all for the sake of one argument.
   */
  private static final int MOST_MEMBERS_TO_OPEN = 12;

  private record Argument(int index, Term old, Term now) {}

  private final TypeComparison types;

  ReferenceComparison(TypeComparison types) {
    this.types = types;
  }

  /** Returns null unless both name the same thing, and that settles it. */
  @Nullable List<Finding> compare(Term old, Term now, Flow flow) {
    HelperTypes helpers = types.helpers;
    if (old.form() instanceof Form.ValueOf first
        && now.form() instanceof Form.ValueOf second
        && helpers.areVersionsOfOne(first.definition(), second.definition())) {
      helpers.compareLater(first.definition(), old, now, flow);
      return List.of();
    }
    if (!(old.form() instanceof Form.Reference first
        && now.form() instanceof Form.Reference second)) {
      return null;
    }
    boolean isHelper = helpers.areVersionsOfOne(first.definition(), second.definition());
    if (!isHelper && !types.congruence.correspond(first.definition(), second.definition())) {
      return null;
    }
    if (types.subtractions.differ(old, now)) {
      boolean isStuck = types.system.obstacleIn(types.system.resolve(old)) != null;
      return isStuck && !(types.system.resolve(old).form() instanceof Form.Intersection)
          ? TypeWording.subtractsOtherKeys(old, flow.anyone())
          : null;
    }
    List<Argument> differing = differing(first, second);
    boolean isAlias = types.system.declared(first.definition()).aliased() != null;
    boolean staysShut = !differing.isEmpty() && staysShut(old, isAlias);
    if (!differing.isEmpty()
        && !staysShut
        && (isHelper || (isAlias && !Versions.isOwn(first.definition())))) {
      return null;
    }
    if (isHelper) {
      helpers.compareLater(
          first.definition(),
          old,
          types.terms.of(
              new Form.Reference(
                  second.definition(),
                  differing.isEmpty() ? second.arguments() : first.arguments())),
          flow);
    }
    List<Finding> findings = new ArrayList<>();
    for (Argument argument : differing) {
      Polarity variance = varianceOf(first, second, argument.index());
      if (isPlain(variance)) {
        findings.addAll(types.compare(argument.old(), argument.now(), flow.through(variance)));
      } else if (!staysShut) {
        return null;
      } else if (!types.equivalent(argument.old(), argument.now(), flow)) {
        findings.addAll(computedWith(old, now, argument, isAlias, flow));
      }
    }
    return findings.stream().distinct().toList();
  }

  /**
   * Opening a conditional type whose choice depends on a type argument shows nothing, and may never
   * end.
   */
  private boolean staysShut(Term type, boolean isAlias) {
    return isAlias
        ? type.hasVariables() && types.system.resolve(type).form() instanceof Form.Conditional
        : Versions.isOwn(((Form.Reference) type.form()).definition())
            && types.system.members(type).fields().size() > MOST_MEMBERS_TO_OPEN;
  }

  private List<Finding> computedWith(
      Term old, Term now, Argument argument, boolean isAlias, Flow flow) {
    return isAlias
        ? types.related(old, now, flow, false)
        : Finding.of(
            Rule.UNPROVEN,
            "a type argument that it computes with, "
                + TypeWording.fromTo(argument.old(), argument.now()),
            flow.anyone());
  }

  private Polarity varianceOf(Form.Reference old, Form.Reference now, int index) {
    boolean known = index < types.system.declared(old.definition()).binders().size();
    return types.system.variances().of((known ? old : now).definition(), index);
  }

  private static boolean isPlain(Polarity variance) {
    return (variance.isCovariant() || variance.isContravariant())
        && !variance.isComputed()
        && !variance.exposesKeys(true)
        && !variance.exposesKeys(false);
  }

  boolean haveSameArguments(Form.Reference old, Form.Reference now) {
    return differing(old, now).isEmpty()
        && !types.subtractions.differ(types.terms.of(old), types.terms.of(now));
  }

  private List<Argument> differing(Form.Reference old, Form.Reference now) {
    int count = Math.max(old.arguments().size(), now.arguments().size());
    List<Term> first = types.congruence.withDefaults(old, now, count);
    List<Term> second = types.congruence.withDefaults(now, old, count);
    return IntStream.range(0, Math.min(first.size(), second.size()))
        .filter(i -> !types.congruence.holds(first.get(i), second.get(i)))
        .mapToObj(i -> new Argument(i, first.get(i), second.get(i)))
        .toList();
  }
}
