package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Relates two resolved object types by their members. */
final class MemberRelating {
  private final TypeRelating types;
  private final TypeSystem system;
  private final Congruence congruence;

  MemberRelating(TypeRelating types) {
    this.types = types;
    this.system = types.system;
    this.congruence = types.relation.congruence;
  }

  /** A type with only optional members takes nothing that has other members and none of these. */
  Answer sharesAMember(Term source, Term target) {
    boolean plainObjects =
        target.parts().stream()
            .allMatch(
                it -> it.form() instanceof Form.Structure || it.form() instanceof Form.Reference);
    if (!plainObjects
        || system.isStuck(source)
        || TypeSystem.isGlobal(source, "Object")
        || isSameGeneric(source, target)) {
      return Answer.yes();
    }
    MemberTable wanted = system.lookup.of(target);
    if (wanted.fields().isEmpty()
        || wanted.hasSignatures()
        || !wanted.indexes().isEmpty()
        || !wanted.unknown().isEmpty()
        || !wanted.fields().values().stream().allMatch(Field::optional)) {
      return Answer.yes();
    }
    MemberTable given = system.lookup.of(source);
    boolean shares =
        (given.fields().isEmpty() && !given.hasSignatures())
            || !given.unknown().isEmpty()
            || !Collections.disjoint(given.fields().keySet(), wanted.fields().keySet());
    return Answer.of(shares, source, target);
  }

  private boolean isSameGeneric(Term source, Term target) {
    return source.form() instanceof Form.Reference from
        && target.form() instanceof Form.Reference to
        && congruence.correspond(from.definition(), to.definition());
  }

  Answer objects(Term source, Term target) {
    if (source.form() instanceof Form.Sequence && target.form() instanceof Form.Sequence) {
      return new ListRelating(types).lists(source, target);
    }
    Answer byArguments = isSameGeneric(source, target) ? arguments(source, target) : null;
    if (byArguments != null) {
      return byArguments;
    }
    MemberTable given = system.lookup.of(source);
    for (Term ancestor : given.ancestors()) {
      if (ancestor.form() instanceof Form.Sequence && target.form() instanceof Form.Sequence) {
        return types.relate(ancestor, target);
      }
      if (source.parts().size() == 1
          && isSameGeneric(ancestor, target)
          && Answer.yes().equals(arguments(ancestor, target))) {
        return Answer.yes();
      }
    }
    if (given.hasSignatures() && TypeSystem.isGlobal(target, "Function")) {
      return Answer.yes();
    }
    MemberTable wanted = system.lookup.of(target);
    Answer ifMissing =
        given.unknown().isEmpty()
            ? TypeRelating.no(source, target)
            : types.unknown(given.unknown().get(0), target);
    CallRelating calls = new CallRelating(types);
    return Answer.all(
            wanted.fields().entrySet(),
            it ->
                it.getValue().optional() || system.lookup.apparent(given, it.getKey()) != null
                    ? Answer.yes()
                    : ifMissing.below(it.getValue().key()))
        .and(
            () ->
                Answer.all(
                    wanted.unknown(),
                    part ->
                        given.unknown().stream().anyMatch(it -> congruence.holds(it, part))
                            ? Answer.yes()
                            : types.unknown(part, source)))
        .and(
            () ->
                Answer.all(
                    wanted.fields().entrySet(),
                    it ->
                        field(given, wanted, it.getKey(), it.getValue())
                            .below(it.getValue().key())))
        .and(() -> calls.overloads(given.calls(), wanted.calls(), ifMissing))
        .and(() -> calls.overloads(given.constructs(), wanted.constructs(), ifMissing))
        .and(() -> Answer.all(wanted.indexes(), index -> index(source, given, index, ifMissing)));
  }

  /** Returns null where the variances do not tell. */
  private @Nullable Answer arguments(Term source, Term target) {
    Form.Reference from = (Form.Reference) source.form();
    Form.Reference to = (Form.Reference) target.form();
    int count = Math.max(from.arguments().size(), to.arguments().size());
    List<Term> given = congruence.withDefaults(from, to, count);
    List<Term> wanted = congruence.withDefaults(to, from, count);
    Answer answer = Answer.yes();
    for (int i = 0; i < count; i++) {
      Term one = given.get(i);
      Term other = wanted.get(i);
      Polarity variance =
          types.relation.variances.of((i < from.arguments().size() ? from : to).definition(), i);
      if (congruence.holds(one, other) || other.is(Primitive.ANY)) {
        continue;
      }
      if (variance.isComputed()
          || variance.equals(Polarity.UNUSED)
          || variance.exposesKeys(true)
          || variance.exposesKeys(false)) {
        return null;
      }
      answer =
          answer
              .and(() -> variance.isCovariant() ? types.relate(one, other) : Answer.yes())
              .and(() -> variance.isContravariant() ? types.relate(other, one) : Answer.yes());
    }
    return answer;
  }

  private Answer field(MemberTable given, MemberTable all, String id, Field wanted) {
    Field field = system.lookup.apparent(given, id);
    Term type = wanted.optional() ? system.terms.orUndefined(wanted.type()) : wanted.type();
    if (field == null) {
      IndexSignature index = wanted.optional() ? system.lookup.indexFor(given, wanted.key()) : null;
      Term hidden =
          given.unknown().stream()
              .filter(it -> all.unknown().stream().noneMatch(other -> congruence.holds(it, other)))
              .findFirst()
              .orElse(null);
      return hidden != null
          ? types.unknown(hidden, type)
          : index == null ? Answer.yes() : types.relate(index.type(), type);
    }
    boolean sameKey = id.startsWith(".") || congruence.holds(field.key(), wanted.key());
    boolean reachable = field.isPublic() || !wanted.isPublic();
    return Answer.of(
            sameKey && reachable && (wanted.optional() || !field.optional()), field.type(), type)
        .and(() -> types.relate(field.type(), type));
  }

  private Answer index(Term source, MemberTable given, IndexSignature wanted, Answer ifMissing) {
    if (wanted.key().is(Primitive.STRING)
        && system.resolve(wanted.type()).is(Primitive.ANY)
        && !SetOperations.isPrimitive(source)) {
      return Answer.yes();
    }
    IndexSignature own = system.lookup.indexFor(given, wanted.key());
    if (own != null && source.parts().size() == 1) {
      return types.relate(own.type(), wanted.type());
    }
    // An interface may be merged with more, so only a literal type is known to have no further
    // members.
    boolean complete =
        !given.hasSignatures()
            && source.parts().stream()
                .allMatch(
                    it -> it.form() instanceof Form.Structure || it.form() instanceof Form.ValueOf);
    if (!complete) {
      return own == null ? ifMissing : types.relate(own.type(), wanted.type());
    }
    return Answer.all(
            given.publicFields(),
            it ->
                system.lookup.admits(wanted.key(), it.key())
                    ? types
                        .relate(
                            it.optional() ? system.terms.withoutUndefined(it.type()) : it.type(),
                            wanted.type())
                        .below(it.key())
                    : Answer.yes())
        .and(
            () ->
                Answer.all(
                    given.indexes(),
                    it ->
                        it.equals(own) || system.lookup.admits(wanted.key(), it.key())
                            ? types.relate(it.type(), wanted.type())
                            : Answer.yes()));
  }
}
