package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.types.Element.Arity;
import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.ArrayList;
import java.util.List;

/** Works out the spreads in a tuple, one at each step. */
final class Spreads {
  private final TypeSystem system;
  private final Terms terms;

  Spreads(TypeSystem system) {
    this.system = system;
    this.terms = system.terms;
  }

  Term evaluate(Form.Sequence sequence) {
    List<Element> elements = sequence.elements();
    for (int i = 0; i < elements.size(); i++) {
      Element element = elements.get(i);
      if (element.arity() == Arity.SPREAD) {
        List<Term> lists =
            system.resolve(element.type()).arms().stream().map(this::asList).toList();
        if (!lists.equals(List.of(element.type()))) {
          return withEach(sequence, i, lists);
        }
      }
    }
    return terms.of(new Form.Sequence(sequence.readonly(), normalised(elements)));
  }

  private Term asList(Term type) {
    return type.is(Primitive.ANY) || type.is(Primitive.UNKNOWN) ? terms.array(type, false) : type;
  }

  private Term withEach(Form.Sequence sequence, int index, List<Term> lists) {
    List<Term> tuples = new ArrayList<>();
    for (Term list : lists) {
      system.budget.spend(1);
      List<Element> copy = new ArrayList<>(sequence.elements());
      copy.set(index, copy.get(index).withType(list));
      tuples.add(terms.of(new Form.Sequence(sequence.readonly(), copy)));
    }
    return terms.union(tuples);
  }

  /** Nothing is optional before a required element, and nothing is loose after a rest. */
  private List<Element> normalised(List<Element> elements) {
    List<Arity> arities = elements.stream().map(Element::arity).toList();
    int firstRest = arities.indexOf(Arity.MANY);
    int lastLoose = Math.max(arities.lastIndexOf(Arity.MANY), arities.lastIndexOf(Arity.OPTIONAL));
    int lastRequired = arities.lastIndexOf(Arity.ONE);
    List<Element> result = new ArrayList<>();
    for (int i = 0; i < elements.size(); i++) {
      Element element = elements.get(i);
      if (i == firstRest && lastLoose > i && !arities.contains(Arity.SPREAD)) {
        List<Element> merged = elements.subList(i, lastLoose + 1);
        result.add(
            element.withType(terms.union(merged.stream().map(it -> it.valueType(terms)).toList())));
        i = lastLoose;
      } else if (element.arity() == Arity.OPTIONAL && i < lastRequired) {
        result.add(new Element(element.valueType(terms), Arity.ONE, element.label()));
      } else {
        result.add(element);
      }
    }
    return result;
  }
}
