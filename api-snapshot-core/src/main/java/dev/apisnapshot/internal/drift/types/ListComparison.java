package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares arrays and tuples. */
final class ListComparison {
  private final TypeComparison types;

  ListComparison(TypeComparison types) {
    this.types = types;
  }

  /** Returns null unless both types are lists, or one is and the other is an iterable. */
  @Nullable List<Finding> compare(Type old, Type now, Flow flow) {
    Type first = old instanceof Type.Readonly it ? it.operand() : old;
    Type second = now instanceof Type.Readonly it ? it.operand() : now;
    List<Type> oldElements = elements(first);
    List<Type> newElements = elements(second);
    if (oldElements == null || newElements == null) {
      return null;
    }
    List<Finding> findings = new ArrayList<>();
    if (first instanceof Type.Tuple was && second instanceof Type.Tuple is) {
      findings.addAll(tuples(was, is, flow));
    } else {
      findings.addAll(types.compare(union(oldElements), union(newElements), flow));
    }
    // A tuple is an array, which is a read-only array, which is an iterable.
    int step = Integer.compare(generality(second), generality(first));
    int readonly =
        second instanceof Type.Reference || first instanceof Type.Reference
            ? step
            : Boolean.compare(now instanceof Type.Readonly, old instanceof Type.Readonly);
    if (step > 0 || readonly > 0) {
      findings.addAll(types.widened(old, now, flow));
    }
    if (step < 0 || readonly < 0) {
      findings.addAll(types.narrowed(old, now, flow));
    }
    return findings;
  }

  private List<Finding> tuples(Type.Tuple old, Type.Tuple now, Flow flow) {
    List<Finding> findings = new ArrayList<>();
    int common = Math.min(old.elements().size(), now.elements().size());
    boolean wider = now.elements().size() > common;
    boolean narrower = old.elements().size() > common;
    for (int i = 0; i < common; i++) {
      Type.TupleElement first = old.elements().get(i);
      Type.TupleElement second = now.elements().get(i);
      if (first.rest() != second.rest()
          || (first.rest() && old.elements().size() != now.elements().size())) {
        return types.unproven(old, now);
      }
      wider |= second.optional() && !first.optional();
      narrower |= first.optional() && !second.optional();
      findings.addAll(
          Finding.at(
              new Finding.Step(Finding.Step.Kind.OF_TYPE, "element " + (i + 1)),
              types.compare(first.type(), second.type(), flow)));
    }
    boolean requiredDiffers =
        Stream.of(old, now)
            .flatMap(tuple -> tuple.elements().stream().skip(common))
            .anyMatch(it -> !it.optional() && !(it.rest() && it.type() instanceof Type.ArrayOf));
    if (requiredDiffers || (wider && narrower) || (old.elements().size() > common && flow.out())) {
      return types.unproven(old, now);
    }
    findings.addAll(
        wider
            ? types.widened(old, now, flow)
            : narrower ? types.narrowed(old, now, flow) : List.of());
    return findings;
  }

  private static int generality(Type type) {
    return type instanceof Type.Tuple ? 0 : type instanceof Type.ArrayOf ? 1 : 2;
  }

  private static Type union(List<Type> elements) {
    List<Type> arms =
        elements.stream().flatMap(element -> Types.arms(element).stream()).distinct().toList();
    return arms.isEmpty() ? Types.NEVER : arms.size() == 1 ? arms.get(0) : new Type.Union(arms);
  }

  private static @Nullable List<Type> elements(Type type) {
    if (type instanceof Type.ArrayOf it) {
      return List.of(it.element());
    }
    if (type instanceof Type.Tuple it) {
      return it.elements().stream()
          .map(
              element ->
                  !element.rest()
                      ? element.type()
                      : element.type() instanceof Type.ArrayOf rest
                          ? rest.element()
                          : new Type.IndexedAccess(element.type(), new Type.Keyword("number")))
          .toList();
    }
    return type instanceof Type.Reference it
            && it.name().root().equals(new Name.Global("Iterable"))
            && it.arguments().size() == 1
        ? it.arguments()
        : null;
  }
}
