package dev.apisnapshot.config;

import java.util.Locale;

/** Whose code a change must break to be major. A change that could not be judged always is. */
public enum Protect {
  /** Any code, also that which extends the package's types or uses what is not public. */
  EVERYONE,
  /**
   * Only code that calls the package. What breaks just extenders, some set-ups or what is internal
   * is minor.
   */
  CALLERS;

  /** Returns the name that options use, in lower case. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
