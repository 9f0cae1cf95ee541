package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One question of whether two types are the very same to the compiler, which is more than being
 * assignable both ways. It asks this of the patterns of two conditional types, and type libraries
 * build their test for equality on that.
 */
final class Identity {
  private final TypeRelating types;
  private final TypeSystem system;
  private final Assumptions<Answer> assumptions = new Assumptions<>(new HashMap<>(), Answer.yes());

  Identity(TypeRelating types) {
    this.types = types;
    this.system = types.system;
  }

  Answer of(Term first, Term second) {
    Term one = system.resolve(first);
    Term other = system.resolve(second);
    if (types.relation.congruence.holds(one, other)) {
      return Answer.yes();
    }
    return system.budget.within(
        () -> assumptions.answer(one, other, () -> resolved(one, other)),
        () -> types.unknown(one, other));
  }

  private Answer resolved(Term one, Term other) {
    if (system.isStuck(one) || system.isStuck(other)) {
      return types.unknown(one, other);
    }
    Form first = one.form();
    Form second = other.form();
    if (first instanceof Form.Sequence a && second instanceof Form.Sequence b) {
      return sameElements(a, b, Answer.no(one, other));
    }
    if (TermKinds.isObject(one) && TermKinds.isObject(other)) {
      return sameMembers(one, other);
    }
    boolean areSets =
        first.getClass() == second.getClass()
            && (first instanceof Form.Union || first instanceof Form.Intersection);
    return areSets ? eachIn(one, other).and(() -> eachIn(other, one)) : Answer.no(one, other);
  }

  private Answer eachIn(Term one, Term other) {
    return Answer.all(
        one.children(),
        child -> Answer.any(other.children(), it -> of(child, it), Answer.no(one, other)));
  }

  private Answer sameElements(Form.Sequence one, Form.Sequence other, Answer differs) {
    if (one.readonly() != other.readonly() || !aritiesOf(one).equals(aritiesOf(other))) {
      return differs;
    }
    return Answer.all(
        IntStream.range(0, one.elements().size()).boxed().toList(),
        i -> of(valueOf(one.elements().get(i)), valueOf(other.elements().get(i))));
  }

  private Term valueOf(Element element) {
    return element.valueType(system.terms);
  }

  private static List<Element.Arity> aritiesOf(Form.Sequence sequence) {
    return sequence.elements().stream().map(Element::arity).toList();
  }

  private Answer sameMembers(Term one, Term other) {
    MemberTable first = system.lookup.of(one);
    MemberTable second = system.lookup.of(other);
    if (!first.unknown().isEmpty() || !second.unknown().isEmpty()) {
      return types.unknown(one, other);
    }
    Map<String, Field> partners = second.fields();
    if (!first.fields().keySet().equals(partners.keySet())
        || first.calls().size() != second.calls().size()
        || first.constructs().size() != second.constructs().size()
        || first.indexes().size() != second.indexes().size()) {
      return Answer.no(one, other);
    }
    Answer ofFields =
        Answer.all(
            first.fields().entrySet(),
            it -> sameField(it.getValue(), partners.getOrDefault(it.getKey(), it.getValue())));
    return ofFields.and(
        () ->
            types.relation.congruence.holds(unkeyed(first), unkeyed(second))
                ? Answer.yes()
                : types.unknown(one, other));
  }

  private Term unkeyed(MemberTable table) {
    return system.terms.of(
        new Form.Structure(List.of(), table.calls(), table.constructs(), table.indexes()));
  }

  private Answer sameField(Field one, Field other) {
    return one.optional() == other.optional()
            && one.has(Modifier.READONLY) == other.has(Modifier.READONLY)
        ? of(one.valueType(system.terms), other.valueType(system.terms))
        : Answer.no(one.type(), other.type());
  }
}
