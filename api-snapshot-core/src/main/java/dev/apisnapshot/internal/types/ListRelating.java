package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.types.Element.Arity;
import java.util.List;
import java.util.stream.IntStream;

/** Relates arrays and tuples. */
final class ListRelating {
  private final TypeRelating types;

  ListRelating(TypeRelating types) {
    this.types = types;
  }

  Answer lists(Term source, Term target) {
    Form.Sequence from = (Form.Sequence) source.form();
    Form.Sequence to = (Form.Sequence) target.form();
    boolean generic = types.system.isStuck(source) || types.system.isStuck(target);
    Answer misfit = generic ? types.unknown(source, target) : Answer.no(source, target);
    if (from.readonly() && !to.readonly()) {
      return Answer.no(source, target);
    }
    List<Element> given = from.elements();
    List<Element> wanted = to.elements();
    if (from.required() < to.required()
        || (to.isFixed() && (!from.isFixed() || given.size() > wanted.size()))) {
      return misfit;
    }
    int head = (int) wanted.stream().takeWhile(Element::isSingle).count();
    int tail =
        to.isFixed()
            ? 0
            : (int)
                IntStream.range(0, wanted.size())
                    .takeWhile(i -> wanted.get(wanted.size() - 1 - i).isSingle())
                    .count();
    if (types.system.isStuck(target) && given.size() != wanted.size()) {
      return misfit;
    }
    return Answer.all(
        IntStream.range(0, given.size()).boxed().toList(),
        i -> {
          int fromEnd = given.size() - 1 - i;
          int at =
              i < head || types.system.isStuck(target)
                  ? i
                  : fromEnd < tail ? wanted.size() - 1 - fromEnd : head;
          // A rest that starts early gives each later place a value too.
          List<Element> places =
              given.get(i).isSingle() || i >= head
                  ? List.of(wanted.get(at))
                  : wanted.subList(at, wanted.size() - tail);
          return Answer.all(places, place -> element(given.get(i), place, misfit));
        });
  }

  private Answer element(Element given, Element wanted, Answer misfit) {
    Terms terms = types.system.terms;
    if ((wanted.arity() == Arity.ONE && given.arity() != Arity.ONE)
        || (wanted.arity() == Arity.SPREAD && given.arity() != Arity.SPREAD)) {
      return misfit;
    }
    Term type = wanted.valueType(terms);
    if (given.arity() == Arity.SPREAD && wanted.arity() != Arity.SPREAD) {
      return types.relate(given.type(), terms.array(type, true));
    }
    return types.relate(given.valueType(terms), type);
  }
}
