package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Relates signatures. */
final class CallRelating {
  /** Which parts of two signatures may fit either way round. */
  private enum Latitude {
    NONE,
    /** Those of a method. */
    PARAMETERS,
    /** That of a callback which a method takes. */
    RESULT
  }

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
      return calls(given.get(0), wanted.get(0), latitudeOf(wanted.get(0)));
    }
    return Answer.all(
        IntStream.range(0, wanted.size()).boxed().toList(),
        i ->
            Answer.any(
                () -> IntStream.range(0, given.size()).iterator(),
                (Integer offset) -> overload(given.get((i + offset) % given.size()), wanted.get(i)),
                ifMissing));
  }

  /** Among overloads the compiler puts {@code any} for type parameters, which can hide a break. */
  private Answer overload(Term source, Term target) {
    system.budget.spend(1);
    Latitude latitude = latitudeOf(target);
    Term given = erased(source);
    Term wanted = erased(target);
    Answer answer = calls(given, wanted, latitude);
    return isLenient(target) || (given == source && wanted == target)
        ? answer
        : answer.and(() -> calls(source, target, latitude));
  }

  private Term erased(Term signature) {
    Form.Call call = callOf(signature);
    List<Term> anys = Collections.nCopies(call.binders().size(), terms.of(Primitive.ANY));
    return anys.isEmpty() ? signature : terms.of(terms.instantiate(call, anys));
  }

  private static Form.Call callOf(Term signature) {
    return (Form.Call) signature.form();
  }

  private Latitude latitudeOf(Term wanted) {
    return callOf(wanted).isMethod() && isLenient(wanted) ? Latitude.PARAMETERS : Latitude.NONE;
  }

  /** Returns whether a signature is held to no more than the compiler holds it to. */
  private boolean isLenient(Term signature) {
    Definition owner = callOf(signature).source().owner();
    return !types.relation.isStrict()
        || (owner != null && owner.provider() != Definition.Provider.PACKAGE);
  }

  private Answer calls(Term source, Term target, Latitude latitude) {
    Form.Call given = callOf(source);
    Form.Call generic = callOf(target);
    if (!generic.modifiers().containsAll(given.modifiers())) {
      return Answer.no(source, target);
    }
    if (types.relation.congruence.holds(source, target) || takesAnyFunction(target)) {
      return Answer.yes();
    }
    if (areLibraryMethods(given, generic)) {
      return plain(callOf(erased(source)), callOf(erased(target)), latitude);
    }
    List<Term> variables = types.relation.opened(target);
    Form.Call wanted = terms.instantiate(generic, variables);
    if (given.binders().isEmpty()) {
      return plain(given, wanted, latitude);
    }
    // A parameter is not optional because its type parameter might be `void`.
    if (parameters(latitude).needsMore(given.parameters(), wanted.parameters())) {
      return Answer.no(wanted.parameters(), given.parameters());
    }
    Answer inOrder =
        given.binders().size() == variables.size()
            ? instantiated(given, variables, wanted, latitude)
            : Answer.no(source, target);
    return inOrder.or(() -> instantiated(given, inferred(given, wanted), wanted, latitude));
  }

  /** Returns whether it is {@code (...all: any[]) => unknown}, or one of its like. */
  private boolean takesAnyFunction(Term signature) {
    Form.Call call = callOf(signature);
    if (!isLenient(signature)
        || !call.binders().isEmpty()
        || call.thisType() != null
        || !parameters(Latitude.NONE).standForAll(call.parameters())) {
      return false;
    }
    Term result = system.resolve(call.result());
    return result.is(Primitive.ANY) || result.is(Primitive.UNKNOWN);
  }

  /** Those that return their own generic type would meet new variables at each level for ever. */
  private static boolean areLibraryMethods(Form.Call given, Form.Call wanted) {
    return given.binders().size() == wanted.binders().size()
        && isLibraryMethod(given)
        && isLibraryMethod(wanted);
  }

  private static boolean isLibraryMethod(Form.Call call) {
    Definition owner = call.source().owner();
    return call.isMethod() && owner != null && owner.provider() == Definition.Provider.LIBRARY;
  }

  private List<Term> inferred(Form.Call given, Form.Call wanted) {
    return new Inference(types.relation, given.binders())
        .from(wanted.parameters(), given.parameters())
        .orElseFrom(wanted.result(), given.result())
        .typeArguments();
  }

  private Answer instantiated(
      Form.Call given, List<Term> arguments, Form.Call wanted, Latitude latitude) {
    return types
        .admit(given.binders(), arguments)
        .and(() -> plain(terms.instantiate(given, arguments), wanted, latitude));
  }

  private Answer plain(Form.Call given, Form.Call wanted, Latitude latitude) {
    Term receiver = given.thisType();
    Term wantedReceiver = wanted.thisType();
    Answer ofThis =
        receiver == null || wantedReceiver == null || receiver.is(Primitive.VOID)
            ? Answer.yes()
            : parameter(receiver, wantedReceiver, latitude);
    return ofThis
        .and(() -> parameters(latitude).lists(given.parameters(), wanted.parameters()))
        .and(() -> results(given, wanted, latitude));
  }

  private ParameterRelating parameters(Latitude latitude) {
    return new ParameterRelating(system, (taken, passed) -> parameter(taken, passed, latitude));
  }

  private Answer parameter(Term taken, Term passed, Latitude latitude) {
    if (latitude != Latitude.PARAMETERS) {
      return types.relate(passed, taken);
    }
    Term takenCallback = callbackOf(taken);
    Term passedCallback = callbackOf(passed);
    if (takenCallback != null
        && passedCallback != null
        && nullishArms(taken).equals(nullishArms(passed))) {
      return system.budget.within(
          () -> calls(passedCallback, takenCallback, Latitude.RESULT),
          () -> types.unknown(taken, passed));
    }
    return types.relate(passed, taken).or(() -> types.relate(taken, passed));
  }

  private List<Boolean> nullishArms(Term type) {
    List<Term> arms = system.resolve(type).arms();
    return List.of(
        arms.contains(terms.of(Primitive.NULL)), arms.contains(terms.of(Primitive.UNDEFINED)));
  }

  /** Returns the signature of a type that is nothing but one function, or else nullish. */
  private @Nullable Term callbackOf(Term type) {
    List<Term> arms =
        system.resolve(type).arms().stream().filter(arm -> !TermKinds.isNullish(arm)).toList();
    if (arms.size() != 1
        || !TermKinds.isObject(arms.get(0))
        || arms.get(0).form() instanceof Form.Sequence) {
      return null;
    }
    MemberTable table = system.lookup.of(arms.get(0));
    return table.isOneFunction() && callOf(table.calls().get(0)).guard() == null
        ? table.calls().get(0)
        : null;
  }

  private Answer results(Form.Call given, Form.Call wanted, Latitude latitude) {
    Guard guard = wanted.guard();
    Guard own = given.guard();
    if (guard == null || (guard.asserts() && own == null)) {
      if (system.resolve(wanted.result()).is(Primitive.VOID)) {
        return Answer.yes();
      }
      Answer answer = types.relate(given.result(), wanted.result());
      return latitude == Latitude.RESULT
          ? answer.or(() -> types.relate(wanted.result(), given.result()))
          : answer;
    }
    Term unknown = terms.of(Primitive.UNKNOWN);
    return own == null || own.asserts() != guard.asserts() || own.parameter() != guard.parameter()
        ? Answer.no(given.result(), wanted.result())
        : types.relate(
            Objects.requireNonNullElse(own.type(), unknown),
            Objects.requireNonNullElse(guard.type(), unknown));
  }
}
