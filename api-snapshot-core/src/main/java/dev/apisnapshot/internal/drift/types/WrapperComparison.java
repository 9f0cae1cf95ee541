package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Finding.Step;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.types.Binder;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Form.Primitive;
import dev.apisnapshot.internal.types.IndexSignature;
import dev.apisnapshot.internal.types.MemberTable;
import dev.apisnapshot.internal.types.Polarity;
import dev.apisnapshot.internal.types.Source;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.Terms;
import dev.apisnapshot.internal.types.TypeSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Looks inside two types that were judged as wholes, such as an array and an {@code Iterable}, or a
 * class and its base. One may fit the other although an optional member is lost on the way.
 */
final class WrapperComparison {
  private final TypeComparison types;
  private final TypeSystem system;
  private final Terms terms;
  private final Term old;
  private final Term now;
  private final Flow flow;

  WrapperComparison(TypeComparison types, Term old, Term now, Flow flow) {
    this.types = types;
    this.system = types.system;
    this.terms = types.terms;
    this.old = old;
    this.now = now;
    this.flow = flow;
  }

  /** Adds the breaks inside to the findings about the wholes, unless those break callers anyway. */
  List<Finding> after(List<Finding> ofWholes) {
    if (!types.isObjectOrList(old)
        || !types.isObjectOrList(now)
        || breaksAmong(ofWholes).anyMatch(it -> it.audience() == Audience.CALLERS)) {
      return ofWholes;
    }
    List<Finding> inside = new ArrayList<>(members(system.members(old), system.members(now)));
    if (types.relation.of(old, now).isYes()) {
      genericsIn(now).forEach(it -> inside.addAll(arguments(viewed(old, it), it)));
    } else if (types.relation.of(now, old).isYes()) {
      genericsIn(old).forEach(it -> inside.addAll(arguments(it, viewed(now, it))));
    } else {
      return ofWholes;
    }
    return Stream.concat(ofWholes.stream(), breaksAmong(inside)).distinct().toList();
  }

  private static Stream<Finding> breaksAmong(List<Finding> findings) {
    return findings.stream().filter(it -> Finding.breaks(List.of(it)));
  }

  private List<Finding> members(MemberTable first, MemberTable second) {
    List<Finding> findings = new ArrayList<>();
    first
        .fields()
        .forEach(
            (id, field) -> {
              Field partner = second.fields().get(id);
              List<Finding> found =
                  partner == null
                      ? lost(field, first)
                      : isToldByArguments(field.source(), partner.source())
                          ? List.of()
                          : types.compareOptional(field.type(), partner.type(), flow.into(field));
              findings.addAll(
                  Finding.at(
                      Step.member(TypeWording.keyName(field.key())),
                      Finding.within(types.usage.audienceOf(field), found)));
            });
    for (IndexSignature index : first.indexes()) {
      second.indexes().stream()
          .filter(it -> it.key() == index.key() && !isToldByArguments(index.source(), it.source()))
          .forEach(it -> findings.addAll(types.compare(index.type(), it.type(), flow.inner())));
    }
    return findings;
  }

  /** Whoever passes an instance that they did not write is refused for none of its members. */
  private List<Finding> lost(Field field, MemberTable owner) {
    boolean isWritten =
        !owner.isNominal()
            && owner.fields().values().stream().noneMatch(it -> isOfLibrary(it.source()));
    Audience losers = flow.out().or(isWritten ? flow.in() : Audience.NOBODY);
    return field.optional() && losers.exists()
        ? Finding.of(Rule.MEMBER_REMOVED, "", losers)
        : List.of();
  }

  /** The library's members, and those of one class, differ only as their type arguments do. */
  private boolean isToldByArguments(Source one, Source other) {
    Definition first = one.owner();
    Definition second = other.owner();
    return (isOfLibrary(one) && isOfLibrary(other))
        || (first != null && second != null && types.congruence.correspond(first, second));
  }

  private static boolean isOfLibrary(Source member) {
    Definition owner = member.owner();
    return owner != null && owner.provider() == Definition.Provider.LIBRARY;
  }

  /** Returns the lists and generic types that a type is, or descends from. */
  private Stream<Term> genericsIn(Term type) {
    return Stream.concat(Stream.of(system.resolve(type)), system.members(type).ancestors().stream())
        .filter(it -> it.form() instanceof Form.Reference || it.form() instanceof Form.Sequence)
        .filter(it -> !it.children().isEmpty());
  }

  /** Returns a type as an instance of a generic one that it fits, or else that one. */
  private Term viewed(Term type, Term generic) {
    // Inference knows nothing of counterparts, so a base of the other version goes by its name.
    for (Term base : genericsIn(type).toList()) {
      if (base.form() instanceof Form.Reference one
          && generic.form() instanceof Form.Reference other
          && types.congruence.correspond(one.definition(), other.definition())) {
        return base;
      }
    }
    List<Binder> inferred = new ArrayList<>();
    Term pattern =
        terms.of(
            generic
                .form()
                .map(
                    unused -> {
                      Term variable = terms.variable("T" + inferred.size(), null);
                      inferred.add(new Binder(variable, null, null, Set.of()));
                      return variable;
                    }));
    Term view =
        system.step(
            terms.of(new Form.Conditional(type, null, inferred, pattern, pattern, generic)));
    return view.form().getClass() == generic.form().getClass() ? view : generic;
  }

  private List<Finding> arguments(Term first, Term second) {
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < Math.min(first.children().size(), second.children().size()); i++) {
      Term was = first.children().get(i);
      Term is = second.children().get(i);
      Polarity variance =
          first.form() instanceof Form.Reference it
              ? system.variances().of(it.definition(), i)
              : Polarity.COVARIANT;
      // Nothing is inferred for an argument that no member shows, and `any` has no member to lose.
      if (Stream.of(was, is).noneMatch(it -> system.resolve(it).form() instanceof Primitive)) {
        findings.addAll(types.compare(was, is, flow.through(variance)));
      }
    }
    return findings;
  }
}
