package dev.apisnapshot.internal.syntax;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A member of an interface, a class or an object type. */
public sealed interface Member {
  Doc doc();

  default Set<Modifier> modifiers() {
    return Set.of();
  }

  /** A member that has a name. */
  sealed interface Keyed extends Member {
    Key key();
  }

  /** A property. With neither type nor initializer it is {@code any}. */
  record Property(
      Doc doc,
      Set<Modifier> modifiers,
      Key key,
      boolean optional,
      @Nullable Type type,
      @Nullable Expression initializer)
      implements Keyed {}

  record Method(Doc doc, Set<Modifier> modifiers, Key key, boolean optional, Signature signature)
      implements Keyed {}

  record Accessor(Doc doc, Set<Modifier> modifiers, Key key, boolean setter, Signature signature)
      implements Keyed {}

  record Call(Doc doc, Signature signature) implements Member {}

  /** {@code new (...): T} in an interface or object type. */
  record Construct(Doc doc, Signature signature) implements Member {}

  /** A class's {@code constructor(...)}. */
  record Constructor(Doc doc, Set<Modifier> modifiers, Signature signature) implements Member {}

  record Index(Doc doc, Set<Modifier> modifiers, Type keyType, Type valueType) implements Member {}
}
