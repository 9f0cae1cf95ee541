package dev.apisnapshot.internal.openpkg;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out what a type stands for, as far as that needs no type checker. */
final class Evaluator {
  // Types can recurse without end, or double at each level.
  private static final int MAX_NESTING = 100;
  private static final int MAX_STEPS = 5_000;

  private final DeclarationSurface surface;
  private final Operators operators = new Operators(this);
  private final UtilityTypeEvaluator utilities = new UtilityTypeEvaluator(this, operators);
  private int nesting;
  private int steps;

  Evaluator(DeclarationSurface surface) {
    this.surface = surface;
  }

  /** Returns the type one step further on, or null if it is plain already or cannot be known. */
  @Nullable Type step(Type type) {
    return bounded(() -> Optional.ofNullable(next(type)), Optional.<Type>empty()).orElse(null);
  }

  /** Takes all the steps that there are. */
  Type resolve(Type type) {
    return bounded(
        () -> {
          Type next = next(type);
          return next == null ? type : resolve(next);
        },
        type);
  }

  private <T> T bounded(Supplier<T> work, T otherwise) {
    steps = nesting == 0 ? 0 : steps + 1;
    if (nesting >= MAX_NESTING || steps > MAX_STEPS) {
      return otherwise;
    }
    nesting++;
    T result = work.get();
    nesting--;
    return result;
  }

  private @Nullable Type next(Type type) {
    if (type instanceof Type.Reference it) {
      return it.name().root() instanceof Name.Global global && it.name().path().isEmpty()
          ? utilities.apply(global.text(), it)
          : declared(it);
    }
    if (type instanceof Type.Query it) {
      return it.arguments().isEmpty() ? valueOf(it.name()) : null;
    }
    if (type instanceof Type.Readonly it) {
      return it.operand();
    }
    return operators.apply(type);
  }

  private @Nullable Type declared(Type.Reference reference) {
    if (!(reference.name().root() instanceof Name.Declared root)) {
      return null;
    }
    Entity entity = surface.entities().get(root.index());
    List<String> path = reference.name().path();
    List<Type> values = new ArrayList<>();
    for (Declaration.EnumMember member : enumMembers(entity)) {
      if (path.isEmpty() || path.equals(List.of(member.name()))) {
        values.add(valueOf(member));
      }
    }
    if (!values.isEmpty() || !path.isEmpty()) {
      return values.isEmpty() ? null : Primitives.union(values);
    }
    for (Declaration.Alias alias : entity.parts(Declaration.Alias.class)) {
      return new TypeArgumentRewriter(alias.typeParameters(), reference.arguments())
          .type(alias.type());
    }
    return hasInstances(entity) ? shapeOf(entity, reference.arguments()).asType() : null;
  }

  /** Returns an enum's members in the author's order. */
  static List<Declaration.EnumMember> enumMembers(Entity entity) {
    return entity.parts(Declaration.Enumeration.class).stream()
        .flatMap(part -> part.members().stream())
        .sorted(
            Comparator.comparingInt((Declaration.EnumMember it) -> it.doc().position().line())
                .thenComparingInt(it -> it.doc().position().column()))
        .toList();
  }

  /** A member whose value is computed is some number. */
  static Type valueOf(Declaration.EnumMember member) {
    Type value = Primitives.declared(null, member.value());
    return value.equals(Type.ANY) ? Primitives.NUMBER : value;
  }

  private @Nullable Type valueOf(Name name) {
    if (!(name.root() instanceof Name.Declared root)) {
      return null;
    }
    Entity entity = surface.entities().get(root.index());
    List<Member> members = new ArrayList<>();
    for (Declaration.Overload it : entity.parts(Declaration.Overload.class)) {
      members.add(new Member.Call(it.doc(), it.signature()));
    }
    for (Declaration.EnumMember it : enumMembers(entity)) {
      Key key = new Key.Text(it.name());
      members.add(new Member.Property(it.doc(), Set.of(), key, false, valueOf(it), null));
    }
    Type type =
        members.isEmpty() || entity.namespace() != null ? null : new Type.ObjectType(members);
    for (Declaration.Variable it : entity.parts(Declaration.Variable.class)) {
      type = Primitives.declared(it.type(), it.initializer());
    }
    for (String key : name.path()) {
      type = type == null ? null : new Type.IndexedAccess(type, new Type.StringLiteral(key));
    }
    return type;
  }

  /** Returns the arms of a union, through its aliases. An arm that is no union keeps its name. */
  List<Type> arms(Type type) {
    return bounded(
        () -> {
          Type resolved = resolve(type);
          if (resolved instanceof Type.Union it) {
            return it.arms().stream().flatMap(arm -> arms(arm).stream()).toList();
          }
          if (resolved.equals(Primitives.BOOLEAN)) {
            return List.of(Primitives.TRUE, Primitives.FALSE);
          }
          return resolved.equals(Primitives.NEVER) ? List.of() : List.of(type);
        },
        List.of(type));
  }

  Shape shapeOf(Type type) {
    return bounded(
        () -> {
          if (type instanceof Type.Reference it) {
            Entity entity = surface.entityOf(it.name());
            if (entity != null && hasInstances(entity)) {
              return shapeOf(entity, it.arguments());
            }
          }
          if (type instanceof Type.Intersection it) {
            return it.parts().stream().map(this::shapeOf).reduce(Shape::and).orElseThrow();
          }
          if (type instanceof Type.FunctionType it) {
            return Shape.of(List.of(new Member.Call(Doc.NONE, it.signature())));
          }
          if (type instanceof Type.ConstructorType it) {
            return Shape.of(List.of(new Member.Construct(Doc.NONE, it.signature())));
          }
          if (type instanceof Type.ObjectType it) {
            return Shape.of(withLiteralKeys(it.members()));
          }
          Type next = next(type);
          Shape shape = next == null ? null : shapeOf(next);
          return shape == null || shape.isUnknown() ? Shape.unknown(type) : shape;
        },
        Shape.unknown(type));
  }

  private static boolean hasInstances(Entity entity) {
    return entity.parts().stream()
        .anyMatch(
            it ->
                it instanceof Declaration.Interface || it instanceof Declaration.ClassDeclaration);
  }

  /** Returns the members of a class and of the interfaces of that name. */
  Shape shapeOf(Entity entity, List<Type> arguments) {
    List<Member> members = new ArrayList<>();
    Type baseClass = null;
    List<Type> bases = new ArrayList<>();
    for (Declaration part : entity.parts()) {
      TypeArgumentRewriter substitution =
          new TypeArgumentRewriter(part.typeParameters(), arguments);
      if (part instanceof Declaration.ClassDeclaration it) {
        members.addAll(substitution.in(it.members()));
        baseClass = it.base() == null ? null : substitution.type(it.base());
      } else if (part instanceof Declaration.Interface it) {
        members.addAll(substitution.in(it.members()));
        it.bases().forEach(base -> bases.add(substitution.type(base)));
      }
    }
    Shape shape = Shape.of(withLiteralKeys(members));
    if (baseClass != null) {
      shape = shape.extending(instancesOf(baseClass), baseClass);
    }
    for (Type base : bases) {
      shape = shape.extending(shapeOf(base), base);
    }
    return shape;
  }

  /** A base that is no class is a value that can be constructed, as a mixin's result is. */
  private Shape instancesOf(Type base) {
    if (base instanceof Type.Reference it
        && surface.entityOf(it.name()) != null
        && valueOf(it.name()) != null) {
      return shapeOf(new Type.Query(it.name(), List.of())).visible(Member.Construct.class).stream()
          .map(Member.Construct::signature)
          .map(
              signature ->
                  new TypeArgumentRewriter(signature.typeParameters(), it.arguments())
                      .type(signature.result()))
          .distinct()
          .map(this::shapeOf)
          .reduce(Shape::and)
          .orElse(Shape.unknown(base));
    }
    return shapeOf(base);
  }

  /** {@code [Color.Red]} and {@code [KEY]} are plain keys where the constant is known. */
  private List<Member> withLiteralKeys(List<Member> members) {
    List<Member> plain = new ArrayList<>(members.size());
    for (Member member : members) {
      Key key =
          member instanceof Member.Property it && it.key() instanceof Key.Computed computed
              ? Primitives.keyOf(resolve(new Type.Query(computed.name(), List.of())))
              : null;
      plain.add(
          key != null && member instanceof Member.Property it
              ? new Member.Property(
                  it.doc(), it.modifiers(), key, it.optional(), it.type(), it.initializer())
              : member);
    }
    return plain;
  }
}
