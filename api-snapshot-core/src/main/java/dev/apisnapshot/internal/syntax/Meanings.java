package dev.apisnapshot.internal.syntax;

/** Which of TypeScript's three name spaces a name has, or a reference asks for. */
public record Meanings(boolean value, boolean type, boolean namespace) {
  public static final Meanings NONE = new Meanings(false, false, false);
  public static final Meanings VALUE = new Meanings(true, false, false);
  public static final Meanings TYPE = new Meanings(false, true, false);
  public static final Meanings NAMESPACE = new Meanings(false, false, true);
  public static final Meanings ALL = new Meanings(true, true, true);

  public static Meanings of(Declaration declaration) {
    if (declaration instanceof Declaration.Enumeration) {
      return ALL;
    }
    if (declaration instanceof Declaration.ClassDeclaration) {
      return VALUE.plus(TYPE);
    }
    return declaration instanceof Declaration.Interface || declaration instanceof Declaration.Alias
        ? TYPE
        : VALUE;
  }

  public Meanings plus(Meanings other) {
    return new Meanings(value || other.value, type || other.type, namespace || other.namespace);
  }

  public boolean overlaps(Meanings other) {
    return (value && other.value) || (type && other.type) || (namespace && other.namespace);
  }

  /**
   * Returns what {@code a} must be in {@code a.b}, when {@code a.b} is asked for these meanings.
   */
  public Meanings ofQualifier() {
    return new Meanings(value, false, true);
  }
}
