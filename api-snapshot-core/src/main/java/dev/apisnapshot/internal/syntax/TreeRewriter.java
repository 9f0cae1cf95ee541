package dev.apisnapshot.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Copies a declaration, knowing at each point which type parameters and parameters are in scope. A
 * subclass overrides the steps at which it looks or changes something.
 */
public abstract class TreeRewriter {
  private final List<String> typeNames = new ArrayList<>();
  private final List<String> beingConstrained = new ArrayList<>();
  private final List<Signature> signatures = new ArrayList<>();
  private final Deque<List<String>> inferred = new ArrayDeque<>();

  protected Name name(Name name, Meanings meaning) {
    return name;
  }

  /** Returns what a type parameter is called where it is declared. */
  protected String typeName(String name) {
    return name;
  }

  /** Returns the names of the type parameters in scope. */
  protected final List<String> typeNames() {
    return typeNames;
  }

  /**
   * Returns the {@code K} of each {@code K in X} and {@code infer K extends X} whose {@code X} this
   * is. There TypeScript takes the name for that parameter, and reports a circle. Snapshots of
   * format 1 may mean an outer type by it, so it is not among the {@link #typeNames}.
   */
  protected final List<String> beingConstrained() {
    return beingConstrained;
  }

  /** Returns the enclosing signatures, outermost first. */
  protected final List<Signature> signatures() {
    return signatures;
  }

  public Declaration declaration(Declaration declaration) {
    if (declaration instanceof Declaration.Variable it) {
      return new Declaration.Variable(
          doc(it.doc()), it.binding(), optional(it.type()), initializer(it.initializer()));
    }
    if (declaration instanceof Declaration.Overload it) {
      return new Declaration.Overload(doc(it.doc()), signature(it.signature()));
    }
    if (declaration instanceof Declaration.ClassDeclaration it) {
      Type base = it.base();
      return generic(
          it.typeParameters(),
          parameters ->
              new Declaration.ClassDeclaration(
                  doc(it.doc()),
                  it.isAbstract(),
                  parameters,
                  base == null ? null : base(base),
                  heritage(it.implemented()),
                  members(it.members())));
    }
    if (declaration instanceof Declaration.Interface it) {
      return generic(
          it.typeParameters(),
          parameters ->
              new Declaration.Interface(
                  doc(it.doc()), parameters, heritage(it.bases()), members(it.members())));
    }
    if (declaration instanceof Declaration.Alias it) {
      return generic(
          it.typeParameters(),
          parameters -> new Declaration.Alias(doc(it.doc()), parameters, type(it.type())));
    }
    Declaration.Enumeration it = (Declaration.Enumeration) declaration;
    return new Declaration.Enumeration(
        doc(it.doc()), it.isConst(), each(it.members(), this::enumMember));
  }

  protected Declaration.EnumMember enumMember(Declaration.EnumMember member) {
    return new Declaration.EnumMember(
        doc(member.doc()), member.name(), initializer(member.value()));
  }

  protected Doc doc(Doc doc) {
    return doc;
  }

  protected List<Member> members(List<Member> members) {
    return each(members, this::member);
  }

  protected Member member(Member member) {
    if (member instanceof Member.Property it) {
      return new Member.Property(
          doc(it.doc()),
          it.modifiers(),
          key(it.key()),
          it.optional(),
          optional(it.type()),
          initializer(it.initializer()));
    }
    if (member instanceof Member.Method it) {
      return new Member.Method(
          doc(it.doc()), it.modifiers(), key(it.key()), it.optional(), signature(it.signature()));
    }
    if (member instanceof Member.Accessor it) {
      return new Member.Accessor(
          doc(it.doc()), it.modifiers(), key(it.key()), it.setter(), signature(it.signature()));
    }
    if (member instanceof Member.Call it) {
      return new Member.Call(doc(it.doc()), signature(it.signature()));
    }
    if (member instanceof Member.Construct it) {
      return new Member.Construct(doc(it.doc()), signature(it.signature()));
    }
    if (member instanceof Member.Constructor it) {
      return new Member.Constructor(doc(it.doc()), it.modifiers(), signature(it.signature()));
    }
    Member.Index it = (Member.Index) member;
    return new Member.Index(
        doc(it.doc()), it.modifiers(), type(it.keyType()), type(it.valueType()));
  }

  public Signature signature(Signature signature) {
    signatures.add(signature);
    Signature copy =
        generic(
            signature.typeParameters(),
            typeParameters ->
                new Signature(
                    typeParameters,
                    optional(signature.thisType()),
                    each(signature.parameters(), this::parameter),
                    type(signature.result())));
    signatures.remove(signatures.size() - 1);
    return copy;
  }

  protected Signature.Parameter parameter(Signature.Parameter parameter) {
    return parameter.withType(type(parameter.type()));
  }

  public Type type(Type type) {
    if (type instanceof Type.Reference it) {
      return reference(it, Meanings.TYPE);
    }
    if (type instanceof Type.Query it) {
      return new Type.Query(name(it.name(), Meanings.VALUE), types(it.arguments()));
    }
    if (type instanceof Type.Union it) {
      return new Type.Union(types(it.arms()));
    }
    if (type instanceof Type.Intersection it) {
      return new Type.Intersection(types(it.parts()));
    }
    if (type instanceof Type.ArrayOf it) {
      return new Type.ArrayOf(type(it.element()));
    }
    if (type instanceof Type.ObjectType it) {
      return new Type.ObjectType(members(it.members()));
    }
    if (type instanceof Type.FunctionType it) {
      return new Type.FunctionType(signature(it.signature()));
    }
    if (type instanceof Type.ConstructorType it) {
      return new Type.ConstructorType(it.isAbstract(), signature(it.signature()));
    }
    if (type instanceof Type.Tuple it) {
      return new Type.Tuple(
          each(
              it.elements(),
              element ->
                  new Type.TupleElement(
                      element.label(), element.rest(), element.optional(), type(element.type()))));
    }
    if (type instanceof Type.Template it) {
      return new Type.Template(it.texts(), types(it.types()));
    }
    if (type instanceof Type.KeyOf it) {
      return new Type.KeyOf(type(it.operand()));
    }
    if (type instanceof Type.Readonly it) {
      return new Type.Readonly(type(it.operand()));
    }
    if (type instanceof Type.IndexedAccess it) {
      return new Type.IndexedAccess(type(it.object()), type(it.index()));
    }
    if (type instanceof Type.Conditional it) {
      return conditional(it);
    }
    if (type instanceof Type.Infer it) {
      if (!inferred.isEmpty()) {
        inferred.element().add(it.name());
      }
      Type constraint = it.constraint();
      return new Type.Infer(
          typeName(it.name()), constraint == null ? null : constraintOf(it.name(), constraint));
    }
    if (type instanceof Type.Mapped it) {
      Type keys = constraintOf(it.key(), it.keys());
      return scoped(
          List.of(it.key()),
          () ->
              new Type.Mapped(
                  it.readonly(),
                  typeName(it.key()),
                  keys,
                  optional(it.renamed()),
                  it.optional(),
                  type(it.value())));
    }
    if (type instanceof Type.Predicate it) {
      return new Type.Predicate(it.asserts(), it.subject(), optional(it.type()));
    }
    return type;
  }

  protected Expression expression(Expression expression) {
    if (expression instanceof Expression.Named it) {
      return new Expression.Named(name(it.name(), Meanings.VALUE));
    }
    if (expression instanceof Expression.Unary it) {
      return new Expression.Unary(it.operator(), expression(it.operand()));
    }
    if (expression instanceof Expression.Binary it) {
      return new Expression.Binary(expression(it.left()), it.operator(), expression(it.right()));
    }
    return expression;
  }

  private Type conditional(Type.Conditional it) {
    Type checked = type(it.checked());
    inferred.push(new ArrayList<>());
    Type pattern = type(it.pattern());
    Type whenTrue = scoped(inferred.pop(), () -> type(it.whenTrue()));
    return new Type.Conditional(checked, pattern, whenTrue, type(it.whenFalse()));
  }

  private Type constraintOf(String parameter, Type constraint) {
    beingConstrained.add(parameter);
    Type copy = type(constraint);
    beingConstrained.remove(beingConstrained.size() - 1);
    return copy;
  }

  private Type base(Type base) {
    if (base instanceof Type.Mixin it) {
      return new Type.Mixin(
          base(it.function()), each(it.arguments(), this::base), types(it.typeArguments()));
    }
    return base instanceof Type.Reference it ? reference(it, Meanings.VALUE) : base;
  }

  private Key key(Key key) {
    return key instanceof Key.Computed it ? new Key.Computed(name(it.name(), Meanings.VALUE)) : key;
  }

  private List<Type.Reference> heritage(List<Type.Reference> references) {
    return each(references, it -> reference(it, Meanings.TYPE));
  }

  // Plain references are most of a tree, so copies share them. Equal names may differ in position.
  @SuppressWarnings("ReferenceEquality")
  private Type.Reference reference(Type.Reference reference, Meanings meaning) {
    Name name = name(reference.name(), meaning);
    return name == reference.name() && reference.arguments().isEmpty()
        ? reference
        : new Type.Reference(name, types(reference.arguments()));
  }

  private <T> T generic(List<TypeParameter> parameters, Function<List<TypeParameter>, T> body) {
    return scoped(
        each(parameters, TypeParameter::name),
        () ->
            body.apply(
                each(
                    parameters,
                    it ->
                        new TypeParameter(
                            it.modifiers(),
                            typeName(it.name()),
                            optional(it.constraint()),
                            optional(it.defaultType()),
                            it.position()))));
  }

  private <T> T scoped(List<String> names, Supplier<T> body) {
    int outer = typeNames.size();
    typeNames.addAll(names);
    T result = body.get();
    typeNames.subList(outer, typeNames.size()).clear();
    return result;
  }

  private List<Type> types(List<Type> types) {
    return each(types, this::type);
  }

  private @Nullable Type optional(@Nullable Type type) {
    return type == null ? null : type(type);
  }

  private @Nullable Expression initializer(@Nullable Expression expression) {
    return expression == null ? null : expression(expression);
  }

  // Not a stream: trees nest deeply, and a stream costs ten stack frames a level.
  protected static <T, R> List<R> each(List<T> items, Function<T, R> copy) {
    if (items.isEmpty()) {
      return List.of();
    }
    List<R> copies = new ArrayList<>(items.size());
    for (T item : items) {
      copies.add(copy.apply(item));
    }
    return List.copyOf(copies);
  }
}
