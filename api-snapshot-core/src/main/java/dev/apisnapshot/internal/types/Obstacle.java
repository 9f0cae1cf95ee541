package dev.apisnapshot.internal.types;

/** What kept a question about types from being answered. */
public record Obstacle(Kind kind, Term where) {
  /** The kinds of obstacle. */
  public enum Kind {
    /** An import of a dependency whose declarations are not installed, or lack the name. */
    NOT_INSTALLED,
    /** A name or member that nothing declares. */
    UNDECLARED,
    /** A type that depends on a type argument. */
    GENERIC,
    /** A base class that is the result of a call. */
    MIXIN,
    /** A type that needs itself, or more steps than the budget has. */
    TOO_COMPLEX
  }
}
