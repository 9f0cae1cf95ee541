package dev.apisnapshot.internal.surface;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Expression;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.LibraryDefaults;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.syntax.TypeParameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Numbers types and declarations so that two get the same number exactly when they differ at most
 * in order that means nothing and in the names of parameters and type parameters.
 */
final class Shapes {
  private static final Type UNKNOWN = new Type.Keyword("unknown");

  private final Map<List<Object>, Integer> numbers;
  private final DeclarationSurface surface;
  private final IntUnaryOperator entityNumber;
  private final List<Local> typeScope = new ArrayList<>();
  private final List<Local> valueScope = new ArrayList<>();
  private Pattern pattern = new Pattern("", new LinkedHashSet<>());
  private int depth;

  // A clause is walked once for each name that it infers. Walking those within it again each time
  // would take exponential time.
  private IdentityHashMap<Type, Clause> innerClauses = new IdentityHashMap<>(0);
  private int openClauses;

  /**
   * An {@code extends} clause that has been numbered, and the place of each name that it infers.
   */
  private record Clause(int number, Map<String, Integer> places) {}

  /** A name in scope, told by how deeply it is declared and by its place there. */
  private record Local(String name, int depth, int place) {}

  /** The {@code extends} clause being numbered: its {@code infer} names, with one singled out. */
  private record Pattern(String marked, Set<String> names) {}

  /**
   * @param numbers the numbers given so far; shapes that are to be compared must share it
   * @param entityNumber what stands for a reference to the entity with a given index
   */
  Shapes(
      DeclarationSurface surface,
      Map<List<Object>, Integer> numbers,
      IntUnaryOperator entityNumber) {
    this.surface = surface;
    this.numbers = numbers;
    this.entityNumber = entityNumber;
  }

  int number(Object... fields) {
    return numbers.computeIfAbsent(Arrays.asList(fields), unused -> numbers.size());
  }

  int declaration(Declaration declaration) {
    return number(declaration.doc(), content(declaration));
  }

  private int content(Declaration declaration) {
    if (declaration instanceof Declaration.Variable it) {
      // A constant of function type is called, passed and extended just as a function is.
      return it.binding() == Declaration.Binding.CONST
              && it.type() instanceof Type.FunctionType function
          ? signature(function.signature())
          : number(it.binding(), type(it.type()), expression(it.initializer()));
    }
    if (declaration instanceof Declaration.Overload it) {
      return signature(it.signature());
    }
    if (declaration instanceof Declaration.ClassDeclaration it) {
      return generic(
          it.typeParameters(),
          () ->
              number(
                  "class",
                  it.isAbstract(),
                  type(it.base()),
                  new HashSet<>(types(it.implemented())),
                  members(it.members())));
    }
    if (declaration instanceof Declaration.Interface it) {
      return generic(
          it.typeParameters(), () -> number("interface", bases(it.bases()), members(it.members())));
    }
    if (declaration instanceof Declaration.Alias it) {
      return generic(it.typeParameters(), () -> number("alias", type(it.type())));
    }
    Declaration.Enumeration it = (Declaration.Enumeration) declaration;
    return number(
        "enum",
        it.isConst(),
        it.members().stream()
            .map(member -> number(member.doc(), member.name(), expression(member.value())))
            .toList());
  }

  /** The order of bases shows only in the order of the call signatures that they bring. */
  private Object bases(List<Type.Reference> bases) {
    return List.of(
        new HashSet<>(types(bases)),
        types(bases.stream().filter(base -> mayBeCallable(base, new HashSet<>())).toList()));
  }

  private boolean mayBeCallable(Type type, Set<Name> seen) {
    if (type instanceof Type.ObjectType it) {
      return it.members().stream()
          .anyMatch(member -> member instanceof Member.Call || member instanceof Member.Construct);
    }
    if (!(type instanceof Type.Reference it) || !seen.add(it.name())) {
      return !(type instanceof Type.Reference);
    }
    DeclarationSurface.Entity entity = surface.entityOf(it.name());
    return entity == null
        || entity.parts(Declaration.Alias.class).stream()
            .anyMatch(alias -> mayBeCallable(alias.type(), seen))
        || entity.parts(Declaration.Interface.class).stream()
            .anyMatch(
                part ->
                    mayBeCallable(new Type.ObjectType(part.members()), seen)
                        || part.bases().stream().anyMatch(base -> mayBeCallable(base, seen)));
  }

  /** Only overloads, which share a key, keep their order. */
  private int members(List<Member> members) {
    Map<Object, List<Integer>> overloads = new HashMap<>();
    for (Member member : members) {
      List<Object> group =
          List.of(member.getClass(), member.modifiers().contains(Modifier.STATIC), key(member));
      Object key =
          member instanceof Member.Keyed it && it.key() instanceof Key.Computed computed
              ? name(computed.name())
              : group;
      overloads
          .computeIfAbsent(group, unused -> new ArrayList<>())
          .add(number(member.getClass(), key, member.doc(), member.modifiers(), member(member)));
    }
    return number(
        overloads.values().stream().map(group -> number("overloads", group)).sorted().toList());
  }

  private Object key(Member member) {
    if (member instanceof Member.Keyed it) {
      return List.of(it instanceof Member.Accessor accessor && accessor.setter(), it.key());
    }
    return member instanceof Member.Index it ? type(it.keyType()) : "";
  }

  private int member(Member member) {
    if (member instanceof Member.Property it) {
      return number(it.optional(), type(it.type()), expression(it.initializer()));
    }
    if (member instanceof Member.Method it) {
      return number(it.optional(), signature(it.signature()));
    }
    if (member instanceof Member.Accessor it) {
      return number(it.setter(), signature(it.signature()));
    }
    if (member instanceof Member.Call it) {
      return signature(it.signature());
    }
    if (member instanceof Member.Construct it) {
      return signature(it.signature());
    }
    return member instanceof Member.Constructor it
        ? signature(it.signature())
        : type(((Member.Index) member).valueType());
  }

  private int signature(Signature signature) {
    List<String> names = signature.parameters().stream().map(Signature.Parameter::name).toList();
    return scoped(
        valueScope,
        inOrder(names),
        () ->
            generic(
                signature.typeParameters(),
                () -> {
                  List<Integer> parameters = new ArrayList<>();
                  for (Signature.Parameter parameter : signature.parameters()) {
                    parameters.add(
                        number(parameter.rest(), parameter.optional(), type(parameter.type())));
                  }
                  return number(
                      "signature",
                      type(signature.thisType()),
                      parameters,
                      type(signature.result()));
                }));
  }

  private int type(@Nullable Type type) {
    if (type == null) {
      return -1;
    }
    Object fields = fields(type);
    // A bundler may have merged arms that were copies of one internal type.
    return type instanceof Type.Union && fields instanceof Set<?> arms && arms.size() == 1
        ? (Integer) arms.iterator().next()
        : number(type.getClass(), fields);
  }

  private Object fields(Type type) {
    if (type instanceof Type.Reference it) {
      return List.of(name(it.name(), typeScope), types(argumentsOf(it)));
    }
    if (type instanceof Type.Query it) {
      return List.of(name(it.name(), valueScope), types(it.arguments()));
    }
    if (type instanceof Type.Mixin it) {
      return List.of(type(it.function()), types(it.arguments()), types(it.typeArguments()));
    }
    if (type instanceof Type.Union it) {
      return new HashSet<>(types(it.arms()));
    }
    if (type instanceof Type.Intersection it) {
      return types(it.parts());
    }
    if (type instanceof Type.ArrayOf it) {
      return type(it.element());
    }
    if (type instanceof Type.ObjectType it) {
      return members(it.members());
    }
    if (type instanceof Type.FunctionType it) {
      return signature(it.signature());
    }
    if (type instanceof Type.ConstructorType it) {
      return List.of(it.isAbstract(), signature(it.signature()));
    }
    if (type instanceof Type.Tuple it) {
      return it.elements().stream()
          .map(element -> number(element.rest(), element.optional(), type(element.type())))
          .toList();
    }
    if (type instanceof Type.Template it) {
      return List.of(it.texts(), types(it.types()));
    }
    if (type instanceof Type.KeyOf it) {
      return type(it.operand());
    }
    if (type instanceof Type.Readonly it) {
      return type(it.operand());
    }
    if (type instanceof Type.IndexedAccess it) {
      return List.of(type(it.object()), type(it.index()));
    }
    if (type instanceof Type.Conditional it) {
      return conditional(it);
    }
    if (type instanceof Type.Infer it) {
      pattern.names().add(it.name());
      return List.of(it.name().equals(pattern.marked()), type(it.constraint()));
    }
    if (type instanceof Type.Mapped it) {
      return List.of(
          it.readonly(),
          it.optional(),
          type(it.keys()),
          scoped(
              typeScope, Map.of(it.key(), 0), () -> number(type(it.renamed()), type(it.value()))));
    }
    if (type instanceof Type.Predicate it) {
      return List.of(it.asserts(), local(it.subject(), valueScope), type(it.type()));
    }
    return type;
  }

  /** A global that the package declares itself may have other defaults than its namesake. */
  private List<Type> argumentsOf(Type.Reference type) {
    return type.name().root() instanceof Name.Global it
            && surface.effects().globals().containsKey(it.text())
        ? type.arguments()
        : LibraryDefaults.argumentsThatMatter(type);
  }

  private Object conditional(Type.Conditional it) {
    Clause clause = clause(it.pattern());
    return List.of(
        type(it.checked()),
        clause.number(),
        new HashSet<>(clause.places().values()),
        scoped(typeScope, clause.places(), () -> type(it.whenTrue())),
        type(it.whenFalse()));
  }

  /** An inferred name is told by where it stands in the pattern, since union arms have no order. */
  private Clause clause(Type type) {
    Clause clause = innerClauses.get(type);
    if (clause != null) {
      return clause;
    }
    openClauses++;
    Set<String> names = new LinkedHashSet<>();
    int unmarked = pattern(type, new Pattern("", names));
    Map<String, Integer> places = new HashMap<>();
    for (String name : names) {
      places.put(name, names.size() == 1 ? 0 : pattern(type, new Pattern(name, new HashSet<>())));
    }
    clause = new Clause(unmarked, places);
    if (--openClauses > 0) {
      innerClauses.put(type, clause);
    } else {
      innerClauses = new IdentityHashMap<>(0);
    }
    return clause;
  }

  private int pattern(Type type, Pattern inner) {
    Pattern outer = pattern;
    pattern = inner;
    int number = type(type);
    pattern = outer;
    return number;
  }

  private int expression(@Nullable Expression expression) {
    if (expression instanceof Expression.Named it) {
      return name(it.name(), valueScope);
    }
    if (expression instanceof Expression.Unary it) {
      return number(it.operator(), expression(it.operand()));
    }
    if (expression instanceof Expression.Binary it) {
      return number(expression(it.left()), it.operator(), expression(it.right()));
    }
    return expression == null ? -1 : number(expression);
  }

  int name(Name name) {
    return name(name, valueScope);
  }

  private int name(Name name, List<Local> scope) {
    Object root = name.root();
    if (root instanceof Name.Declared it) {
      root = entityNumber.applyAsInt(it.index());
    } else if (root instanceof Name.Local it) {
      root = local(it.text(), scope);
    }
    return number("name", root, name.path());
  }

  private static Object local(String name, List<Local> scope) {
    for (int i = scope.size() - 1; i >= 0; i--) {
      if (scope.get(i).name().equals(name)) {
        return List.of(scope.get(i).depth(), scope.get(i).place());
      }
    }
    return name;
  }

  private int generic(List<TypeParameter> parameters, Supplier<Integer> body) {
    return scoped(
        typeScope,
        inOrder(parameters.stream().map(TypeParameter::name).toList()),
        () -> {
          List<Integer> declared = new ArrayList<>();
          for (TypeParameter it : parameters) {
            Type constraint = Objects.requireNonNullElse(it.constraint(), UNKNOWN);
            declared.add(number(it.modifiers(), type(constraint), type(it.defaultType())));
          }
          return number("generic", declared, body.get());
        });
  }

  private int scoped(List<Local> scope, Map<String, Integer> places, Supplier<Integer> body) {
    int outer = scope.size();
    depth++;
    places.forEach((name, place) -> scope.add(new Local(name, depth, place)));
    int number = body.get();
    depth--;
    scope.subList(outer, scope.size()).clear();
    return number;
  }

  private static Map<String, Integer> inOrder(List<String> names) {
    Map<String, Integer> places = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      places.put(names.get(i), i);
    }
    return places;
  }

  private List<Integer> types(List<? extends Type> types) {
    List<Integer> shapes = new ArrayList<>(types.size());
    for (Type type : types) {
      shapes.add(type(type));
    }
    return shapes;
  }
}
