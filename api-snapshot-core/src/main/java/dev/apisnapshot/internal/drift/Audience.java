package dev.apisnapshot.internal.drift;

/** Whose code can reach something, from the fewest to the most. */
public enum Audience {
  NOBODY,
  INTERNAL,
  EXTENDERS,
  CALLERS;

  public boolean exists() {
    return this != NOBODY;
  }

  public Audience or(Audience other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public Audience atMost(Audience limit) {
    return compareTo(limit) <= 0 ? this : limit;
  }

  /** Returns who may use a name: one with a leading or trailing underscore is not public. */
  public static Audience ofName(String name) {
    boolean marked =
        (name.startsWith("_") || name.endsWith("_")) && name.chars().anyMatch(c -> c != '_');
    return marked ? INTERNAL : CALLERS;
  }
}
