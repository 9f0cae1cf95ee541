package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Visits each definition and variable in a term, without evaluating it, with a context that each
 * step inwards changes.
 */
public abstract class PositionWalk<C> {
  private record Seen<C>(Term term, C context) {}

  private final Variances variances;
  private final boolean inLibrary;
  private final Set<Seen<C>> seen = new HashSet<>();

  /**
   * The library's conditional types only filter or extract, and its methods vary as the compiler
   * lets them.
   */
  protected PositionWalk(Variances variances, boolean inLibrary) {
    this.variances = variances;
    this.inLibrary = inLibrary;
  }

  protected abstract C through(C context, Polarity polarity);

  /** Returns the context of a member's type. */
  protected C into(C context, Field field) {
    return through(context, Polarity.COVARIANT);
  }

  protected void definition(Definition definition, boolean isValue, C context) {}

  protected void variable(Term variable, C context) {}

  /** Returns whether a term may hold anything of interest. */
  protected boolean matters(Term term) {
    return true;
  }

  /** Is told of each term, and returns whether to go on to what is inside. */
  protected boolean enters(Term term, C context) {
    return true;
  }

  public final void walk(@Nullable Term term, C context) {
    if (term != null
        && matters(term)
        && seen.add(new Seen<>(term, context))
        && enters(term, context)) {
      for (Inner inner : term.form().accept(new Positions(term, context))) {
        walk(inner.term(), through(context, inner.polarity()));
      }
    }
  }

  private record Inner(@Nullable Term term, Polarity polarity) {}

  private static List<Inner> each(List<Term> terms, Polarity polarity) {
    return terms.stream().map(term -> new Inner(term, polarity)).toList();
  }

  /** Lists what is directly inside a form. */
  private final class Positions implements FormVisitor<List<Inner>> {
    private final Term term;
    private final C context;

    Positions(Term term, C context) {
      this.term = term;
      this.context = context;
    }

    @Override
    public List<Inner> primitive(Form.Primitive form) {
      return List.of();
    }

    @Override
    public List<Inner> literal(Form.Literal form) {
      return List.of();
    }

    @Override
    public List<Inner> enumValue(Form.EnumValue form) {
      definition(form.owner(), false, context);
      return List.of();
    }

    @Override
    public List<Inner> uniqueSymbol(Form.UniqueSymbol form) {
      return List.of();
    }

    @Override
    public List<Inner> variable(Form.Variable form) {
      PositionWalk.this.variable(term, context);
      return List.of();
    }

    @Override
    public List<Inner> reference(Form.Reference form) {
      definition(form.definition(), false, context);
      return arguments(form.definition(), form.arguments());
    }

    @Override
    public List<Inner> valueOf(Form.ValueOf form) {
      definition(form.definition(), true, context);
      return each(form.arguments(), Polarity.INPUT);
    }

    @Override
    public List<Inner> external(Form.External form) {
      return !form.arguments().isEmpty()
              && variances.linked(term).form() instanceof Form.Reference it
          ? arguments(it.definition(), it.arguments())
          : each(form.arguments(), Polarity.INPUT);
    }

    @Override
    public List<Inner> constructed(Form.Constructed form) {
      List<Inner> inner =
          new ArrayList<>(List.of(new Inner(form.constructor(), Polarity.COVARIANT)));
      inner.addAll(
          !form.arguments().isEmpty() && variances.linked(term).form() instanceof Form.Reference it
              ? arguments(it.definition(), it.arguments())
              : each(form.arguments(), Polarity.INPUT));
      return inner;
    }

    @Override
    public List<Inner> sequence(Form.Sequence form) {
      return each(term.children(), Polarity.COVARIANT);
    }

    @Override
    public List<Inner> union(Form.Union form) {
      return each(form.arms(), Polarity.SAME);
    }

    @Override
    public List<Inner> intersection(Form.Intersection form) {
      return each(form.parts(), Polarity.SAME);
    }

    @Override
    public List<Inner> structure(Form.Structure form) {
      List<Inner> inner = new ArrayList<>(each(form.calls(), Polarity.COVARIANT));
      inner.addAll(each(form.constructs(), Polarity.COVARIANT));
      for (Field field : form.fields()) {
        inner.add(new Inner(field.key(), Polarity.INVARIANT));
        walk(field.type(), into(context, field));
        if (field.written() != null && field.written() != field.type()) {
          walk(field.written(), through(into(context, field), Polarity.CONTRAVARIANT));
        }
      }
      for (IndexSignature index : form.indexes()) {
        inner.add(new Inner(index.key(), Polarity.INVARIANT));
        inner.add(new Inner(index.type(), Polarity.COVARIANT));
      }
      return inner;
    }

    @Override
    public List<Inner> call(Form.Call form) {
      boolean loose = form.isMethod() && (inLibrary || !variances.hasStrictMethods());
      List<Inner> inner = new ArrayList<>();
      for (Binder binder : form.binders()) {
        inner.add(new Inner(loose ? null : binder.constraint(), Polarity.CONTRAVARIANT));
        inner.add(new Inner(loose ? null : binder.defaultType(), Polarity.COVARIANT));
      }
      for (Term parameter : form.parameters().children()) {
        for (Term arm : parameter.arms()) {
          inner.addAll(loose ? handedToCallback(arm) : each(List.of(arm), Polarity.CONTRAVARIANT));
        }
      }
      inner.add(new Inner(loose ? null : form.thisType(), Polarity.CONTRAVARIANT));
      inner.add(new Inner(form.guard() == null ? null : form.guard().type(), Polarity.COVARIANT));
      inner.add(new Inner(form.result(), Polarity.COVARIANT));
      return inner;
    }

    @Override
    public List<Inner> keyOf(Form.KeyOf form) {
      return List.of(new Inner(form.operand(), Polarity.KEYS));
    }

    @Override
    public List<Inner> indexed(Form.Indexed form) {
      // `Color.Red` names a member, and says nothing of the whole enum as a value.
      if (form.object().form() instanceof Form.ValueOf it
          && it.definition().isEnum()
          && form.index().form() instanceof Form.Literal) {
        definition(it.definition(), false, through(context, Polarity.UNUSED));
        return List.of();
      }
      // More keys give more values.
      return List.of(
          new Inner(form.object(), Polarity.COVARIANT.plus(Polarity.SOURCE_OF_MEMBERS)),
          new Inner(form.index(), Polarity.COVARIANT));
    }

    @Override
    public List<Inner> conditional(Form.Conditional form) {
      return List.of(
          new Inner(form.subject(), inLibrary ? extracted(form) : Polarity.INPUT),
          new Inner(
              form.pattern(),
              form.subtracted() == null
                  ? Polarity.PATTERN
                  : Polarity.PATTERN.plus(Polarity.TAKEN_AWAY)),
          new Inner(form.whenTrue(), Polarity.SAME),
          new Inner(form.whenFalse(), Polarity.SAME),
          new Inner(
              terms()
                  .union(
                      form.inferred().stream()
                          .map(Binder::constraint)
                          .filter(Objects::nonNull)
                          .toList()),
              Polarity.INPUT));
    }

    @Override
    public List<Inner> mapped(Form.Mapped form) {
      boolean required = form.optional() == Type.Toggle.REMOVE;
      boolean optionalAsBefore =
          form.optional() == Type.Toggle.ADD || (form.over() != null && !required);
      Polarity ofObject = required ? Polarity.REQUIRED : Polarity.SAME;
      Term arm = form.arm();
      if (arm != null) {
        ofObject =
            ofObject
                .plus(variances.within(form.value(), arm, inLibrary))
                .plus(
                    form.subtracted() == null
                        ? Polarity.UNUSED
                        : Polarity.TAKEN_AWAY.then(
                            variances.within(form.subtracted(), arm, inLibrary)))
                .plus(
                    form.renamed() == null
                        ? Polarity.UNUSED
                        : Polarity.INPUT.then(variances.within(form.renamed(), arm, inLibrary)));
      }
      Polarity ofKeys = (optionalAsBefore ? Polarity.SELECTION : Polarity.ALL_KEYS);
      return List.of(
          new Inner(form.over(), ofObject.plus(Polarity.SOURCE_OF_MEMBERS)),
          new Inner(form.subtracted(), Polarity.TAKEN_AWAY),
          new Inner(form.hasAllKeys() ? null : form.keys(), ofKeys),
          new Inner(form.renamed(), Polarity.INPUT),
          new Inner(form.value(), Polarity.COVARIANT));
    }

    @Override
    public List<Inner> template(Form.Template form) {
      return each(form.holes(), Polarity.COVARIANT);
    }

    @Override
    public List<Inner> recased(Form.Recased form) {
      return List.of(new Inner(form.operand(), Polarity.COVARIANT));
    }

    @Override
    public List<Inner> opaque(Form.Opaque form) {
      return each(form.parts(), Polarity.INPUT);
    }

    /** Of a method's parameters, the compiler compares only those of its callbacks one way. */
    private List<Inner> handedToCallback(Term parameter) {
      Term type =
          parameter.form() instanceof Form.Reference ? variances.linked(parameter) : parameter;
      List<Term> calls = type.form() instanceof Form.Structure it ? it.calls() : List.of();
      return each(
          calls.stream().map(call -> ((Form.Call) call.form()).parameters()).toList(),
          Polarity.COVARIANT);
    }

    private Terms terms() {
      return variances.terms();
    }

    private List<Inner> arguments(Definition generic, List<Term> arguments) {
      Form.Mapped mapped = variances.mappingOf(generic);
      boolean makesOptional = mapped != null && mapped.optional() == Type.Toggle.ADD;
      List<Inner> inner = new ArrayList<>();
      for (int i = 0; i < arguments.size(); i++) {
        Term argument = arguments.get(i);
        Polarity variance = variances.of(generic, i);
        if (argument.hasVariables()) {
          inner.add(new Inner(argument, variance));
        } else if (makesOptional) {
          argument.parts().forEach(part -> inner.addAll(madeOptional(part, variance)));
        } else {
          inner.add(
              new Inner(
                  argument, variances.needsAllKeysOf(generic, i) ? Polarity.ALL_KEYS : variance));
        }
      }
      return inner;
    }

    /** In {@code Partial<Record<K, V>>} no key is needed. */
    private List<Inner> madeOptional(Term part, Polarity outer) {
      Term type = part.form() instanceof Form.External ? variances.linked(part) : part;
      if (!(type.form() instanceof Form.Reference it
          && variances.needsAllKeysOf(it.definition(), 0))) {
        return List.of(new Inner(part, outer));
      }
      definition(it.definition(), false, through(context, outer));
      return IntStream.range(0, it.arguments().size())
          .mapToObj(
              i -> new Inner(it.arguments().get(i), outer.then(variances.of(it.definition(), i))))
          .toList();
    }

    /** Returns how the result varies with the subject, where it is that or a part of it. */
    private Polarity extracted(Form.Conditional form) {
      Polarity polarity = Polarity.UNUSED;
      for (Term branch : List.of(form.whenTrue(), form.whenFalse())) {
        polarity =
            form.arm() == null
                ? polarity
                : polarity.plus(variances.within(branch, form.arm(), true));
      }
      for (Binder part : form.inferred()) {
        polarity =
            polarity.plus(
                variances
                    .within(form.whenTrue(), part.variable(), true)
                    .then(variances.within(form.pattern(), part.variable(), true)));
      }
      return polarity.equals(Polarity.UNUSED) ? Polarity.INPUT : polarity;
    }
  }
}
