package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Expression;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.syntax.TypeParameter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Looks through names to the types behind them. */
final class Types {
  static final Type UNDEFINED = new Type.Keyword("undefined");
  static final Type UNKNOWN = new Type.Keyword("unknown");
  static final Type VOID = new Type.Keyword("void");
  static final Type NEVER = new Type.Keyword("never");
  static final Type BOOLEAN = new Type.Keyword("boolean");

  private Types() {}

  static List<TypeParameter> parametersOf(Entity entity) {
    return entity.parts().stream()
        .filter(part -> Meanings.of(part).type())
        .findFirst()
        .map(Declaration::typeParameters)
        .orElse(List.of());
  }

  static boolean hasValue(Entity entity) {
    return entity.parts().stream().anyMatch(part -> Meanings.of(part).value());
  }

  static boolean isClass(Entity entity) {
    return !entity.parts(Declaration.ClassDeclaration.class).isEmpty();
  }

  /** Returns the id of the entity that a reference names as a whole, or -1. */
  static int idOf(Type type) {
    return type instanceof Type.Reference it ? Model.id(it.name()) : -1;
  }

  static Type local(String name) {
    return new Type.Reference(Name.of(new Name.Local(name), List.of()), List.of());
  }

  /** Returns the name of a global type, or the empty string for any other. */
  static String globalName(Type type) {
    return type instanceof Type.Reference it
            && it.name().path().isEmpty()
            && it.name().root() instanceof Name.Global global
        ? global.text()
        : "";
  }

  static List<Type> arms(Type type) {
    return type instanceof Type.Union it ? it.arms() : List.of(type);
  }

  static Type withoutUndefined(Type type) {
    List<Type> arms = arms(type).stream().filter(arm -> !arm.equals(UNDEFINED)).toList();
    return arms.isEmpty() ? type : arms.size() == 1 ? arms.get(0) : new Type.Union(arms);
  }

  /** Returns the type of a variable or property. */
  static Type typeOf(@Nullable Type annotation, @Nullable Expression initializer) {
    if (initializer instanceof Expression.Literal it) {
      return it.value();
    }
    if (initializer instanceof Expression.Named it) {
      return new Type.Query(it.name(), List.of());
    }
    if (initializer instanceof Expression.Unary it
        && it.operator().equals("-")
        && typeOf(null, it.operand()) instanceof Type.NumberLiteral number) {
      return new Type.NumberLiteral(-number.value());
    }
    // An expression that has no type of its own still has to differ from any other.
    return annotation != null ? annotation : new Type.StringLiteral(String.valueOf(initializer));
  }

  /** Returns the type of a function or variable, or null for anything else. */
  static @Nullable Type valueOf(Entity entity) {
    List<Declaration.Overload> overloads = entity.parts(Declaration.Overload.class);
    if (!overloads.isEmpty()) {
      return new Type.ObjectType(
          overloads.stream().<Member>map(it -> new Member.Call(it.doc(), it.signature())).toList());
    }
    return entity.parts(Declaration.Variable.class).stream()
        .findFirst()
        .map(it -> typeOf(it.type(), it.initializer()))
        .orElse(null);
  }

  /** Returns what an alias or {@code typeof} stands for, or else the type itself. */
  static Type expand(Model model, Type type) {
    if (type instanceof Type.Reference it && Model.id(it.name()) >= 0) {
      List<Declaration.Alias> aliases =
          model.entity(Model.id(it.name())).parts(Declaration.Alias.class);
      // A conditional type distributes over its argument, which putting it in place would lose.
      boolean distributes =
          !aliases.isEmpty()
              && !it.arguments().isEmpty()
              && aliases.get(0).type() instanceof Type.Conditional;
      return aliases.isEmpty() || distributes
          ? type
          : Substitution.of(aliases.get(0).typeParameters(), it.arguments())
              .type(aliases.get(0).type());
    }
    if (type instanceof Type.Reference it
        && it.name().root() instanceof Name.Global global
        && it.name().path().isEmpty()) {
      return Objects.requireNonNullElse(
          UtilityTypes.evaluate(model, global.text(), it.arguments()), type);
    }
    if (type instanceof Type.Query it && Model.id(it.name()) >= 0 && it.arguments().isEmpty()) {
      Entity entity = model.entity(Model.id(it.name()));
      Type value = entity.namespace() == null ? valueOf(entity) : null;
      return value == null || Type.UNIQUE_SYMBOL.equals(value) ? type : value;
    }
    return type;
  }
}
