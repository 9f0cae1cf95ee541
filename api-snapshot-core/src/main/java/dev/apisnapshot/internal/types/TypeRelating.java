package dev.apisnapshot.internal.types;

import static dev.apisnapshot.internal.types.Answer.no;
import static dev.apisnapshot.internal.types.TermKinds.isComputed;
import static dev.apisnapshot.internal.types.TermKinds.isObject;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * One question of {@link Assignability}: takes unions, intersections, primitives and generic types
 * apart.
 */
final class TypeRelating {
  private static final int MOST_SPLITS = 25;

  final TypeSystem system;
  final Assignability relation;
  private final Terms terms;
  private final Assumptions<Answer> assumptions;

  TypeRelating(Assignability relation) {
    this.relation = relation;
    this.system = relation.system;
    this.terms = system.terms;
    this.assumptions = new Assumptions<>(relation.settled, Answer.yes());
  }

  Answer relate(Term source, Term target) {
    if (source == target
        || target.is(Primitive.ANY)
        || target.is(Primitive.UNKNOWN)
        || relation.congruence.holds(source, target)) {
      return Answer.yes();
    }
    Term from = system.resolve(source);
    Term to = system.resolve(target);
    return system.budget.within(
        () ->
            assumptions
                .answer(from, to, () -> resolved(from, to))
                .and(() -> asAliases(source, target)),
        () -> unknown(from, to));
  }

  /** An alias is gone once it is resolved, and with it any variance that it declares. */
  private Answer asAliases(Term source, Term target) {
    boolean isAnnotatedAlias =
        source.form() instanceof Form.Reference it
            && it.definition().declarations(Declaration.Alias.class).stream()
                .flatMap(alias -> alias.typeParameters().stream())
                .anyMatch(parameter -> !parameter.modifiers().isEmpty());
    ArgumentRelating arguments =
        isAnnotatedAlias ? ArgumentRelating.of(this, source, target) : null;
    return arguments == null ? Answer.yes() : arguments.byAnnotations();
  }

  private Answer resolved(Term source, Term target) {
    if (source.is(Primitive.NEVER)
        || target.is(Primitive.ANY)
        || target.is(Primitive.UNKNOWN)
        || relation.congruence.holds(source, target)) {
      return Answer.yes();
    }
    if (source.is(Primitive.ANY)) {
      return Answer.of(!target.is(Primitive.NEVER), source, target);
    }
    if (source.form() instanceof Form.Union it) {
      return Answer.all(it.arms(), arm -> relate(arm, target));
    }
    if (target.form() instanceof Form.Union) {
      return toUnion(source, target);
    }
    Answer shares = new MemberRelating(this).sharesAMember(source, target);
    return shares.and(() -> Answer.all(target.parts(), part -> toPart(source, part)));
  }

  private Answer toUnion(Term source, Term target) {
    return Answer.any(
            relation.candidates(source, target), arm -> relate(source, arm), no(source, target))
        .or(() -> Answer.of(isUnknownSpelledOut(target), source, target))
        .or(
            () ->
                isComputed(source)
                    ? new GenericRelating(this).byUpperBound(source, target)
                    : split(source, target));
  }

  private boolean isUnknownSpelledOut(Term union) {
    List<Term> arms = union.arms();
    return arms.size() == 3
        && arms.contains(terms.of(Primitive.NULL))
        && arms.contains(terms.of(Primitive.UNDEFINED))
        && arms.stream().anyMatch(TermKinds::isEmptyObject);
  }

  private Answer toPart(Term source, Term target) {
    if (source.parts().stream().anyMatch(part -> relation.congruence.holds(part, target))) {
      return Answer.yes();
    }
    if (source.form() instanceof Form.Intersection it) {
      // A part may fit an object that the whole does not, as another part has an optional member of
      // it.
      boolean whole = isObject(target) && !(target.form() instanceof Form.Sequence);
      List<Term> alone =
          it.parts().stream().filter(part -> !whole || system.isStuck(part)).toList();
      return Answer.any(alone, part -> toPart(part, target), no(source, target))
          .or(() -> whole ? new MemberRelating(this).objects(source, target) : no(source, target));
    }
    if (isComputed(source) || isComputed(target)) {
      return new GenericRelating(this).relate(source, target);
    }
    if (target.form() instanceof Form.Template || target.form() instanceof Form.Recased) {
      return new Templates(system).fits(source, target, this::relate);
    }
    if (isObject(target)) {
      boolean hasMembers = !TermKinds.isNullish(source) && !source.is(Primitive.UNKNOWN);
      return hasMembers ? new MemberRelating(this).objects(source, target) : no(source, target);
    }
    return Answer.of(primitiveFits(source, target), source, target);
  }

  private boolean primitiveFits(Term source, Term target) {
    // An enum that is also a variable stands for a compiler's enum class, whose entries are
    // objects.
    if (source.form() instanceof Form.EnumValue it && it.owner().has(Declaration.Variable.class)) {
      return target.is(Primitive.OBJECT);
    }
    // The compiler lets any number pass for an enum, but not each number that it stands for.
    if (source.is(Primitive.NUMBER) && relation.isStrict()) {
      return target.is(Primitive.NUMBER);
    }
    if (target.is(Primitive.OBJECT) || target.is(Primitive.VOID)) {
      return target.is(Primitive.OBJECT) ? isObject(source) : source.is(Primitive.UNDEFINED);
    } else if (target.form() instanceof Form.EnumValue it) {
      return !(it.value() instanceof String)
          && (source.is(Primitive.NUMBER)
              || (source.form() instanceof Form.Literal literal
                  && literal.value() instanceof Double
                  && (it.value() == null || it.value().equals(literal.value()))));
    } else if (target.form() instanceof Form.Literal it) {
      return source.form() instanceof Form.EnumValue member && it.value().equals(member.value());
    }
    return target.form() == TermKinds.primitiveOf(source);
  }

  /** An object whose tag is a union may fit one arm for each value of the tag. */
  private Answer split(Term source, Term target) {
    if (!isObject(source)
        || source.form() instanceof Form.Sequence
        || target.arms().stream().filter(arm -> !TermKinds.isPrimitive(arm)).limit(2).count() < 2) {
      return source.form() instanceof Form.Intersection it
          ? Answer.any(
              it.parts().stream().filter(system::isStuck).toList(),
              part -> relate(part, target),
              no(source, target))
          : no(source, target);
    }
    MemberTable table = system.lookup.of(source);
    for (Field tag : table.publicFields()) {
      List<Term> values =
          tag.optional() || tag.kind() == Field.Kind.METHOD
              ? List.of()
              : system.resolve(tag.type()).arms();
      if (values.size() > 1
          && values.size() <= MOST_SPLITS
          && values.stream().allMatch(TermKinds::isUnit)
          && table.unknown().isEmpty()
          && isTagOf(target, tag)
          && target.arms().stream().noneMatch(this::hasStringIndex)) {
        Answer answer =
            Answer.all(values, value -> relate(withField(table, tag.withType(value)), target));
        return answer.isNo() ? no(source, target) : answer;
      }
    }
    return no(source, target);
  }

  /** The compiler holds the tag to an index signature with all of its values. */
  private boolean hasStringIndex(Term arm) {
    return system.lookup.of(arm).indexes().stream().anyMatch(it -> !it.key().is(Primitive.NUMBER));
  }

  private boolean isTagOf(Term union, Field tag) {
    String id = MemberTable.idOf(tag.key());
    return union.arms().stream()
            .map(arm -> system.lookup.of(arm).fields().get(id))
            .filter(Objects::nonNull)
            .map(field -> system.resolve(field.type()))
            .distinct()
            .limit(2)
            .count()
        > 1;
  }

  private Term withField(MemberTable table, Field changed) {
    List<Field> fields =
        table.fields().values().stream()
            .map(it -> it.key() == changed.key() ? changed : it)
            .toList();
    return terms.of(new Form.Structure(fields, table.calls(), table.constructs(), table.indexes()));
  }

  /** Returns whether type arguments meet the constraints of their parameters. */
  Answer admit(List<Binder> binders, List<Term> arguments) {
    Instantiation inPlace = terms.instantiation(binders, arguments);
    return Answer.all(
        binders,
        it ->
            it.constraint() == null
                ? Answer.yes()
                : relate(inPlace.of(it.variable()), inPlace.of(it.constraint())));
  }

  /** Returns the answer for two types of which one at least is stuck. */
  Answer unknown(Term one, Term other) {
    return new Answer.Unknown(
        Stream.of(one, other)
            .map(system::obstacleIn)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(new Obstacle(Obstacle.Kind.TOO_COMPLEX, one)));
  }
}
