package dev.apisnapshot.internal.openpkg;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Form.Primitive;
import dev.apisnapshot.internal.types.MemberTable;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.Terms;
import dev.apisnapshot.internal.types.TypeSystem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Chooses how far the type system works a type out. It stops at the author's names, since a
 * document links to those.
 */
final class Unfolding {
  private static final int MAX_STEPS = 1_000;

  private final TypeSystem system;
  private final Terms terms;
  private final Map<Term, Term> unfolded = new HashMap<>();
  private int steps;

  Unfolding(TypeSystem system) {
    this.system = system;
    this.terms = system.terms();
  }

  /** Returns what a name or an operator stands for, which is itself where that is not known. */
  Term of(Term type) {
    return unfolded.computeIfAbsent(
        type,
        unused -> {
          steps = 0;
          return unfold(type, /* chosen= */ false);
        });
  }

  /** Returns TypeScript's own type if that is what a name leads to, and else the name. */
  Term located(Term type) {
    return type.form() instanceof Form.External ? system.step(type) : type;
  }

  /** Once a condition has been {@code chosen}, generic aliases count as its machinery. */
  private Term unfold(Term type, boolean chosen) {
    if (++steps > MAX_STEPS) {
      return type;
    }
    Form form = type.form();
    Term next = step(type);
    boolean inCondition = chosen || form instanceof Form.Conditional;
    if (next == type) {
      return type;
    }
    if (next.form() instanceof Form.Union it && isOperator(form)) {
      // An operator over a union gives that operator over each arm.
      return terms.union(
          it.arms().stream()
              .map(arm -> arm.form().getClass() == form.getClass() ? unfold(arm, inCondition) : arm)
              .toList());
    }
    return isOperator(next.form())
            || next.form() instanceof Form.ValueOf
            || isSeenThrough(next, inCondition)
        ? unfold(next, inCondition)
        : next;
  }

  private Term step(Term type) {
    Form form = type.form();
    if (form instanceof Form.KeyOf || form instanceof Form.Recased) {
      Term plain = system.resolve(type);
      // JSON has no symbols.
      return system.obstacleIn(plain) != null
          ? type
          : terms.union(
              plain.arms().stream()
                  .filter(it -> !(it.form() instanceof Form.UniqueSymbol))
                  .toList());
    }
    if (form instanceof Form.Conditional it
        && it.arm() != null
        && system.resolve(it.subject()).arms().size() > 1) {
      return terms.union(
          namedArms(it.subject()).stream()
              .map(
                  arm ->
                      terms.of(
                          new Form.Conditional(
                              arm,
                              it.arm(),
                              it.inferred(),
                              it.pattern(),
                              it.whenTrue(),
                              it.whenFalse())))
              .toList());
    }
    Term next = system.step(type);
    if (form instanceof Form.Indexed it && isOptional(it)) {
      return terms.withoutUndefined(next);
    }
    return ObjectTypes.isBuiltIn(type)
            && next.parts().size() == 2
            && ObjectTypes.isEmpty(next.parts().get(1))
        ? present(next.parts().get(0), type)
        : next;
  }

  private boolean isOptional(Form.Indexed access) {
    String id = MemberTable.idOf(system.resolve(access.index()));
    Field field = id == null ? null : system.members(access.object()).fields().get(id);
    return field != null && field.optional();
  }

  /** Spells <code>type & {}</code> as the arms that are left. */
  private Term present(Term type, Term otherwise) {
    Term plain = system.resolve(type);
    Set<Form> absent = Set.of(Primitive.NULL, Primitive.UNDEFINED);
    return system.obstacleIn(plain) != null || plain.is(Primitive.UNKNOWN)
        ? otherwise
        : terms.union(
            namedArms(type).stream()
                .filter(arm -> !absent.contains(system.resolve(arm).form()))
                .toList());
  }

  /** Returns the arms of a union, through its aliases. An arm that is no union keeps its name. */
  private List<Term> namedArms(Term type) {
    Term plain = system.resolve(type);
    if (plain.arms().size() == 1 || ++steps > MAX_STEPS) {
      return plain.arms().size() == 1 ? List.of(type) : plain.arms();
    }
    List<Term> inner = type.form() instanceof Form.Union it ? it.arms() : system.step(type).arms();
    return inner.stream().flatMap(arm -> namedArms(arm).stream()).toList();
  }

  private boolean isSeenThrough(Term type, boolean inCondition) {
    Term located = located(type);
    if (!(located.form() instanceof Form.Reference it)
        || !it.definition().has(Declaration.Alias.class)) {
      return false;
    }
    return ObjectTypes.isBuiltIn(located) || (inCondition && !it.arguments().isEmpty());
  }

  static boolean isOperator(Form form) {
    return form instanceof Form.Conditional
        || form instanceof Form.Mapped
        || form instanceof Form.Indexed
        || form instanceof Form.KeyOf
        || form instanceof Form.Recased;
  }
}
