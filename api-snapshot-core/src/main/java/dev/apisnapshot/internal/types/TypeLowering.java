package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Expression;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.LibraryDefaults;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.syntax.TypeParameter;
import dev.apisnapshot.internal.types.Element.Arity;
import dev.apisnapshot.internal.types.Form.Primitive;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the types in one declaration into terms. */
final class TypeLowering {
  private final Terms terms;
  private final Definition definition;
  private final NameScope scope;
  private final Term self;
  private final Map<Term, Term> constraints = new HashMap<>();
  private Map<String, Term> variables = new HashMap<>();
  private Map<String, Term> parameters = new HashMap<>();

  /** The {@code infer} declarations of the pattern that is being read. */
  private Map<String, Binder> inferred = new LinkedHashMap<>();

  TypeLowering(Terms terms, Definition definition, NameScope scope, Term self) {
    this.terms = terms;
    this.definition = definition;
    this.scope = scope;
    this.self = self;
  }

  /** Brings a declaration's type parameters into scope, as those that its other parts have. */
  void shareBinders(List<TypeParameter> written, List<Binder> shared) {
    for (int i = 0; i < written.size(); i++) {
      String name = written.get(i).name();
      variables.put(
          name, i < shared.size() ? shared.get(i).variable() : terms.variable(name, null));
    }
    for (int i = 0; i < written.size(); i++) {
      Binder binder = binder(written.get(i));
      if (i >= shared.size()) {
        shared.add(binder);
      } else {
        Binder earlier = shared.get(i);
        shared.set(
            i,
            new Binder(
                earlier.variable(),
                earlier.constraint() != null ? earlier.constraint() : binder.constraint(),
                earlier.defaultType() != null ? earlier.defaultType() : binder.defaultType(),
                earlier.modifiers()));
      }
    }
  }

  private Binder binder(TypeParameter written) {
    Term variable = Objects.requireNonNull(variables.get(written.name()));
    Term constraint = ifPresent(written.constraint());
    if (constraint != null) {
      constraints.put(variable, constraint);
    }
    return new Binder(variable, constraint, ifPresent(written.defaultType()), written.modifiers());
  }

  private @Nullable Term ifPresent(@Nullable Type type) {
    return type == null ? null : type(type);
  }

  private List<Term> each(List<Type> types) {
    return types.stream().map(this::type).toList();
  }

  Term type(Type type) {
    if (type instanceof Type.Keyword it) {
      return keyword(it.word());
    } else if (type instanceof Type.StringLiteral it) {
      return terms.literal(it.value());
    } else if (type instanceof Type.NumberLiteral it) {
      return terms.literal(it.value() + 0.0);
    } else if (type instanceof Type.BigIntLiteral it) {
      return terms.literal(it.value());
    } else if (type instanceof Type.Reference it) {
      return named(it.name(), false, each(LibraryDefaults.argumentsThatMatter(it)));
    } else if (type instanceof Type.Query it) {
      return named(it.name(), true, each(it.arguments()));
    } else if (type instanceof Type.Union it) {
      return terms.union(each(it.arms()));
    } else if (type instanceof Type.Intersection it) {
      return terms.intersection(each(it.parts()));
    } else if (type instanceof Type.ArrayOf it) {
      return terms.array(type(it.element()), false);
    } else if (type instanceof Type.Tuple it) {
      return terms.tuple(
          it.elements().stream()
              .map(
                  one ->
                      element(
                          one.type(),
                          one.rest(),
                          one.optional(),
                          Objects.requireNonNullElse(one.label(), "")))
              .toList());
    } else if (type instanceof Type.Readonly it) {
      Term list = type(it.operand());
      return list.form() instanceof Form.Sequence sequence
          ? terms.of(new Form.Sequence(true, sequence.elements()))
          : list;
    } else if (type instanceof Type.FunctionType it) {
      return terms.function(
          List.of(
              call(it.signature(), false, Set.of(), new Source(Doc.NONE, it.signature(), null))));
    } else if (type instanceof Type.ConstructorType it) {
      Term call =
          call(
              it.signature(),
              false,
              it.isAbstract() ? Set.of(Modifier.ABSTRACT) : Set.of(),
              new Source(Doc.NONE, it.signature(), null));
      return terms.of(new Form.Structure(List.of(), List.of(), List.of(call), List.of()));
    } else if (type instanceof Type.ObjectType it) {
      MemberLowering members = new MemberLowering(terms, definition, /* direct= */ false);
      members.addPart(it.members(), this);
      return members.structure();
    }
    return computed(type);
  }

  private Term computed(Type type) {
    if (type instanceof Type.KeyOf it) {
      return terms.of(new Form.KeyOf(type(it.operand())));
    } else if (type instanceof Type.IndexedAccess it) {
      return terms.of(new Form.Indexed(type(it.object()), type(it.index())));
    } else if (type instanceof Type.Template it) {
      return terms.of(new Form.Template(it.texts(), each(it.types())));
    } else if (type instanceof Type.Conditional it) {
      return scoped(() -> conditional(it));
    } else if (type instanceof Type.Mapped it) {
      return scoped(() -> mapped(it));
    } else if (type instanceof Type.Infer it) {
      return infer(it, null);
    } else if (type instanceof Type.Mixin it) {
      return terms.of(
          new Form.Opaque(
              Obstacle.Kind.MIXIN,
              Stream.concat(
                      Stream.concat(Stream.of(it.function()), it.arguments().stream())
                          .map(this::asValue),
                      each(it.typeArguments()).stream())
                  .toList()));
    }
    return ((Type.Predicate) type).asserts() ? terms.of(Primitive.VOID) : terms.bool();
  }

  private Term keyword(String word) {
    return switch (word) {
      case "boolean" -> terms.bool();
      case "true", "false" -> terms.literal(Boolean.parseBoolean(word));
      case "this" -> self;
      case "unique symbol" -> terms.of(Primitive.SYMBOL);
      case "intrinsic" -> terms.opaque(Obstacle.Kind.UNDECLARED, terms.literal(word));
      default -> terms.of(Primitive.valueOf(word.toUpperCase(Locale.ROOT)));
    };
  }

  private Element element(Type type, boolean rest, boolean optional, String label) {
    if (!rest) {
      return new Element(type(type), optional ? Arity.OPTIONAL : Arity.ONE, label);
    }
    // Where nothing is found for the `infer` of a rest, it is still a list.
    Term list =
        type instanceof Type.Infer it
            ? infer(it, terms.array(terms.of(Primitive.UNKNOWN), false))
            : type(type);
    return new Element(list, Arity.SPREAD, label);
  }

  private Term named(Name name, boolean isValue, List<Term> arguments) {
    String text =
        name.root() instanceof Name.Local it
            ? it.text()
            : name.root() instanceof Name.Identifier written ? written.text() : "";
    Term local = !isValue ? variables.get(text) : text.equals("this") ? self : parameters.get(text);
    if (local != null) {
      return NamedTerms.member(terms, local, name.path());
    }
    boolean ofSymbol = text.equals("Symbol") || name.root().equals(new Name.Global("Symbol"));
    return isValue
            && ofSymbol
            && name.path().size() == 1
            && !Set.of("for", "keyFor", "prototype").contains(name.path().get(0))
        ? terms.of(new Form.UniqueSymbol(null, name.path().get(0)))
        : NamedTerms.termAt(terms, scope.locate(name, isValue), isValue, arguments);
  }

  private Term asValue(Type type) {
    return type instanceof Type.Reference it
        ? named(it.name(), true, each(it.arguments()))
        : type(type);
  }

  Term baseClass(Type base) {
    if (!(base instanceof Type.Reference it)) {
      return type(base);
    }
    Term value = named(it.name(), true, List.of());
    return terms.of(
        value.form() instanceof Form.ValueOf own && own.definition().isClass()
            ? new Form.Reference(own.definition(), each(it.arguments()))
            : new Form.Constructed(value, each(it.arguments())));
  }

  Term key(Key key) {
    if (key instanceof Key.Computed it) {
      return named(it.name(), true, List.of());
    }
    return terms.literal(
        key instanceof Key.Numeric it ? (Object) it.value() : ((Key.Text) key).value());
  }

  /** Returns the type of a variable or property. */
  Term declared(@Nullable Type annotation, @Nullable Expression initializer) {
    if (initializer instanceof Expression.Literal it) {
      return type(it.value());
    } else if (initializer instanceof Expression.Named it) {
      return named(it.name(), true, List.of());
    } else if (initializer instanceof Expression.Unary it
        && it.operator().equals("-")
        && declared(null, it.operand()).form() instanceof Form.Literal operand) {
      if (operand.value() instanceof Double number) {
        return terms.literal(0.0 - number);
      } else if (operand.value() instanceof BigInteger number) {
        return terms.literal(number.negate());
      }
    }
    // An expression that has no type of its own still has to differ from any other.
    return annotation != null
        ? type(annotation)
        : initializer == null
            ? terms.of(Primitive.ANY)
            : terms.opaque(Obstacle.Kind.UNDECLARED, terms.literal(initializer.toString()));
  }

  Term call(Signature signature, boolean isMethod, Set<Modifier> modifiers, Source source) {
    return scoped(
        () -> {
          List<Binder> binders = new ArrayList<>();
          shareBinders(signature.typeParameters(), binders);
          List<Element> elements = new ArrayList<>();
          for (Signature.Parameter it : signature.parameters()) {
            Element element = element(it.type(), it.rest(), it.optional(), it.name());
            elements.add(element);
            parameters.put(it.name(), element.type());
          }
          Guard guard = null;
          if (signature.result() instanceof Type.Predicate it) {
            guard =
                new Guard(
                    it.asserts(),
                    elements.stream().map(Element::label).toList().indexOf(it.subject()),
                    ifPresent(it.type()));
          }
          return terms.of(
              new Form.Call(
                  List.copyOf(binders),
                  ifPresent(signature.thisType()),
                  terms.tuple(elements),
                  type(signature.result()),
                  guard,
                  isMethod,
                  modifiers,
                  source));
        });
  }

  private Term conditional(Type.Conditional written) {
    Term subject = type(written.checked());
    Term arm = eachArmOf(subject);
    Map<String, Term> outside = new HashMap<>(variables);
    Map<String, Binder> outer = inferred;
    inferred = new LinkedHashMap<>();
    Term pattern = type(written.pattern());
    List<Binder> binders = List.copyOf(inferred.values());
    inferred = outer;
    binders.forEach(binder -> variables.put(binder.name(), binder.variable()));
    Term whenTrue = type(written.whenTrue());
    variables = outside;
    return terms.of(
        new Form.Conditional(subject, arm, binders, pattern, whenTrue, type(written.whenFalse())));
  }

  private Term infer(Type.Infer written, @Nullable Term fallback) {
    Binder earlier = inferred.get(written.name());
    if (earlier != null) {
      return earlier.variable();
    }
    Binder binder =
        new Binder(
            terms.variable(written.name(), null),
            ifPresent(written.constraint()),
            fallback,
            Set.of());
    inferred.put(written.name(), binder);
    return binder.variable();
  }

  /** Gives a naked type parameter's name to a new variable, or returns null for any other type. */
  private @Nullable Term eachArmOf(Term subject) {
    if (!(subject.form() instanceof Form.Variable it) || subject == self) {
      return null;
    }
    Term arm = terms.variable(it.name(), null);
    variables.replaceAll((name, variable) -> variable == subject ? arm : variable);
    Term constraint = constraints.get(subject);
    if (constraint != null) {
      constraints.put(arm, constraint);
    }
    return arm;
  }

  private Term mapped(Type.Mapped written) {
    Term keys = type(written.keys());
    Term over =
        constraints.getOrDefault(keys, keys).form() instanceof Form.KeyOf it ? it.operand() : null;
    Term arm = over != null && keys.form() instanceof Form.KeyOf ? eachArmOf(over) : null;
    Term key = terms.variable(written.key(), null);
    variables.put(written.key(), key);
    Term eachKey = arm == null ? keys : terms.of(new Form.KeyOf(arm));
    constraints.put(key, eachKey);
    Term renamed = ifPresent(written.renamed());
    Term value = type(written.value());
    return terms.of(
        new Form.Mapped(
            over == null || arm != null || sees(written, over, renamed, value) ? over : null,
            arm,
            key,
            eachKey,
            renamed,
            value,
            written.readonly(),
            written.optional()));
  }

  /**
   * The compiler gives a mapped type inside another only the type arguments that it names. So
   * <code>T & { [_ in K]: {} }</code> takes no modifiers from T, although K extends its keys.
   */
  private boolean sees(Type.Mapped written, Term over, @Nullable Term renamed, Term value) {
    return !(over.form() instanceof Form.Variable parameter)
        || written.keys() instanceof Type.KeyOf
        || definition.declarations(Declaration.Alias.class).stream()
            .anyMatch(it -> it.type().equals(written))
        || Stream.concat(Stream.ofNullable(renamed), Stream.of(value))
            .flatMap(it -> it.freeVariables().stream())
            .anyMatch(it -> ((Form.Variable) it.form()).name().equals(parameter.name()));
  }

  private Term scoped(Supplier<Term> lower) {
    Map<String, Term> outerVariables = variables;
    Map<String, Term> outerParameters = parameters;
    variables = new HashMap<>(variables);
    parameters = new HashMap<>(parameters);
    Term term = lower.get();
    variables = outerVariables;
    parameters = outerParameters;
    return term;
  }
}
