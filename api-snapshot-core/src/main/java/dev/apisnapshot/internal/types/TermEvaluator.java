package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.types.Element.Arity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes one step of evaluation. A term that is plain or stuck steps to itself. */
final class TermEvaluator implements FormVisitor<Term> {
  private final TypeSystem system;

  TermEvaluator(TypeSystem system) {
    this.system = system;
  }

  Term step(Term term) {
    return term.form().accept(this);
  }

  /** Returns the terms that must be plain for a form to be. */
  static List<Term> operandsOf(Form form) {
    if (form instanceof Form.Union it) {
      return it.arms();
    } else if (form instanceof Form.Intersection it) {
      return it.parts();
    } else if (form instanceof Form.Template it) {
      return it.holes();
    } else if (form instanceof Form.Sequence it) {
      return it.elements().stream()
          .filter(one -> one.arity() == Arity.SPREAD)
          .map(Element::type)
          .toList();
    } else if (form instanceof Form.Recased it) {
      return List.of(it.operand());
    } else if (form instanceof Form.KeyOf it) {
      return List.of(it.operand());
    } else if (form instanceof Form.Indexed it) {
      return List.of(it.object(), it.index());
    } else if (form instanceof Form.Conditional it) {
      return List.of(it.subject());
    } else if (form instanceof Form.Mapped it) {
      return Stream.of(it.over(), it.arm() == null ? it.keys() : null)
          .filter(Objects::nonNull)
          .toList();
    }
    return form instanceof Form.Constructed it ? List.of(it.constructor()) : List.of();
  }

  private Term orSame(@Nullable Term next, Form form) {
    return next != null ? next : system.terms.of(form);
  }

  @Override
  public Term primitive(Form.Primitive form) {
    return system.terms.of(form);
  }

  @Override
  public Term literal(Form.Literal form) {
    return system.terms.of(form);
  }

  @Override
  public Term enumValue(Form.EnumValue form) {
    return system.terms.of(form);
  }

  @Override
  public Term uniqueSymbol(Form.UniqueSymbol form) {
    return system.terms.of(form);
  }

  @Override
  public Term variable(Form.Variable form) {
    return system.terms.of(form);
  }

  @Override
  public Term structure(Form.Structure form) {
    return system.terms.of(form);
  }

  @Override
  public Term call(Form.Call form) {
    return system.terms.of(form);
  }

  @Override
  public Term opaque(Form.Opaque form) {
    return system.terms.of(form);
  }

  @Override
  public Term external(Form.External form) {
    return NamedTerms.termAt(
        system.terms,
        form.scope().locate(form.name(), form.isValue()),
        form.isValue(),
        form.arguments());
  }

  @Override
  public Term union(Form.Union form) {
    return new SetOperations(system).union(form);
  }

  @Override
  public Term intersection(Form.Intersection form) {
    return new SetOperations(system).intersection(form);
  }

  @Override
  public Term sequence(Form.Sequence form) {
    return new Spreads(system).evaluate(form);
  }

  @Override
  public Term keyOf(Form.KeyOf form) {
    return orSame(new KeyOperations(system).keysOf(system.resolve(form.operand())), form);
  }

  @Override
  public Term indexed(Form.Indexed form) {
    return orSame(
        new KeyOperations(system)
            .indexed(system.resolve(form.object()), system.resolve(form.index())),
        form);
  }

  @Override
  public Term conditional(Form.Conditional form) {
    return orSame(new Conditionals(system).evaluate(form), form);
  }

  @Override
  public Term mapped(Form.Mapped form) {
    return orSame(new MappedTypes(system).evaluate(form), form);
  }

  @Override
  public Term template(Form.Template form) {
    return new Templates(system).evaluate(form);
  }

  @Override
  public Term recased(Form.Recased form) {
    return new Templates(system).recase(form.name(), system.resolve(form.operand()));
  }

  @Override
  public Term reference(Form.Reference form) {
    Terms terms = system.terms;
    Declared declared = system.declared(form.definition());
    Instantiation arguments = terms.instantiation(declared.binders(), form.arguments());
    if (declared.aliased() != null) {
      return arguments.of(declared.aliased());
    }
    if (declared.instance() == null) {
      return terms.opaque(Obstacle.Kind.UNDECLARED, terms.of(form));
    }
    Term complete =
        terms.of(
            new Form.Reference(
                form.definition(),
                declared.binders().stream().map(it -> arguments.of(it.variable())).toList()));
    boolean readonly = TypeSystem.isGlobal(complete, "ReadonlyArray");
    return readonly || TypeSystem.isGlobal(complete, "Array")
        ? terms.array(complete.children().get(0), readonly)
        : complete;
  }

  @Override
  public Term valueOf(Form.ValueOf form) {
    Term variable = system.declared(form.definition()).variable();
    return variable != null && form.arguments().isEmpty() ? variable : system.terms.of(form);
  }

  @Override
  public Term constructed(Form.Constructed form) {
    Term constructor = system.resolve(form.constructor());
    if (constructor.form() instanceof Form.ValueOf it && it.definition().isClass()) {
      return system.terms.of(new Form.Reference(it.definition(), form.arguments()));
    }
    List<Term> made = new ArrayList<>();
    for (Term part : constructor.parts()) {
      List<Form.Call> constructs =
          system.lookup.of(part).constructs().stream()
              .map(call -> (Form.Call) call.form())
              .toList();
      if (system.isStuck(part)) {
        return system.terms.of(form);
      }
      constructs.stream()
          .filter(call -> call.binders().size() >= form.arguments().size())
          .min(Comparator.comparingInt(call -> call.binders().size()))
          .ifPresent(call -> made.add(system.terms.instantiate(call, form.arguments()).result()));
    }
    return made.isEmpty() ? system.terms.of(form) : system.terms.intersection(made);
  }
}
