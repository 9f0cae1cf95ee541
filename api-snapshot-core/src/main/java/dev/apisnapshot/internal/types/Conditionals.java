package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses the branch of a conditional type. */
final class Conditionals {
  private final TypeSystem system;
  private final Terms terms;

  Conditionals(TypeSystem system) {
    this.system = system;
    this.terms = system.terms;
  }

  /** Returns null if the choice depends on a type argument, or on what is not known. */
  @Nullable Term evaluate(Form.Conditional it) {
    Term subject = system.resolve(it.subject());
    if (it.arm() != null && subject.arms().size() != 1) {
      system.budget.spend(subject.arms().size());
      return terms.union(subject.arms().stream().map(arm -> withSubject(it, arm)).toList());
    }
    if (system.isStuck(subject)) {
      return null;
    }
    // Inference from `Box<string>` to `Box<infer T>` needs the name, which evaluation would lose.
    Term named = it.subject();
    Form.Conditional forArm =
        (Form.Conditional) it.map(term -> terms.replace(term, it.arm(), named));
    List<Term> found =
        new Inference(system, forArm.inferred()).from(named, forArm.pattern()).matches();
    if (new TypeRelating(system.assignability()).admit(forArm.inferred(), found)
        instanceof Answer.Unknown) {
      return null;
    }
    Instantiation inferred = terms.instantiation(forArm.inferred(), found);
    Term pattern = inferred.of(forArm.pattern());
    Term whenTrue = inferred.of(forArm.whenTrue());
    Term plainPattern = system.resolve(pattern);
    if (plainPattern.is(Primitive.ANY) || plainPattern.is(Primitive.UNKNOWN)) {
      return whenTrue;
    }
    if (subject.is(Primitive.ANY)) {
      return terms.union(List.of(whenTrue, forArm.whenFalse()));
    }
    Answer answer = system.assignability().of(subject, pattern);
    if (answer.isYes()) {
      return whenTrue;
    }
    return answer.isNo()
            && system.assignability().of(withAny(subject), withAny(pattern)).isNo()
            && !isGeneric(subject)
            && !isGeneric(plainPattern)
        ? forArm.whenFalse()
        : null;
  }

  private Term withSubject(Form.Conditional it, Term subject) {
    return terms.of(
        new Form.Conditional(
            subject, it.arm(), it.inferred(), it.pattern(), it.whenTrue(), it.whenFalse()));
  }

  private boolean isGeneric(Term type) {
    return system.isStuck(type)
        || (type.form() instanceof Form.Sequence
            && type.children().stream().anyMatch(it -> !it.freeVariables().isEmpty()));
  }

  /** What fits for some type argument is not known to fail. */
  private Term withAny(Term type) {
    Map<Term, Term> values = new HashMap<>();
    type.freeVariables().forEach(variable -> values.put(variable, terms.of(Primitive.ANY)));
    return new Instantiation(terms, values).of(type);
  }
}
