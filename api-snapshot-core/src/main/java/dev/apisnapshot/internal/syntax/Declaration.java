package dev.apisnapshot.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declaration that gives a name a type or a value. The name is the enclosing statement's. */
public sealed interface Declaration {
  Doc doc();

  default List<TypeParameter> typeParameters() {
    return List.of();
  }

  record Variable(Doc doc, Binding binding, @Nullable Type type, @Nullable Expression initializer)
      implements Declaration {}

  /** The keyword that declares a variable. */
  enum Binding {
    CONST,
    LET,
    VAR
  }

  /** A function, or one of its overloads. */
  record Overload(Doc doc, Signature signature) implements Declaration {}

  /**
   * A class; its base is a reference to a value or a {@link Type.Mixin}, and {@code extends null}
   * is the identifier "null".
   */
  record ClassDeclaration(
      Doc doc,
      boolean isAbstract,
      List<TypeParameter> typeParameters,
      @Nullable Type base,
      List<Type.Reference> implemented,
      List<Member> members)
      implements Declaration {}

  record Interface(
      Doc doc, List<TypeParameter> typeParameters, List<Type.Reference> bases, List<Member> members)
      implements Declaration {}

  record Alias(Doc doc, List<TypeParameter> typeParameters, Type type) implements Declaration {}

  record Enumeration(Doc doc, boolean isConst, List<EnumMember> members) implements Declaration {}

  record EnumMember(Doc doc, String name, @Nullable Expression value) {}
}
