package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Identifiers;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Position;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.syntax.TypeParameter;
import dev.apisnapshot.internal.types.Element.Arity;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a term as a type again, for a message or a document. */
public final class TermSyntax implements FormVisitor<Type> {
  private static final int MOST_NODES = 2_000;
  private static final int MOST_NODES_IN_FULL = 50_000;
  private static final Type CUT = new Type.Keyword("…");

  private final Function<Definition, Name> names;
  private final boolean full;
  private int nodes;

  private TermSyntax(Function<Definition, Name> names, boolean full) {
    this.full = full;
    this.names = names;
  }

  /** Terms share their parts, so one that would be huge as a tree is cut. */
  public static Type of(Term term, Function<Definition, Name> names) {
    return new TermSyntax(names, /* full= */ false).type(term);
  }

  /** Also keeps the labels of tuples, methods and accessors, and cuts much later. */
  public static Type inFull(Term term, Function<Definition, Name> names) {
    return new TermSyntax(names, /* full= */ true).type(term);
  }

  private Type type(Term term) {
    return ++nodes > (full ? MOST_NODES_IN_FULL : MOST_NODES) ? CUT : term.form().accept(this);
  }

  private @Nullable Type ifPresent(@Nullable Term term) {
    return term == null ? null : type(term);
  }

  private List<Type> each(List<Term> terms) {
    return terms.stream().map(this::type).toList();
  }

  private static String nameOf(Term variable) {
    return variable.form() instanceof Form.Variable it ? it.name() : "_";
  }

  private static Type global(String name, List<Type> arguments) {
    return new Type.Reference(Name.of(new Name.Global(name), List.of()), arguments);
  }

  /** The variables that stand for a subject's arms, and those that are to be inferred. */
  private final Map<Form, Type> spelled = new HashMap<>();

  @Override
  public Type primitive(Form.Primitive form) {
    return new Type.Keyword(form.name().toLowerCase(Locale.ROOT));
  }

  @Override
  public Type literal(Form.Literal form) {
    Object value = form.value();
    return value instanceof String it
        ? new Type.StringLiteral(it)
        : value instanceof Double number
            ? new Type.NumberLiteral(number)
            : value instanceof BigInteger big
                ? new Type.BigIntLiteral(big)
                : new Type.Keyword(value.toString());
  }

  @Override
  public Type enumValue(Form.EnumValue form) {
    return new Type.Reference(names.apply(form.owner()).below(List.of(form.name())), List.of());
  }

  @Override
  public Type uniqueSymbol(Form.UniqueSymbol form) {
    Name owner =
        form.owner() == null
            ? Name.of(new Name.Global("Symbol"), List.of())
            : names.apply(form.owner());
    return new Type.Query(
        form.member().isEmpty() ? owner : owner.below(List.of(form.member())), List.of());
  }

  @Override
  public Type variable(Form.Variable form) {
    return spelled.getOrDefault(
        form,
        form.name().equals("this")
            ? new Type.Keyword("this")
            : new Type.Reference(Name.of(new Name.Local(form.name()), List.of()), List.of()));
  }

  @Override
  public Type reference(Form.Reference form) {
    return new Type.Reference(names.apply(form.definition()), each(form.arguments()));
  }

  @Override
  public Type valueOf(Form.ValueOf form) {
    return new Type.Query(names.apply(form.definition()), each(form.arguments()));
  }

  @Override
  public Type external(Form.External form) {
    return form.isValue()
        ? new Type.Query(form.name(), each(form.arguments()))
        : new Type.Reference(form.name(), each(form.arguments()));
  }

  @Override
  public Type constructed(Form.Constructed form) {
    Type constructor = type(form.constructor());
    return constructor instanceof Type.Query it
        ? new Type.Reference(it.name(), each(form.arguments()))
        : global("InstanceType", List.of(constructor));
  }

  @Override
  public Type sequence(Form.Sequence form) {
    Term item = form.item();
    Type list =
        item != null
            ? new Type.ArrayOf(type(item))
            : new Type.Tuple(
                form.elements().stream()
                    .map(
                        it ->
                            new Type.TupleElement(
                                full && !it.label().isEmpty() ? it.label() : null,
                                !it.isSingle(),
                                it.arity() == Arity.OPTIONAL,
                                typeOf(it)))
                    .toList());
    return form.readonly() ? new Type.Readonly(list) : list;
  }

  @Override
  public Type union(Form.Union form) {
    List<Type> arms = new ArrayList<>(each(form.arms()));
    int yes = arms.indexOf(new Type.Keyword("true"));
    if (yes >= 0 && arms.contains(new Type.Keyword("false"))) {
      arms.set(yes, new Type.Keyword("boolean"));
      arms.remove(new Type.Keyword("false"));
    }
    return arms.size() == 1 ? arms.get(0) : new Type.Union(arms);
  }

  @Override
  public Type intersection(Form.Intersection form) {
    return new Type.Intersection(each(form.parts()));
  }

  @Override
  public Type structure(Form.Structure form) {
    List<Member> members = new ArrayList<>();
    form.calls()
        .forEach(it -> members.add(new Member.Call(Doc.NONE, signature((Form.Call) it.form()))));
    form.constructs()
        .forEach(
            it -> members.add(new Member.Construct(Doc.NONE, signature((Form.Call) it.form()))));
    form.indexes()
        .forEach(
            it ->
                members.add(
                    new Member.Index(
                        Doc.NONE,
                        it.readonly() ? Set.of(Modifier.READONLY) : Set.of(),
                        type(it.key()),
                        type(it.type()))));
    form.fields().stream().filter(Field::isPublic).forEach(it -> members.addAll(membersOf(it)));
    if (members.size() == 1 && members.get(0) instanceof Member.Call it) {
      return new Type.FunctionType(it.signature());
    }
    return members.size() == 1 && members.get(0) instanceof Member.Construct it
        ? new Type.ConstructorType(
            ((Form.Call) form.constructs().get(0).form()).modifiers().contains(Modifier.ABSTRACT),
            it.signature())
        : new Type.ObjectType(members);
  }

  @Override
  public Type call(Form.Call form) {
    return new Type.FunctionType(signature(form));
  }

  @Override
  public Type keyOf(Form.KeyOf form) {
    return new Type.KeyOf(type(form.operand()));
  }

  @Override
  public Type indexed(Form.Indexed form) {
    Type object = type(form.object());
    if (object instanceof Type.Query it
        && it.arguments().isEmpty()
        && form.index().form() instanceof Form.Literal key
        && key.value() instanceof String name
        && Identifiers.isIdentifierName(name)) {
      boolean ofEnum =
          form.object().form() instanceof Form.ValueOf value && value.definition().isEnum();
      return ofEnum
          ? new Type.Reference(it.name().below(List.of(name)), List.of())
          : new Type.Query(it.name().below(List.of(name)), List.of());
    }
    return new Type.IndexedAccess(object, type(form.index()));
  }

  @Override
  public Type conditional(Form.Conditional form) {
    Type subject = type(form.subject());
    if (form.arm() != null) {
      spelled.put(form.arm().form(), subject);
    }
    form.inferred()
        .forEach(
            it ->
                spelled.put(
                    it.variable().form(), new Type.Infer(it.name(), ifPresent(it.constraint()))));
    Type pattern = type(form.pattern());
    form.inferred().forEach(it -> spelled.remove(it.variable().form()));
    return new Type.Conditional(subject, pattern, type(form.whenTrue()), type(form.whenFalse()));
  }

  @Override
  public Type mapped(Form.Mapped form) {
    if (form.arm() != null && form.over() != null) {
      spelled.put(form.arm().form(), type(form.over()));
    }
    return new Type.Mapped(
        form.readonly(),
        nameOf(form.key()),
        type(form.keys()),
        ifPresent(form.renamed()),
        form.optional(),
        type(form.value()));
  }

  @Override
  public Type template(Form.Template form) {
    return new Type.Template(form.texts(), each(form.holes()));
  }

  @Override
  public Type recased(Form.Recased form) {
    return global(form.name(), List.of(type(form.operand())));
  }

  @Override
  public Type opaque(Form.Opaque form) {
    Type first = type(form.parts().get(0));
    return first instanceof Type.Query it && form.why() == Obstacle.Kind.MIXIN
        ? new Type.Reference(it.name(), List.of())
        : first;
  }

  private List<? extends Member> membersOf(Field field) {
    Key key = key(field.key());
    if (full
        && field.kind() == Field.Kind.METHOD
        && field.type().form() instanceof Form.Structure it) {
      return it.calls().stream()
          .map(
              call ->
                  new Member.Method(
                      ((Form.Call) call.form()).source().doc(),
                      Set.of(),
                      key,
                      field.optional(),
                      signature((Form.Call) call.form())))
          .toList();
    }
    if (full && field.kind() == Field.Kind.ACCESSOR) {
      return field.source().accessors().stream()
          .map(it -> new Member.Accessor(Doc.NONE, Set.of(), key, it.setter(), accessor(it, field)))
          .toList();
    }
    return List.of(
        new Member.Property(
            full ? field.source().doc() : Doc.NONE,
            field.has(Modifier.READONLY) ? Set.of(Modifier.READONLY) : Set.of(),
            key,
            field.optional(),
            type(field.type()),
            null));
  }

  private Signature accessor(Member.Accessor written, Field field) {
    Type type = type(written.setter() && field.written() != null ? field.written() : field.type());
    return new Signature(
        List.of(),
        null,
        written.signature().parameters().stream().map(it -> it.withType(type)).toList(),
        written.setter() ? Type.ANY : type);
  }

  private Type typeOf(Element element) {
    return element.arity() == Arity.MANY
        ? new Type.ArrayOf(type(element.type()))
        : type(element.type());
  }

  private Key key(Term key) {
    Type type = type(key);
    if (type instanceof Type.StringLiteral it) {
      return new Key.Text(it.value());
    } else if (type instanceof Type.NumberLiteral it) {
      return new Key.Numeric(it.value());
    }
    return type instanceof Type.Query it
        ? new Key.Computed(it.name())
        : type instanceof Type.Reference named ? new Key.Computed(named.name()) : new Key.Text("…");
  }

  /** A term spreads a rest's tuple among the parameters, where its name is lost. */
  private void gatherRest(Form.Call call, Signature written, List<Signature.Parameter> spread) {
    int last = written.parameters().size() - 1;
    if (last >= 0 && last <= spread.size() && written.parameters().get(last).rest()) {
      List<Element> rest =
          ((Form.Sequence) call.parameters().form()).elements().subList(last, spread.size());
      if (rest.size() != 1 || rest.get(0).isSingle()) {
        spread.subList(last, spread.size()).clear();
        spread.add(
            written.parameters().get(last).withType(sequence(new Form.Sequence(false, rest))));
      }
    }
  }

  private Signature signature(Form.Call call) {
    List<Signature.Parameter> parameters = new ArrayList<>();
    for (Element it : ((Form.Sequence) call.parameters().form()).elements()) {
      parameters.add(
          new Signature.Parameter(
              it.label().isEmpty() ? "_" + parameters.size() : it.label(),
              Map.of(),
              !it.isSingle(),
              it.arity() == Arity.OPTIONAL,
              typeOf(it)));
    }
    Signature written = call.source().signature();
    if (full && written != null) {
      gatherRest(call, written, parameters);
    }
    Guard guard = call.guard();
    return new Signature(
        call.binders().stream()
            .map(
                it ->
                    new TypeParameter(
                        it.modifiers(),
                        it.name(),
                        ifPresent(it.constraint()),
                        ifPresent(it.defaultType()),
                        Position.NONE))
            .toList(),
        ifPresent(call.thisType()),
        parameters,
        guard == null
            ? type(call.result())
            : new Type.Predicate(
                guard.asserts(),
                guard.parameter() < 0 ? "this" : parameters.get(guard.parameter()).name(),
                ifPresent(guard.type())));
  }
}
