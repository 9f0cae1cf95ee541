package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.surface.ParameterMove;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whether two terms are written alike, but for order, the names of variables and of helper types,
 * and default arguments. It evaluates nothing, so it can tell that a type too hard to work out is
 * unchanged.
 */
public final class Congruence {
  private final TypeSystem system;
  private final Terms terms;
  private final BiPredicate<Definition, Definition> counterparts;
  private final BiPredicate<Term, Term> setApart;
  private final Map<Assumptions.Question, Boolean> settled = new HashMap<>();

  /**
   * Creates the test.
   *
   * @param counterparts the definitions to take for the same, whatever they declare; symmetric
   * @param setApart the terms that differ although they are written alike; symmetric
   */
  public Congruence(
      TypeSystem system,
      BiPredicate<Definition, Definition> counterparts,
      BiPredicate<Term, Term> setApart) {
    this.system = system;
    this.terms = system.terms;
    this.counterparts = counterparts;
    this.setApart = setApart;
  }

  public boolean holds(@Nullable Term one, @Nullable Term other) {
    return (one == null || other == null)
        ? one == other
        : same(one, other, new Assumptions<>(settled, true));
  }

  /** Returns whether the two are one definition, or counterparts. */
  public boolean correspond(Definition one, Definition other) {
    return one == other || counterparts.test(one, other);
  }

  /** Returns whether two definitions declare their types, or their values, alike. */
  public boolean declareAlike(Definition one, Definition other, boolean isValue) {
    return holds(bodyOf(one, isValue), bodyOf(other, isValue));
  }

  /** Returns a text that congruent terms share, to find partners among many. */
  public String digest(Term term) {
    Form form = term.form();
    if (form instanceof Form.Structure it) {
      return it.fields().stream()
          .filter(
              field ->
                  field.type().form() instanceof Form.Literal
                      && field.key().form() instanceof Form.Literal)
          .map(field -> field.key().form() + "" + field.type().form())
          .sorted()
          .collect(Collectors.joining());
    } else if (form instanceof Form.Call it) {
      return it.parameters().children().stream().map(this::digest).collect(Collectors.joining(","));
    }
    return form instanceof Form.Literal || form instanceof Form.Primitive ? form.toString() : "";
  }

  private boolean same(Term one, Term other, Assumptions<Boolean> assumptions) {
    return one == other
        || assumptions.answer(
            one, other, () -> sameAnew(one, other, assumptions) && !setApart.test(one, other));
  }

  private boolean sameAnew(Term one, Term other, Assumptions<Boolean> assumptions) {
    Form first = one.form();
    Form second = other.form();
    if (first.getClass() != second.getClass() || first.bound().size() != second.bound().size()) {
      return false;
    }
    if (first instanceof Form.Reference a && second instanceof Form.Reference b) {
      return sameDefinition(a.definition(), b.definition(), false, assumptions)
          && sameArguments(a, b, assumptions);
    } else if (first instanceof Form.ValueOf a && second instanceof Form.ValueOf b) {
      return sameDefinition(a.definition(), b.definition(), true, assumptions)
          && inOrder(a.arguments(), b.arguments(), assumptions);
    } else if (first instanceof Form.External a
        && second instanceof Form.External b
        && a.name().equals(b.name())
        && a.arguments().size() != b.arguments().size()) {
      return system.step(one) != one && same(system.step(one), system.step(other), assumptions);
    } else if (first instanceof Form.EnumValue a && second instanceof Form.EnumValue b) {
      return a.name().equals(b.name()) && correspond(a.owner(), b.owner());
    } else if (first instanceof Form.UniqueSymbol a && second instanceof Form.UniqueSymbol b) {
      return a.member().equals(b.member())
          && a.owner() != null
          && b.owner() != null
          && correspond(a.owner(), b.owner());
    } else if (first instanceof Form.Union a && second instanceof Form.Union b) {
      return inAnyOrder(a.arms(), b.arms(), assumptions);
    } else if (first instanceof Form.Structure a && second instanceof Form.Structure b) {
      return sameMembers(a, b, assumptions);
    } else if (first instanceof Form.Call a
        && second instanceof Form.Call b
        && !sameRemarks(a.source(), b.source())) {
      return false;
    }
    Term aligned = first.bound().isEmpty() ? other : withVariablesOf(first, second);
    return skeleton(first).equals(skeleton(second))
        && inOrder(one.children(), aligned.children(), assumptions);
  }

  private Term withVariablesOf(Form model, Form form) {
    Map<Term, Term> names = new HashMap<>();
    for (int i = 0; i < form.bound().size(); i++) {
      names.put(form.bound().get(i), model.bound().get(i));
    }
    return terms.of(form.map(new Instantiation(terms, names)::of));
  }

  private Form skeleton(Form form) {
    Term blank = terms.of(Primitive.UNKNOWN);
    Form bare = form.map(child -> blank);
    if (bare instanceof Form.Sequence it) {
      return new Form.Sequence(
          it.readonly(),
          it.elements().stream().map(one -> new Element(blank, one.arity(), "")).toList());
    }
    return bare instanceof Form.Call it
        ? new Form.Call(
            it.binders(),
            it.thisType(),
            blank,
            blank,
            it.guard(),
            it.isMethod(),
            it.modifiers(),
            Source.NONE)
        : bare;
  }

  private static boolean sameRemarks(Source one, Source other) {
    Signature first = one.signature();
    Signature second = other.signature();
    return one.doc().equals(other.doc())
        && (first == null || second == null || ParameterMove.between(first, second).isEmpty());
  }

  private boolean sameDefinition(
      Definition one, Definition other, boolean isValue, Assumptions<Boolean> assumptions) {
    return correspond(one, other)
        || (!one.isEnum()
            && !one.isNamespace()
            && !other.isNamespace()
            && one.provider() == other.provider()
            && one.isClass() == other.isClass()
            && one.provider() == Definition.Provider.PACKAGE
            && same(bodyOf(one, isValue), bodyOf(other, isValue), assumptions));
  }

  /**
   * Returns all that a definition says of its type or its value, as one term that binds its
   * variables.
   */
  private Term bodyOf(Definition definition, boolean isValue) {
    Declared declared = system.declared(definition);
    Term nothing = terms.of(Primitive.VOID);
    List<Term> parts = new ArrayList<>();
    parts.add(terms.literal(definition.isAbstract()));
    parts.add(
        Objects.requireNonNullElse(isValue ? declared.variable() : declared.aliased(), nothing));
    parts.add(isValue ? declared.statics() : nothing);
    if (!isValue || definition.isClass()) {
      parts.add(Objects.requireNonNullElse(declared.instance(), nothing));
      parts.addAll(declared.bases());
    }
    List<Binder> binders =
        new ArrayList<>(isValue && !definition.isClass() ? List.of() : declared.binders());
    binders.add(new Binder(declared.self(), null, null, Set.of()));
    return terms.of(
        new Form.Call(
            binders,
            null,
            terms.of(new Form.Opaque(Obstacle.Kind.GENERIC, parts)),
            nothing,
            null,
            false,
            Set.of(),
            Source.NONE));
  }

  private boolean sameArguments(
      Form.Reference one, Form.Reference other, Assumptions<Boolean> assumptions) {
    int count = Math.max(one.arguments().size(), other.arguments().size());
    return inOrder(withDefaults(one, other, count), withDefaults(other, one, count), assumptions);
  }

  /**
   * Returns so many arguments. One for a parameter that only the other has takes that one's
   * default.
   */
  public List<Term> withDefaults(Form.Reference type, Form.Reference other, int count) {
    if (type.arguments().size() >= count) {
      return type.arguments();
    }
    List<Binder> own = system.declared(type.definition()).binders();
    List<Binder> binders =
        own.size() >= count ? own : system.declared(other.definition()).binders();
    Instantiation filled = terms.instantiation(binders, type.arguments());
    return binders.stream().limit(count).map(binder -> filled.of(binder.variable())).toList();
  }

  private boolean inOrder(List<Term> first, List<Term> second, Assumptions<Boolean> assumptions) {
    boolean same = first.size() == second.size();
    for (int i = 0; same && i < first.size(); i++) {
      same = same(first.get(i), second.get(i), assumptions);
    }
    return same;
  }

  private boolean inAnyOrder(
      List<Term> first, List<Term> second, Assumptions<Boolean> assumptions) {
    if (first.size() != second.size()) {
      return false;
    }
    Map<String, List<Term>> left = second.stream().collect(Collectors.groupingBy(this::digest));
    for (Term arm : first) {
      List<Term> alike = left.getOrDefault(digest(arm), List.of());
      int at = 0;
      while (at < alike.size() && !same(arm, alike.get(at), assumptions)) {
        at++;
      }
      if (at == alike.size()) {
        return false;
      }
      alike.remove(at);
    }
    return true;
  }

  private boolean sameMembers(
      Form.Structure one, Form.Structure other, Assumptions<Boolean> assumptions) {
    if (one.fields().size() != other.fields().size()
        || one.indexes().size() != other.indexes().size()
        || !inOrder(one.calls(), other.calls(), assumptions)
        || !inOrder(one.constructs(), other.constructs(), assumptions)) {
      return false;
    }
    Map<Term, Field> byKey = new HashMap<>();
    other.fields().forEach(field -> byKey.put(field.key(), field));
    for (Field field : one.fields()) {
      Field partner =
          byKey.containsKey(field.key()) || field.key().form() instanceof Form.Literal
              ? byKey.get(field.key())
              : other.fields().stream()
                  .filter(it -> same(field.key(), it.key(), assumptions))
                  .findFirst()
                  .orElse(null);
      if (partner == null || !sameField(field, partner, assumptions)) {
        return false;
      }
    }
    return one.indexes().stream()
        .allMatch(
            index ->
                other.indexes().stream()
                    .anyMatch(
                        it ->
                            it.readonly() == index.readonly()
                                && sameRemarks(index.source(), it.source())
                                && same(index.key(), it.key(), assumptions)
                                && same(index.type(), it.type(), assumptions)));
  }

  private boolean sameField(Field one, Field other, Assumptions<Boolean> assumptions) {
    return one.kind() == other.kind()
        && one.optional() == other.optional()
        && one.modifiers().equals(other.modifiers())
        && one.source().doc().equals(other.source().doc())
        && same(one.type(), other.type(), assumptions)
        && inOrder(
            Stream.ofNullable(one.written()).toList(),
            Stream.ofNullable(other.written()).toList(),
            assumptions);
  }
}
