package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Expression;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a constant object of literals as an enum, if a type of the same name is the union of its
 * values. It stays apart from a declared enum, which takes no plain literals.
 */
final class ConstantEnum {
  private static final Set<Type> KEYWORD_LITERALS =
      Set.of(new Type.Keyword("true"), new Type.Keyword("false"), new Type.Keyword("null"));

  private ConstantEnum() {}

  /** Returns the enum that an entity amounts to, or null. */
  static Declaration.@Nullable Enumeration of(Model model, int id) {
    Entity entity = model.entity(id);
    List<Declaration.Variable> constants = entity.parts(Declaration.Variable.class);
    List<Declaration.Alias> aliases = entity.parts(Declaration.Alias.class);
    if (constants.size() != 1
        || aliases.size() != 1
        || entity.namespace() != null
        || constants.get(0).binding() != Declaration.Binding.CONST
        || !aliases.get(0).typeParameters().isEmpty()) {
      return null;
    }
    Type type = constants.get(0).type();
    if (type == null || !(Types.expand(model, type) instanceof Type.ObjectType object)) {
      return null;
    }
    List<Declaration.EnumMember> members = new ArrayList<>();
    Set<Type> values = new HashSet<>();
    for (Member member : object.members()) {
      if (!(member instanceof Member.Property it)
          || it.optional()
          || !it.modifiers().contains(Modifier.READONLY)) {
        return null;
      }
      Type value = Types.typeOf(it.type(), it.initializer());
      if (!(it.key() instanceof Key.Text key) || !isLiteral(value)) {
        return null;
      }
      members.add(new Declaration.EnumMember(it.doc(), key.value(), new Expression.Literal(value)));
      values.add(value);
    }
    Type union = aliases.get(0).type();
    return union.equals(valuesOf(id)) || values.equals(Set.copyOf(Types.arms(union)))
        ? new Declaration.Enumeration(constants.get(0).doc(), false, members)
        : null;
  }

  /** Returns whether an entity is such an enum, and its type is computed from its constant. */
  static boolean makesItsType(Model model, int id) {
    return of(model, id) != null
        && model.entity(id).parts(Declaration.Alias.class).get(0).type().equals(valuesOf(id));
  }

  /** Returns {@code typeof X[keyof typeof X]}. */
  private static Type valuesOf(int id) {
    Type constant = new Type.Query(Model.nameOf(id), List.of());
    return new Type.IndexedAccess(constant, new Type.KeyOf(constant));
  }

  private static boolean isLiteral(Type type) {
    return type instanceof Type.StringLiteral
        || type instanceof Type.NumberLiteral
        || type instanceof Type.BigIntLiteral
        || KEYWORD_LITERALS.contains(type);
  }
}
