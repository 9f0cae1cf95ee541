package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.Collections;
import java.util.Map;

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
    ArgumentRelating arguments = ArgumentRelating.of(types, source, target);
    if (arguments != null) {
      return arguments.decide()
          ? arguments.byVariance()
          : members(source, target).and(arguments::allowMembersToDecide);
    }
    MemberTable given = system.lookup.of(source);
    for (Term ancestor : given.ancestors()) {
      if (ancestor.form() instanceof Form.Sequence && target.form() instanceof Form.Sequence) {
        return types.relate(ancestor, target);
      }
      if (source.parts().size() == 1 && fitsByArguments(ancestor, target)) {
        return Answer.yes();
      }
    }
    return given.hasSignatures() && TypeSystem.isGlobal(target, "Function")
        ? Answer.yes()
        : members(source, target);
  }

  private boolean fitsByArguments(Term source, Term target) {
    ArgumentRelating arguments = ArgumentRelating.of(types, source, target);
    return arguments != null && arguments.decide() && arguments.byVariance().isYes();
  }

  private Answer members(Term source, Term target) {
    MemberTable given = system.lookup.of(source);
    MemberTable wanted = system.lookup.of(target);
    Answer ifMissing =
        given.unknown().isEmpty()
            ? Answer.no(source, target)
            : types.unknown(given.unknown().get(0), target);
    CallRelating calls = new CallRelating(types);
    // A missing member is the cheapest no.
    return Answer.all(wanted.fields().entrySet(), it -> isPresent(given, it, ifMissing))
        .and(() -> Answer.all(wanted.unknown(), part -> hasUnknownPart(source, given, part)))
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

  private Answer isPresent(MemberTable given, Map.Entry<String, Field> wanted, Answer ifMissing) {
    return wanted.getValue().optional() || system.lookup.apparent(given, wanted.getKey()) != null
        ? Answer.yes()
        : ifMissing.below(wanted.getValue().key());
  }

  private Answer hasUnknownPart(Term source, MemberTable given, Term part) {
    return given.unknown().stream().anyMatch(it -> congruence.holds(it, part))
        ? Answer.yes()
        : types.unknown(part, source);
  }

  private Answer field(MemberTable given, MemberTable all, String id, Field wanted) {
    Field field = system.lookup.apparent(given, id);
    Term type = wanted.valueType(system.terms);
    if (field == null) {
      // The compiler does not ask whether an index signature may supply an optional member.
      IndexSignature index =
          wanted.optional() && types.relation.isStrict()
              ? system.lookup.indexFor(given, wanted.key())
              : null;
      Term hidden =
          given.unknown().stream()
              .filter(it -> all.unknown().stream().noneMatch(other -> congruence.holds(it, other)))
              .findFirst()
              .orElse(null);
      if (hidden != null) {
        return types.unknown(hidden, type);
      }
      return index == null ? Answer.yes() : types.relate(index.type(), type);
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
        && !TermKinds.isPrimitive(source)) {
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
    return Answer.all(given.publicFields(), it -> underIndex(it, wanted).below(it.key()))
        .and(
            () ->
                Answer.all(
                    given.indexes(),
                    it ->
                        it.equals(own) || system.lookup.admits(wanted.key(), it.key())
                            ? types.relate(it.type(), wanted.type())
                            : Answer.yes()))
        .and(() -> namesUnderIndex(source, wanted));
  }

  private Answer underIndex(Field field, IndexSignature wanted) {
    if (!system.lookup.admits(wanted.key(), field.key())) {
      return Answer.yes();
    }
    Term value = field.valueType(system.terms);
    // A member that is absent breaks no index signature, but for one of numbers.
    if (field.optional() && !wanted.key().is(Primitive.NUMBER)) {
      Term present = system.terms.withoutUndefined(system.resolve(value));
      value = present.is(Primitive.NEVER) ? value : present;
    }
    return types.relate(value, wanted.type());
  }

  /** An enum of numbers also has each name under its number. */
  private Answer namesUnderIndex(Term source, IndexSignature wanted) {
    boolean hasNames =
        source.form() instanceof Form.ValueOf it
            && it.definition().isEnum()
            && system.lookup.admits(wanted.key(), system.terms.of(Primitive.NUMBER))
            && system.lookup.of(source).publicFields().stream()
                .anyMatch(member -> TermKinds.primitiveOf(member.type()) == Primitive.NUMBER);
    return hasNames ? types.relate(system.terms.of(Primitive.STRING), wanted.type()) : Answer.yes();
  }
}
