package dev.apisnapshot.config;

import java.util.Locale;

/**
 * Whose code must break for a change to be major. A change that could not be judged is always
 * major.
 */
public enum Protect {
  /** Any code, including code that extends the package's types or uses what is not public. */
  EVERYONE,
  /**
   * Only code that calls the package. A change is minor if it breaks only code that extends the
   * package's types, code that uses its internals, or some set-ups.
   */
  CALLERS;

  /** Returns the name that options use, in lower case. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
