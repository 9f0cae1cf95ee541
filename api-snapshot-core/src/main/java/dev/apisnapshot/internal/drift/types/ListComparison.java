package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Finding.Step;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.types.Element;
import dev.apisnapshot.internal.types.Element.Arity;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares arrays and tuples. */
final class ListComparison {
  private final TypeComparison types;

  ListComparison(TypeComparison types) {
    this.types = types;
  }

  /** Returns null unless both types are lists. */
  @Nullable List<Finding> compare(Term old, Term now, Flow flow) {
    if (!(old.form() instanceof Form.Sequence first
        && now.form() instanceof Form.Sequence second)) {
      return null;
    }
    List<Element> before = first.elements();
    List<Element> after = second.elements();
    if (!before.stream()
        .map(Element::arity)
        .toList()
        .equals(after.stream().map(Element::arity).toList())) {
      // An optional element that is gone still fits, and can no longer be read.
      boolean shorter =
          first.isFixed()
              && second.isFixed()
              && after.size() < before.size()
              && flow.out().exists();
      return shorter
          ? Finding.of(Rule.TYPE_CHANGED, TypeWording.fromTo(old, now), flow.out().or(flow.in()))
          : unevenly(old, now, first, second, flow);
    }
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      boolean optional = before.get(i).arity() == Arity.OPTIONAL;
      List<Finding> found =
          types.compare(
              typeOf(before.get(i), optional), typeOf(after.get(i), optional), flow.inner());
      findings.addAll(
          first.item() != null
              ? found
              : Finding.at(new Step(Step.Kind.OF_TYPE, "element " + (i + 1)), found));
    }
    if (first.readonly() != second.readonly()) {
      String became = TypeWording.became(old, now);
      findings.addAll(
          second.readonly()
              ? TypeWording.widened(became, flow.out())
              : TypeWording.narrowed(became, flow.in()));
    }
    return findings;
  }

  /** Lists of other lengths may fit as wholes, and still lose something inside an element. */
  private List<Finding> unevenly(
      Term old, Term now, Form.Sequence before, Form.Sequence after, Flow flow) {
    List<Finding> findings = new ArrayList<>(types.related(old, now, flow, false));
    if (Finding.breaks(findings)) {
      return findings;
    } else if (!hasPlaces(before) || !hasPlaces(after)) {
      return new WrapperComparison(types, old, now, flow).after(findings);
    }
    for (int i = 0; i < Math.max(before.elements().size(), after.elements().size()); i++) {
      Element first = before.at(i);
      Element second = after.at(i);
      if (first != null && second != null) {
        List<Finding> found = types.compareOptional(first.type(), second.type(), flow.inner());
        if (Finding.breaks(found)) {
          return Finding.at(new Step(Step.Kind.OF_TYPE, "element " + (i + 1)), found);
        }
      }
    }
    return findings;
  }

  private static boolean hasPlaces(Form.Sequence list) {
    return IntStream.range(0, list.elements().size()).noneMatch(list::isIrregular);
  }

  private Term typeOf(Element element, boolean optional) {
    return optional ? types.terms.orUndefined(element.type()) : element.type();
  }
}
