package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.types.Declared;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Form.Primitive;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.TypeSystem;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a constant object of literals as an enum, if a type of the same name is the union of its
 * values. It stays apart from a declared enum, which takes no plain literals.
 */
final class ConstantEnum {
  private ConstantEnum() {}

  /** Returns the members of the enum that a definition amounts to, or null. */
  static @Nullable List<Field> of(Versions versions, Definition definition) {
    if (!definition.has(Declaration.Alias.class)
        || definition.isNamespace()
        || definition.declarations(Declaration.Variable.class).stream()
            .noneMatch(it -> it.binding() == Declaration.Binding.CONST)) {
      return null;
    }
    TypeSystem system = versions.system;
    Declared declared = system.declared(definition);
    if (!declared.binders().isEmpty()
        || !(system.resolve(Objects.requireNonNull(declared.variable())).form()
            instanceof Form.Structure object)
        || object.fields().isEmpty()
        || !object.calls().isEmpty()
        || !object.constructs().isEmpty()
        || !object.indexes().isEmpty()
        || !object.fields().stream().allMatch(ConstantEnum::isConstant)) {
      return null;
    }
    Set<Term> values = object.fields().stream().map(Field::type).collect(Collectors.toSet());
    return values.equals(
            Set.copyOf(system.resolve(Objects.requireNonNull(declared.aliased())).arms()))
        ? object.fields()
        : null;
  }

  /** Returns whether a definition is such an enum, and its type is computed from its constant. */
  static boolean makesItsType(Versions versions, Definition definition) {
    return of(versions, definition) != null
        && Objects.requireNonNull(versions.system.declared(definition).aliased()).form()
            instanceof Form.Indexed;
  }

  private static boolean isConstant(Field field) {
    return !field.optional()
        && field.has(Modifier.READONLY)
        && field.key().form() instanceof Form.Literal
        && (field.type().form() instanceof Form.Literal || field.type().is(Primitive.NULL));
  }
}
