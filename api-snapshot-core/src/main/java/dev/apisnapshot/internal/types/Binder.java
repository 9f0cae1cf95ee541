package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Modifier;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A type parameter where it is introduced. */
public record Binder(
    Term variable, @Nullable Term constraint, @Nullable Term defaultType, Set<Modifier> modifiers) {
  Binder map(UnaryOperator<Term> change) {
    return new Binder(
        change.apply(variable),
        constraint == null ? null : change.apply(constraint),
        defaultType == null ? null : change.apply(defaultType),
        modifiers);
  }

  public String name() {
    return ((Form.Variable) variable.form()).name();
  }
}
