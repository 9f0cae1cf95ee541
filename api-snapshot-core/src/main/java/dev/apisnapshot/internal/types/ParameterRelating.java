package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.types.Element.Arity;
import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.List;
import java.util.function.BiFunction;

/** Pairs the parameters that a function takes with those that its callers pass. */
final class ParameterRelating {
  private final TypeSystem system;
  private final Terms terms;
  private final BiFunction<Term, Term, Answer> takesWhatIsPassed;

  ParameterRelating(TypeSystem system, BiFunction<Term, Term, Answer> takesWhatIsPassed) {
    this.system = system;
    this.terms = system.terms;
    this.takesWhatIsPassed = takesWhatIsPassed;
  }

  Answer lists(Term taken, Term passed) {
    Form.Sequence takes = listOf(taken);
    Form.Sequence passes = listOf(passed);
    if (needsMore(taken, passed)) {
      return Answer.no(passed, taken);
    }
    int shorter = Math.min(takes.elements().size(), passes.elements().size());
    int longer = Math.max(takes.elements().size(), passes.elements().size());
    // The compiler compares a rest that is no array as a whole, from the last shared place on.
    boolean hasOpenRest = endsInSpread(takes) || endsInSpread(passes);
    Answer answer = Answer.yes();
    for (int i = 0; i < longer && !answer.isNo(); i++) {
      Element one = takes.at(i);
      Element other = passes.at(i);
      if (one == null || other == null) {
        break;
      }
      if (takes.isIrregular(i) || passes.isIrregular(i) || (hasOpenRest && i == shorter - 1)) {
        Term takenRest = restOf(takes, i);
        Term passedRest = restOf(passes, i);
        return answer.and(() -> takesWhatIsPassed.apply(takenRest, passedRest));
      }
      answer =
          answer.and(() -> takesWhatIsPassed.apply(one.valueType(terms), other.valueType(terms)));
    }
    return answer;
  }

  boolean needsMore(Term taken, Term passed) {
    Form.Sequence passes = listOf(passed);
    return passes.isFixed() && required(listOf(taken)) > passes.elements().size();
  }

  /** Returns whether they are {@code ...any[]} or {@code ...never}, which stand for any list. */
  boolean standForAll(Term parameters) {
    List<Element> all = listOf(parameters).elements();
    if (all.size() != 1 || all.get(0).isSingle()) {
      return false;
    }
    Term each = system.resolve(all.get(0).type());
    return each.is(Primitive.ANY) || each.is(Primitive.NEVER);
  }

  /** A rest that is a union stays one parameter. */
  private Form.Sequence listOf(Term parameters) {
    return system.resolve(parameters).form() instanceof Form.Sequence it
        ? it
        : writtenList(parameters);
  }

  private static Form.Sequence writtenList(Term parameters) {
    return parameters.form() instanceof Form.Sequence it
        ? it
        : new Form.Sequence(false, List.of(new Element(parameters, Arity.SPREAD, "")));
  }

  /** Parameters at the end that take {@code void} may be left out. */
  private int required(Form.Sequence parameters) {
    int count = parameters.required();
    while (count > 0 && takesVoid(parameters.elements().get(count - 1))) {
      count--;
    }
    return count;
  }

  private boolean takesVoid(Element parameter) {
    return parameter.arity() == Arity.ONE
        && system.resolve(parameter.type()).arms().contains(terms.of(Primitive.VOID));
  }

  /** The compiler takes a rest of {@code any[]} for {@code any}. */
  private Term restOf(Form.Sequence parameters, int index) {
    Term rest = parameters.restOf(index, terms);
    Term any = terms.of(Primitive.ANY);
    return rest.form() instanceof Form.Sequence it && it.item() == any ? any : rest;
  }

  private static boolean endsInSpread(Form.Sequence parameters) {
    List<Element> all = parameters.elements();
    return !all.isEmpty() && all.get(all.size() - 1).arity() == Arity.SPREAD;
  }
}
