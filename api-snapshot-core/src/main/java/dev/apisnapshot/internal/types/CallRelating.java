package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.types.Element.Arity;
import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Relates signatures. */
final class CallRelating {
  private final TypeRelating types;
  private final TypeSystem system;
  private final Terms terms;

  CallRelating(TypeRelating types) {
    this.types = types;
    this.system = types.system;
    this.terms = system.terms;
  }

  /** Each wanted signature needs one that is given, which mostly stands in the same place. */
  Answer overloads(List<Term> given, List<Term> wanted, Answer ifMissing) {
    if (given.size() == 1 && wanted.size() == 1) {
      return calls(given.get(0), wanted.get(0), false);
    }
    return Answer.all(
        IntStream.range(0, wanted.size()).boxed().toList(),
        i ->
            Answer.any(
                () -> IntStream.range(0, given.size()).iterator(),
                (Integer offset) ->
                    calls(given.get((i + offset) % given.size()), wanted.get(i), false),
                ifMissing));
  }

  private Answer calls(Term source, Term target, boolean asCallbacks) {
    Form.Call given = (Form.Call) source.form();
    Form.Call generic = (Form.Call) target.form();
    if (!generic.modifiers().containsAll(given.modifiers())
        || types.relation.congruence.holds(source, target)) {
      return Answer.of(generic.modifiers().containsAll(given.modifiers()), source, target);
    }
    // Methods that return their own generic type would meet new variables at each level, and never
    // end.
    boolean erased =
        given.binders().size() == generic.binders().size()
            && given.isMethod()
            && generic.isMethod()
            && isOfLibrary(generic);
    List<Term> variables =
        erased
            ? Collections.nCopies(generic.binders().size(), terms.of(Primitive.ANY))
            : types.relation.opened(target);
    Form.Call wanted = terms.instantiate(generic, variables);
    if (given.binders().isEmpty() || erased) {
      return plain(terms.instantiate(given, variables), wanted, asCallbacks);
    }
    Answer inOrder =
        given.binders().size() != variables.size()
            ? TypeRelating.no(source, target)
            : admits(given, variables)
                .and(() -> plain(terms.instantiate(given, variables), wanted, asCallbacks));
    return inOrder.or(
        () -> {
          List<Term> inferred =
              new Inference(system, given.binders())
                  .from(wanted.parameters(), given.parameters())
                  .orElseFrom(wanted.result(), given.result())
                  .results();
          return plain(terms.instantiate(given, inferred), wanted, asCallbacks);
        });
  }

  private static boolean isOfLibrary(Form.Call call) {
    Definition owner = call.source().owner();
    return owner != null && owner.provider() == Definition.Provider.LIBRARY;
  }

  private Answer admits(Form.Call call, List<Term> arguments) {
    Instantiation inPlace = terms.instantiation(call.binders(), arguments);
    return Answer.all(
        call.binders(),
        it ->
            it.constraint() == null
                ? Answer.yes()
                : types.relate(inPlace.of(it.variable()), inPlace.of(it.constraint())));
  }

  private Answer plain(Form.Call given, Form.Call wanted, boolean asCallbacks) {
    boolean loose =
        !asCallbacks
            && wanted.isMethod()
            && (!types.relation.variances.hasStrictMethods() || isOfLibrary(wanted));
    Term receiver = given.thisType();
    Term wantedReceiver = wanted.thisType();
    Answer ofThis =
        receiver == null || wantedReceiver == null || receiver.is(Primitive.VOID)
            ? Answer.yes()
            : parameter(receiver, wantedReceiver, loose);
    return ofThis
        .and(
            () ->
                Answer.all(
                    system.resolve(wanted.parameters()).arms(),
                    passed ->
                        Answer.any(
                            system.resolve(given.parameters()).arms(),
                            taken -> parameters(taken, passed, loose),
                            TypeRelating.no(wanted.parameters(), given.parameters()))))
        .and(() -> results(given, wanted));
  }

  private Answer parameters(Term taken, Term passed, boolean loose) {
    if (!(taken.form() instanceof Form.Sequence takes
        && passed.form() instanceof Form.Sequence passes)) {
      return types.relate(passed, taken);
    }
    if (passes.isFixed() && takes.required() > passes.elements().size()) {
      return TypeRelating.no(passed, taken);
    }
    Answer answer = Answer.yes();
    for (int i = 0;
        i < Math.max(takes.elements().size(), passes.elements().size()) && !answer.isNo();
        i++) {
      Element one = at(takes, i);
      Element other = at(passes, i);
      if (one != null && other != null && (isIrregular(takes, i) || isIrregular(passes, i))) {
        Term rest = restOf(passes, i);
        Term wantedRest = restOf(takes, i);
        return answer.and(
            () ->
                passes.item() != null && passes.item().is(Primitive.ANY)
                    ? Answer.yes()
                    : types.relate(rest, wantedRest));
      }
      if (one != null && other != null) {
        answer = answer.and(() -> parameter(typeOf(one), typeOf(other), loose));
      }
    }
    return answer;
  }

  private static @Nullable Element at(Form.Sequence parameters, int index) {
    List<Element> all = parameters.elements();
    return index < all.size()
        ? all.get(index)
        : parameters.isFixed() ? null : all.get(all.size() - 1);
  }

  /** Returns whether the parameters from here on have no places of their own. */
  private static boolean isIrregular(Form.Sequence parameters, int index) {
    Element element = Objects.requireNonNull(at(parameters, index));
    return element.arity() == Arity.SPREAD
        || (element.arity() == Arity.MANY && index < parameters.elements().size() - 1);
  }

  private Term restOf(Form.Sequence parameters, int index) {
    List<Element> all = parameters.elements();
    List<Element> rest = all.subList(Math.min(index, all.size() - 1), all.size());
    return rest.size() == 1 && rest.get(0).arity() == Arity.SPREAD
        ? rest.get(0).type()
        : terms.tuple(rest);
  }

  private Term typeOf(Element parameter) {
    return parameter.arity() == Arity.OPTIONAL
        ? terms.orUndefined(parameter.type())
        : parameter.type();
  }

  private Answer parameter(Term taken, Term passed, boolean loose) {
    Term takenCallback = loose ? callbackOf(taken) : null;
    Term passedCallback = loose ? callbackOf(passed) : null;
    if (takenCallback != null && passedCallback != null) {
      return system.budget.within(
          () -> calls(passedCallback, takenCallback, true), () -> types.unknown(taken, passed));
    }
    return types
        .relate(passed, taken)
        .or(() -> loose ? types.relate(taken, passed) : TypeRelating.no(passed, taken));
  }

  private @Nullable Term callbackOf(Term type) {
    List<Term> arms =
        system.resolve(type).arms().stream().filter(arm -> !SetOperations.isNullish(arm)).toList();
    return arms.size() == 1
            && arms.get(0).form() instanceof Form.Structure it
            && it.calls().size() == 1
            && it.fields().isEmpty()
        ? it.calls().get(0)
        : null;
  }

  private Answer results(Form.Call given, Form.Call wanted) {
    Guard guard = wanted.guard();
    Guard own = given.guard();
    if (guard == null || (guard.asserts() && own == null)) {
      return system.resolve(wanted.result()).is(Primitive.VOID)
          ? Answer.yes()
          : types.relate(given.result(), wanted.result());
    }
    Term unknown = terms.of(Primitive.UNKNOWN);
    return own == null || own.asserts() != guard.asserts() || own.parameter() != guard.parameter()
        ? TypeRelating.no(given.result(), wanted.result())
        : types.relate(
            Objects.requireNonNullElse(own.type(), unknown),
            Objects.requireNonNullElse(guard.type(), unknown));
  }
}
