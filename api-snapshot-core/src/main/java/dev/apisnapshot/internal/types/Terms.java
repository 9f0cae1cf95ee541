package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.types.Element.Arity;
import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes and interns terms. It evaluates nothing. */
public final class Terms {
  /** The compiler refuses a longer tuple too. */
  private static final int LONGEST_TUPLE = 10_000;

  private final Map<Form, Term> interned = new HashMap<>();

  private final Budget budget;

  Terms(Budget budget) {
    this.budget = budget;
  }

  /** Returns the term, with unions, intersections and spread lists flattened. */
  public Term of(Form form) {
    if (form instanceof Form.Union it) {
      return union(it.arms());
    }
    if (form instanceof Form.Intersection it) {
      return intersection(it.parts());
    }
    if (form instanceof Form.Sequence it) {
      Form.Sequence flat = flattened(it);
      return flat.elements().size() > Math.max(LONGEST_TUPLE, it.elements().size())
          ? opaque(Obstacle.Kind.TOO_COMPLEX, intern(it))
          : intern(flat);
    }
    return intern(form);
  }

  private Term intern(Form form) {
    return interned.computeIfAbsent(form, this::create);
  }

  private Term create(Form form) {
    Term term = new Term(form);
    budget.noteTerm(term.children().size());
    return term;
  }

  public Term literal(Object value) {
    return intern(new Form.Literal(value));
  }

  public Term bool() {
    return union(List.of(literal(true), literal(false)));
  }

  public Term union(Collection<Term> arms) {
    List<Term> flat = arms.stream().flatMap(arm -> arm.arms().stream()).distinct().toList();
    return flat.size() == 1
        ? flat.get(0)
        : intern(flat.isEmpty() ? Primitive.NEVER : new Form.Union(flat));
  }

  public Term intersection(Collection<Term> parts) {
    List<Term> flat =
        parts.stream()
            .flatMap(part -> part.parts().stream())
            .filter(part -> !part.is(Primitive.UNKNOWN))
            .distinct()
            .toList();
    return flat.size() == 1
        ? flat.get(0)
        : intern(flat.isEmpty() ? Primitive.UNKNOWN : new Form.Intersection(flat));
  }

  public Term orUndefined(Term type) {
    return union(List.of(type, of(Primitive.UNDEFINED)));
  }

  public Term withoutUndefined(Term type) {
    return union(type.arms().stream().filter(arm -> !arm.is(Primitive.UNDEFINED)).toList());
  }

  public Term array(Term item, boolean readonly) {
    return of(new Form.Sequence(readonly, List.of(new Element(item, Arity.MANY, ""))));
  }

  public Term tuple(List<Element> elements) {
    return of(new Form.Sequence(false, elements));
  }

  /** Returns the type of a function with these signatures. */
  public Term function(List<Term> calls) {
    return of(new Form.Structure(List.of(), calls, List.of(), List.of()));
  }

  Term propertyKey() {
    return union(List.of(of(Primitive.STRING), of(Primitive.NUMBER), of(Primitive.SYMBOL)));
  }

  Term opaque(Obstacle.Kind why, Term part) {
    return of(new Form.Opaque(why, List.of(part)));
  }

  /** Returns a variable that no other term has. */
  public Term variable(String name, @Nullable Term constraint) {
    Form.Variable variable = new Form.Variable(name);
    variable.constrain(constraint);
    return intern(variable);
  }

  /** Returns a new variable for each binder, which stands for any argument that it admits. */
  public List<Term> open(List<Binder> binders) {
    List<Term> variables = binders.stream().map(binder -> variable(binder.name(), null)).toList();
    Instantiation opened = instantiation(binders, variables);
    for (int i = 0; i < binders.size(); i++) {
      Term constraint = binders.get(i).constraint();
      ((Form.Variable) variables.get(i).form())
          .constrain(constraint == null ? null : opened.of(constraint));
    }
    return variables;
  }

  /**
   * Returns what replaces the binders by the arguments, or by their defaults where those run out.
   */
  public Instantiation instantiation(List<Binder> binders, List<Term> arguments) {
    Map<Term, Term> values = new HashMap<>();
    for (int i = 0; i < binders.size(); i++) {
      Binder binder = binders.get(i);
      Term fallback = Objects.requireNonNullElse(binder.defaultType(), of(Primitive.ANY));
      values.put(
          binder.variable(),
          i < arguments.size() ? arguments.get(i) : new Instantiation(this, values).of(fallback));
    }
    return new Instantiation(this, values);
  }

  /** Returns a term with one variable replaced. */
  public Term replace(Term in, @Nullable Term variable, Term value) {
    return variable == null ? in : new Instantiation(this, Map.of(variable, value)).of(in);
  }

  /** Returns a signature for these type arguments, which has no type parameters left. */
  public Form.Call instantiate(Form.Call call, List<Term> arguments) {
    return (Form.Call)
        call.rebound(List.of(), call.result()).map(instantiation(call.binders(), arguments)::of);
  }

  private static Form.Sequence flattened(Form.Sequence sequence) {
    List<Element> elements = new ArrayList<>();
    for (Element element : sequence.elements()) {
      if (element.arity() == Arity.SPREAD && element.type().form() instanceof Form.Sequence inner) {
        Term item = inner.item();
        elements.addAll(
            item == null
                ? inner.elements()
                : List.of(new Element(item, Arity.MANY, element.label())));
      } else {
        elements.add(element);
      }
    }
    return new Form.Sequence(sequence.readonly(), List.copyOf(elements));
  }
}
