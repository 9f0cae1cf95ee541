package dev.apisnapshot.internal.types;

import static dev.apisnapshot.internal.types.TermKinds.isNullish;
import static dev.apisnapshot.internal.types.TermKinds.isPrimitive;
import static dev.apisnapshot.internal.types.TermKinds.isUnit;
import static dev.apisnapshot.internal.types.TermKinds.primitiveOf;

import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Works out unions and intersections. */
final class SetOperations {
  private static final int DEEPEST_ALIAS = 4;

  private final TypeSystem system;
  private final Terms terms;

  SetOperations(TypeSystem system) {
    this.system = system;
    this.terms = system.terms;
  }

  Term union(Form.Union union) {
    Set<Term> arms = new LinkedHashSet<>();
    union.arms().forEach(arm -> arms.addAll(system.resolve(arm).arms()));
    for (Primitive top : List.of(Primitive.ANY, Primitive.UNKNOWN)) {
      if (arms.contains(terms.of(top))) {
        return terms.of(top);
      }
    }
    return terms.union(
        arms.stream()
            .filter(
                arm -> {
                  Primitive wider = primitiveOf(arm);
                  return wider == null || arm.is(wider) || !arms.contains(terms.of(wider));
                })
            .toList());
  }

  Term intersection(Form.Intersection intersection) {
    List<Term> parts =
        terms.intersection(intersection.parts().stream().map(system::resolve).toList()).parts();
    if (parts.size() > 1
        && parts.stream()
            .flatMap(part -> part.arms().stream())
            .allMatch(
                arm ->
                    arm.form() instanceof Form.Literal
                        || arm.form() instanceof Form.UniqueSymbol)) {
      // The keys of a union's arms are too many to try each way to combine them.
      Set<Term> common = new LinkedHashSet<>(parts.get(0).arms());
      parts.forEach(part -> common.retainAll(new HashSet<>(part.arms())));
      return terms.union(common);
    }
    if (parts.stream().anyMatch(part -> part.arms().size() != 1)) {
      return terms.union(combinations(parts).stream().map(terms::intersection).toList());
    }
    if (parts.contains(terms.of(Primitive.ANY))) {
      return terms.of(Primitive.ANY);
    }
    system.budget.spend((long) parts.size() * parts.size() / Budget.PARTS_PER_STEP);
    List<Term> kept = new ArrayList<>();
    for (Term part : parts) {
      if (parts.stream().anyMatch(other -> excludes(part, other))) {
        return terms.of(Primitive.NEVER);
      }
      if (parts.stream()
          .noneMatch(
              other ->
                  other != part
                      && implies(other, part)
                      && (kept.contains(other) || !implies(part, other)))) {
        kept.add(part);
      }
    }
    return disagree(kept) ? terms.of(Primitive.NEVER) : terms.intersection(kept);
  }

  /** Returns each way to take one arm of each type. */
  List<List<Term>> combinations(List<Term> types) {
    List<List<Term>> all = List.of(List.of());
    for (Term type : types) {
      system.budget.spend((long) all.size() * type.arms().size());
      all =
          all.stream()
              .flatMap(
                  start ->
                      type.arms().stream()
                          .map(arm -> Stream.concat(start.stream(), Stream.of(arm)).toList()))
              .toList();
    }
    return all;
  }

  private boolean excludes(Term part, Term other) {
    if (part == other || !isPrimitive(part)) {
      return false;
    }
    if (!isPrimitive(other)) {
      return other.is(Primitive.OBJECT)
          || (isNullish(part) && !part.is(Primitive.VOID) && !system.isStuck(other));
    }
    return !implies(part, other)
        && !implies(other, part)
        && (primitiveOf(part) != primitiveOf(other) || (isUnit(part) && !system.isStuck(other)));
  }

  private boolean implies(Term narrow, Term wide) {
    if (TermKinds.isEmptyObject(wide)) {
      // `string & {}` keeps a union from losing its literals.
      return !system.isStuck(narrow)
          && !(narrow.form() instanceof Form.Primitive && isPrimitive(narrow));
    }
    return isPrimitive(narrow)
        && isPrimitive(wide)
        && (!(isUnit(narrow) && isUnit(wide)) && system.assignability().of(narrow, wide).isYes());
  }

  /** Returns whether two of the objects have a tag: a member whose literals no value can share. */
  private boolean disagree(List<Term> parts) {
    List<Term> objects =
        parts.stream()
            .filter(
                part ->
                    part.form() instanceof Form.Structure || part.form() instanceof Form.Reference)
            .toList();
    if (objects.size() < 2) {
      return false;
    }
    Map<String, List<Field>> byKey = new HashMap<>();
    for (Term object : objects) {
      system
          .lookup
          .of(object)
          .fields()
          .forEach(
              (id, field) -> byKey.computeIfAbsent(id, unused -> new ArrayList<>()).add(field));
    }
    return byKey.values().stream().filter(fields -> fields.size() > 1).anyMatch(this::clash);
  }

  private boolean clash(List<Field> fields) {
    List<Term> types =
        fields.stream()
            .map(field -> field.valueType(terms))
            .filter(type -> !type.is(Primitive.NEVER) && isSurelyPrimitive(type, DEEPEST_ALIAS))
            .map(system::resolve)
            .toList();
    return fields.stream().anyMatch(field -> !field.optional())
        && types.stream().anyMatch(type -> type.arms().stream().allMatch(TermKinds::isUnit))
        && system.resolve(terms.intersection(types)).is(Primitive.NEVER);
  }

  /** It evaluates nothing, since a member's type may lead back to the intersection. */
  private boolean isSurelyPrimitive(Term type, int aliasesLeft) {
    system.budget.spend(1);
    if (type.form() instanceof Form.Union it) {
      return it.arms().stream().allMatch(arm -> isSurelyPrimitive(arm, aliasesLeft));
    }
    if (type.form() instanceof Form.Reference it && aliasesLeft > 0) {
      Term aliased = system.declared(it.definition()).aliased();
      return aliased != null && isSurelyPrimitive(aliased, aliasesLeft - 1);
    }
    if (type.form() instanceof Form.Indexed it
        && it.object().form() instanceof Form.ValueOf owner) {
      return owner.definition().isEnum() && isUnit(it.index());
    }
    return isUnit(type) || (type.form() instanceof Primitive && isPrimitive(type));
  }
}
