package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.types.Element.Arity;
import dev.apisnapshot.internal.types.Form.Primitive;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out unions, intersections and the spreads in tuples. */
final class SetOperations {
  private final TypeSystem system;
  private final Terms terms;

  SetOperations(TypeSystem system) {
    this.system = system;
    this.terms = system.terms;
  }

  /** Returns the primitive of which a resolved type is a part, or null if it is no such type. */
  static @Nullable Primitive primitiveOf(Term type) {
    Form form = type.form();
    if (form instanceof Form.Primitive it) {
      return Set.of(Primitive.ANY, Primitive.UNKNOWN, Primitive.NEVER, Primitive.OBJECT)
              .contains(it)
          ? null
          : it;
    } else if (form instanceof Form.EnumValue it) {
      return it.value() instanceof String ? Primitive.STRING : Primitive.NUMBER;
    } else if (form instanceof Form.Literal it) {
      return it.value() instanceof String
          ? Primitive.STRING
          : it.value() instanceof Double
              ? Primitive.NUMBER
              : it.value() instanceof BigInteger ? Primitive.BIGINT : null;
    }
    return form instanceof Form.UniqueSymbol
        ? Primitive.SYMBOL
        : form instanceof Form.Template || form instanceof Form.Recased ? Primitive.STRING : null;
  }

  /** Returns whether a type has just one value. */
  static boolean isUnit(Term type) {
    Form form = type.form();
    return form instanceof Form.Literal
        || form instanceof Form.EnumValue
        || form instanceof Form.UniqueSymbol
        || form == Primitive.NULL
        || form == Primitive.UNDEFINED;
  }

  static boolean isPrimitive(Term type) {
    return isUnit(type) || primitiveOf(type) != null;
  }

  static boolean isNullish(Term type) {
    return type.is(Primitive.NULL) || type.is(Primitive.UNDEFINED) || type.is(Primitive.VOID);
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
    if (wide.form() instanceof Form.Structure && wide.children().isEmpty()) {
      // `string & {}` keeps a union from losing its literals.
      return !system.isStuck(narrow)
          && !(narrow.form() instanceof Form.Primitive && isPrimitive(narrow));
    }
    return isPrimitive(narrow)
        && isPrimitive(wide)
        && (!(isUnit(narrow) && isUnit(wide)) && system.assignability().of(narrow, wide).isYes());
  }

  /** Returns whether two of the objects have a member whose literal types no value can share. */
  private boolean disagree(List<Term> parts) {
    Map<String, Field> seen = new HashMap<>();
    List<Term> objects =
        parts.stream()
            .filter(
                part ->
                    part.form() instanceof Form.Structure || part.form() instanceof Form.Reference)
            .toList();
    for (Term part : objects.size() > 1 ? objects : List.<Term>of()) {
      for (Map.Entry<String, Field> entry : system.lookup.of(part).fields().entrySet()) {
        Field field = entry.getValue();
        Field other =
            field.type().arms().stream().allMatch(SetOperations::isUnit)
                    && !field.type().is(Primitive.NEVER)
                ? seen.put(entry.getKey(), field)
                : null;
        if (other != null
            && !(other.optional() && field.optional())
            && Collections.disjoint(valuesOf(field), valuesOf(other))) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Term> valuesOf(Field field) {
    return (field.optional() ? terms.orUndefined(field.type()) : field.type()).arms();
  }

  Term spread(Form.Sequence sequence) {
    List<Element> elements = sequence.elements();
    for (int i = 0; i < elements.size(); i++) {
      Element element = elements.get(i);
      Term list = element.arity() == Arity.SPREAD ? system.resolve(element.type()) : null;
      if (list != null
          && (list != element.type()
              || list.arms().size() != 1
              || list.is(Primitive.ANY)
              || list.is(Primitive.UNKNOWN))) {
        List<Term> tuples = new ArrayList<>();
        for (Term arm : list.arms()) {
          List<Element> copy = new ArrayList<>(elements);
          copy.set(
              i,
              element.withType(
                  arm.is(Primitive.ANY) || arm.is(Primitive.UNKNOWN)
                      ? terms.array(arm, false)
                      : arm));
          tuples.add(terms.of(new Form.Sequence(sequence.readonly(), copy)));
        }
        return terms.union(tuples);
      }
    }
    return terms.of(new Form.Sequence(sequence.readonly(), normalised(elements)));
  }

  /**
   * Nothing is optional before a required element, and all from the first rest to the last is one
   * rest.
   */
  private List<Element> normalised(List<Element> elements) {
    List<Arity> arities = elements.stream().map(Element::arity).toList();
    int firstRest = arities.indexOf(Arity.MANY);
    int lastLoose = Math.max(arities.lastIndexOf(Arity.MANY), arities.lastIndexOf(Arity.OPTIONAL));
    List<Element> result = new ArrayList<>();
    for (int i = 0; i < elements.size(); i++) {
      Element element = elements.get(i);
      if (i == firstRest && lastLoose > i && !arities.contains(Arity.SPREAD)) {
        result.add(
            element.withType(
                terms.union(
                    elements.subList(i, lastLoose + 1).stream().map(Element::type).toList())));
        i = lastLoose;
      } else if (element.arity() == Arity.OPTIONAL && i < arities.lastIndexOf(Arity.ONE)) {
        result.add(new Element(terms.orUndefined(element.type()), Arity.ONE, element.label()));
      } else {
        result.add(element);
      }
    }
    return result;
  }
}
