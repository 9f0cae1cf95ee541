package dev.apisnapshot.internal.types;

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
        () -> assumptions.answer(from, to, () -> resolved(from, to)), () -> unknown(from, to));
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
      return Answer.any(
              relation.candidates(source, target), arm -> relate(source, arm), no(source, target))
          .or(() -> isComputed(source) ? fromComputed(source, target) : split(source, target));
    }
    Answer shares = new MemberRelating(this).sharesAMember(source, target);
    return shares.and(() -> Answer.all(target.parts(), part -> toPart(source, part)));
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
      return computed(source, target);
    }
    if (target.form() instanceof Form.Template || target.form() instanceof Form.Recased) {
      return new Templates(system).fits(source, target, this::relate);
    }
    if (isObject(target)) {
      boolean hasMembers = !SetOperations.isNullish(source) && !source.is(Primitive.UNKNOWN);
      return hasMembers ? new MemberRelating(this).objects(source, target) : no(source, target);
    }
    return Answer.of(primitiveFits(source, target), source, target);
  }

  private static boolean isObject(Term type) {
    Form form = type.form();
    return form instanceof Form.Structure
        || form instanceof Form.Reference
        || form instanceof Form.ValueOf
        || form instanceof Form.Sequence;
  }

  private static boolean isComputed(Term type) {
    return !isObject(type)
        && !SetOperations.isPrimitive(type)
        && !(type.form() instanceof Form.Primitive)
        && type.parts().size() == 1;
  }

  private boolean primitiveFits(Term source, Term target) {
    // An enum that is also a variable stands for a compiler's enum class, whose entries are
    // objects.
    if (source.form() instanceof Form.EnumValue it && it.owner().has(Declaration.Variable.class)) {
      return target.is(Primitive.OBJECT);
    }
    // The compiler lets any number pass for an enum, but not each number that it stands for.
    if (source.is(Primitive.NUMBER) && relation.variances.hasStrictMethods()) {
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
    return target.form() == SetOperations.primitiveOf(source);
  }

  private Answer computed(Term source, Term target) {
    if (source.form() instanceof Form.KeyOf from && target.form() instanceof Form.KeyOf to) {
      return orUnknown(relate(to.operand(), from.operand()), source, target);
    }
    if (source.form() instanceof Form.Indexed from
        && target.form() instanceof Form.Indexed to
        && relation.congruence.holds(from.index(), to.index())) {
      return orUnknown(relate(from.object(), to.object()), source, target);
    }
    if (!isComputed(source)) {
      return target.form() instanceof Form.Variable ? no(source, target) : unknown(target, source);
    }
    Answer answer = fromComputed(source, target);
    return isComputed(target) && !(target.form() instanceof Form.Variable)
        ? orUnknown(answer, target, source)
        : answer;
  }

  /** Goes by what a type is known to be at most. */
  private Answer fromComputed(Term source, Term target) {
    Form form = source.form();
    if (form instanceof Form.Variable it) {
      return relate(
          Objects.requireNonNullElse(it.constraint(), terms.of(Primitive.UNKNOWN)), target);
    }
    Term bound = null;
    if (form instanceof Form.KeyOf) {
      bound = terms.propertyKey();
    } else if (form instanceof Form.Indexed it
        && (boundOf(it.object()) != it.object() || boundOf(it.index()) != it.index())) {
      bound = terms.of(new Form.Indexed(boundOf(it.object()), boundOf(it.index())));
    } else if (form instanceof Form.Conditional it && it.inferred().isEmpty()) {
      Term whenTrue =
          terms.replace(
              it.whenTrue(),
              it.arm(),
              terms.intersection(
                  List.of(it.subject(), terms.replace(it.pattern(), it.arm(), it.subject()))));
      bound = terms.union(List.of(whenTrue, terms.replace(it.whenFalse(), it.arm(), it.subject())));
    }
    return bound == null
        ? unknown(source, target)
        : orUnknown(relate(bound, target), source, target);
  }

  private static Term boundOf(Term type) {
    return type.form() instanceof Form.Variable it && it.constraint() != null
        ? it.constraint()
        : type;
  }

  /** An object whose tag is a union may fit one arm for each value of the tag. */
  private Answer split(Term source, Term target) {
    if (!isObject(source)
        || source.form() instanceof Form.Sequence
        || target.arms().stream().filter(arm -> !SetOperations.isPrimitive(arm)).limit(2).count()
            < 2) {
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
          && values.stream().allMatch(SetOperations::isUnit)
          && table.unknown().isEmpty()
          && isTagOf(target, tag)) {
        Answer answer =
            Answer.all(values, value -> relate(withField(table, tag.withType(value)), target));
        return answer.isNo() ? no(source, target) : answer;
      }
    }
    return no(source, target);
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

  static Answer no(Term source, Term target) {
    return Answer.of(false, source, target);
  }

  private Answer orUnknown(Answer answer, Term stuck, Term other) {
    return answer.isNo() ? unknown(stuck, other) : answer;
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
