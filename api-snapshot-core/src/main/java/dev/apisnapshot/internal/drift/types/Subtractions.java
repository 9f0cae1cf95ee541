package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Form.Primitive;
import dev.apisnapshot.internal.types.MemberTable;
import dev.apisnapshot.internal.types.Polarity;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.TypeSystem;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the types that take more or less away than they did. {@code Omit<Other, keyof It>} is
 * written as before when {@code It} gains a member, and no comparison of {@code It} shows what
 * {@code Other} loses by that. So such a type must be worked out where it stands.
 */
final class Subtractions {
  private final TypeSystem system;

  Subtractions(TypeSystem system) {
    this.system = system;
  }

  /** Returns whether two uses of one generic type, or two computed types, subtract other keys. */
  boolean differ(Term one, Term other) {
    if (one.children().isEmpty()) {
      return false;
    }
    Form first = linked(one).form();
    Form second = linked(other).form();
    if (!(first instanceof Form.Reference was && second instanceof Form.Reference is)) {
      return haveOtherKeys(subtractedBy(first), subtractedBy(second));
    }
    for (int i = 0; i < Math.min(was.arguments().size(), is.arguments().size()); i++) {
      if (differIn(was, is, i)) {
        return true;
      }
    }
    // In `Record<K, never>` only an argument says that the keys are refused.
    return was.arguments().stream().anyMatch(it -> it.is(Primitive.NEVER))
        && haveOtherKeys(
            subtractedBy(system.step(linked(one)).form()),
            subtractedBy(system.step(linked(other)).form()));
  }

  private boolean differIn(Form.Reference old, Form.Reference now, int index) {
    Term first = old.arguments().get(index);
    Term second = now.arguments().get(index);
    if (first == second) {
      return false;
    }
    Polarity variance = system.variances().of(old.definition(), index);
    return (variance.isSubtracted() && haveOtherKeys(first, second))
        || (variance.hasKeysSubtracted() && haveOtherKeys(keyOf(first), keyOf(second)));
  }

  private @Nullable Term subtractedBy(Form type) {
    // For a known subject, any condition can be decided anew.
    if (type instanceof Form.Conditional it && !it.subject().hasVariables()) {
      return it.pattern();
    }
    Term keys = type.subtracted();
    return keys != null && type instanceof Form.Mapped it && it.over() != null
        ? system.terms().replace(keys, it.arm(), it.over())
        : keys;
  }

  private Term linked(Term type) {
    return type.form() instanceof Form.External ? system.step(type) : type;
  }

  private Term keyOf(Term object) {
    return system.terms().of(new Form.KeyOf(object));
  }

  private boolean haveOtherKeys(@Nullable Term one, @Nullable Term other) {
    return one != null && other != null && one != other && !keysIn(one).equals(keysIn(other));
  }

  /** A pattern may stand in brackets, which keep a conditional type from distributing. */
  private Set<String> keysIn(Term pattern) {
    List<Term> inside =
        pattern.form() instanceof Form.Sequence ? pattern.children() : List.of(pattern);
    return inside.stream()
        .flatMap(it -> system.resolve(it).arms().stream())
        .map(MemberTable::idOf)
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }
}
