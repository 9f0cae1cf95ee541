package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How generic types vary with their parameters, read from their declarations. */
public final class Variances {
  private final TypeSystem system;
  private final boolean strictMethods;
  private final Map<Definition, List<Polarity>> known = new HashMap<>();

  /** The definitions that name each other, with what is known of them so far. */
  private final Map<Definition, List<Polarity>> growing = new LinkedHashMap<>();

  Variances(TypeSystem system, boolean strictMethods) {
    this.system = system;
    this.strictMethods = strictMethods;
  }

  boolean hasStrictMethods() {
    return strictMethods;
  }

  Terms terms() {
    return system.terms;
  }

  /** Returns the reference that an import, a global or a base class stands for, if it is one. */
  Term linked(Term term) {
    return system.step(term);
  }

  /** Returns the mapped type that an alias stands for, or null. */
  Form.@Nullable Mapped mappingOf(Definition alias) {
    Term aliased = system.declared(alias).aliased();
    return aliased != null && aliased.form() instanceof Form.Mapped it ? it : null;
  }

  /** Returns whether an alias needs a member for each key in an argument, as Record does. */
  boolean needsAllKeysOf(Definition alias, int index) {
    Form.Mapped mapped = mappingOf(alias);
    List<Binder> binders = system.declared(alias).binders();
    // `K extends keyof any` takes its modifiers from a type that has no optional members.
    return mapped != null
        && mapped.over() != null
        && mapped.over().is(Form.Primitive.ANY)
        && mapped.optional() != Type.Toggle.ADD
        && index < binders.size()
        && mapped.keys() == binders.get(index).variable();
  }

  public Polarity of(Definition generic, int index) {
    List<Polarity> all = known.get(generic);
    if (all == null) {
      boolean first = growing.isEmpty();
      all =
          growing.computeIfAbsent(
              generic,
              unused ->
                  Collections.nCopies(system.declared(generic).binders().size(), Polarity.UNUSED));
      if (first) {
        settle();
        all = Objects.requireNonNull(known.get(generic));
      }
    }
    return index < all.size() ? all.get(index) : Polarity.INPUT;
  }

  /** Goes round until nothing more is learnt. Each round may meet further definitions. */
  private void settle() {
    try {
      Map<Definition, List<Polarity>> before = Map.of();
      while (!before.equals(growing)) {
        before = new HashMap<>(growing);
        List<Definition> round = new ArrayList<>(growing.keySet());
        Collections.reverse(round);
        round.forEach(definition -> growing.put(definition, measure(definition)));
      }
      known.putAll(growing);
    } finally {
      growing.clear();
    }
  }

  private List<Polarity> measure(Definition definition) {
    Declared declared = system.declared(definition);
    Occurrences found =
        new Occurrences(
            declared.binders().stream().map(Binder::variable).toList(),
            definition.provider() == Definition.Provider.LIBRARY);
    found.walk(declared.aliased(), Polarity.SAME);
    found.walk(declared.instance(), Polarity.SAME);
    declared.bases().forEach(base -> found.walk(base, Polarity.SAME));
    List<Polarity> measured = new ArrayList<>();
    for (Binder binder : declared.binders()) {
      measured.add(
          Objects.requireNonNull(growing.get(definition))
              .get(measured.size())
              .plus(found.of(binder.variable()))
              .plus(
                  binder.modifiers().contains(Modifier.IN)
                      ? Polarity.CONTRAVARIANT
                      : Polarity.UNUSED)
              .plus(
                  binder.modifiers().contains(Modifier.OUT)
                      ? Polarity.COVARIANT
                      : Polarity.UNUSED));
    }
    return measured;
  }

  /** Returns how a term varies with one of its variables. */
  Polarity within(Term term, Term variable, boolean inLibrary) {
    Occurrences found = new Occurrences(List.of(variable), inLibrary);
    found.walk(term, Polarity.SAME);
    return found.of(variable);
  }

  private final class Occurrences extends PositionWalk<Polarity> {
    private final List<Term> variables;
    private final Map<Term, Polarity> found = new HashMap<>();

    Occurrences(List<Term> variables, boolean inLibrary) {
      super(Variances.this, inLibrary);
      this.variables = variables;
    }

    Polarity of(Term variable) {
      return found.getOrDefault(variable, Polarity.UNUSED);
    }

    @Override
    protected boolean matters(Term term) {
      return !Collections.disjoint(variables, term.freeVariables());
    }

    @Override
    protected Polarity through(Polarity context, Polarity polarity) {
      return context.then(polarity);
    }

    @Override
    protected void variable(Term variable, Polarity context) {
      found.merge(variable, context, Polarity::plus);
    }
  }
}
