package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Relates two resolved types of which one at least is a type parameter, or waits for one. */
final class GenericRelating {
  private final TypeRelating types;
  private final TypeSystem system;
  private final Terms terms;
  private final Congruence congruence;

  GenericRelating(TypeRelating types) {
    this.types = types;
    this.system = types.system;
    this.terms = system.terms;
    this.congruence = types.relation.congruence;
  }

  Answer relate(Term source, Term target) {
    Answer alike = ofOneForm(source, target);
    if (alike != null) {
      return alike;
    }
    if (isCopyOf(source, target, Type.Toggle.REMOVE) || isWholeCopyOf(target, source)) {
      return Answer.yes();
    }
    boolean toVariable = target.form() instanceof Form.Variable;
    if (!TermKinds.isComputed(source)) {
      return toVariable ? Answer.no(source, target) : types.unknown(target, source);
    }
    Answer answer = byUpperBound(source, target);
    return TermKinds.isComputed(target) && !toVariable ? orUnknown(answer, target, source) : answer;
  }

  /** Returns null where the operands do not tell. */
  private @Nullable Answer ofOneForm(Term source, Term target) {
    if (source.form() instanceof Form.KeyOf from && target.form() instanceof Form.KeyOf to) {
      return orUnknown(types.relate(to.operand(), from.operand()), source, target);
    }
    if (source.form() instanceof Form.Indexed from
        && target.form() instanceof Form.Indexed to
        && congruence.holds(from.index(), to.index())) {
      return orUnknown(types.relate(from.object(), to.object()), source, target);
    }
    if (source.form() instanceof Form.Conditional from
        && target.form() instanceof Form.Conditional to
        && isEqualityTest(from)
        && isEqualityTest(to)
        && from.subject() == to.subject()
        && from.whenTrue() == to.whenTrue()
        && from.whenFalse() == to.whenFalse()) {
      return new Identity(types).of(from.pattern(), to.pattern());
    }
    return null;
  }

  /**
   * Returns whether it is like {@code G extends Pattern ? 1 : 2}, where only the pattern varies.
   */
  private static boolean isEqualityTest(Form.Conditional type) {
    return type.subject().form() instanceof Form.Variable it
        && it.constraint() == null
        && type.inferred().isEmpty()
        && type.pattern().freeVariables().isEmpty()
        && type.whenTrue() != type.whenFalse()
        && TermKinds.isUnit(type.whenTrue())
        && TermKinds.isUnit(type.whenFalse());
  }

  /** Returns whether {@code copy} maps members of {@code original} to themselves, as Pick does. */
  private boolean isCopyOf(Term original, Term copy, Type.Toggle unlessOptionalIs) {
    return copy.form() instanceof Form.Mapped it
        && it.over() != null
        && it.renamed() == null
        && it.optional() != unlessOptionalIs
        && it.copiesValues()
        && system.resolve(it.over()) == original;
  }

  private boolean isWholeCopyOf(Term original, Term copy) {
    return original.form() instanceof Form.Variable
        && isCopyOf(original, copy, Type.Toggle.ADD)
        && ((Form.Mapped) copy.form()).arm() != null;
  }

  /** Goes by what the source is known to be at most. */
  Answer byUpperBound(Term source, Term target) {
    if (source.form() instanceof Form.Variable it) {
      return types.relate(
          Objects.requireNonNullElse(it.constraint(), terms.of(Primitive.UNKNOWN)), target);
    }
    Term bound = upperBound(source.form());
    return bound == null
        ? types.unknown(source, target)
        : orUnknown(types.relate(bound, target), source, target);
  }

  private @Nullable Term upperBound(Form form) {
    if (form instanceof Form.KeyOf) {
      return terms.propertyKey();
    }
    if (form instanceof Form.Indexed it) {
      Form bound = it.map(GenericRelating::constraintOrSelf);
      return bound.equals(form) ? null : terms.of(bound);
    }
    if (form instanceof Form.Conditional it && it.inferred().isEmpty()) {
      Term pattern = terms.replace(it.pattern(), it.arm(), it.subject());
      Term matching = terms.intersection(List.of(it.subject(), pattern));
      return terms.union(
          List.of(
              terms.replace(it.whenTrue(), it.arm(), matching),
              terms.replace(it.whenFalse(), it.arm(), it.subject())));
    }
    return null;
  }

  private static Term constraintOrSelf(Term type) {
    return type.form() instanceof Form.Variable it && it.constraint() != null
        ? it.constraint()
        : type;
  }

  /** That a bound does not fit says nothing of the type itself. */
  private Answer orUnknown(Answer answer, Term stuck, Term other) {
    return answer.isNo() ? types.unknown(stuck, other) : answer;
  }
}
