package dev.apisnapshot.internal.drift;

import java.util.stream.Stream;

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
        (name.startsWith("_") || name.endsWith("_"))
            && name.chars().anyMatch(c -> c != '_')
            // It decides what a default import is.
            && !name.equals("__esModule");
    return marked ? INTERNAL : CALLERS;
  }

  /** Returns who may import a subpath, by the names in it. */
  public static Audience ofSubpath(String subpath) {
    return Stream.of(subpath.split("/", -1))
        .map(Audience::ofName)
        .reduce(CALLERS, Audience::atMost);
  }
}
