package dev.apisnapshot.result;

import java.util.Locale;

/** Whose code a change can break. */
public enum Breaks {
  /** Code that imports, calls, constructs, passes or reads something, or annotates with a type. */
  CALLERS,
  /**
   * Only code that implements, fakes or subclasses what the package hands out, or relies on a union
   * or enum being closed.
   */
  EXTENDERS,
  /** Only code that uses what is marked as not public. */
  INTERNAL,
  /** It could not be decided whose code breaks. The change's message says why. */
  UNKNOWN,
  /**
   * Only some set-ups: one that must update Node.js or a peer, whose bundler may now drop a file,
   * or that mixes two builds of the package.
   */
  SETUPS;

  /** Returns the name that reports use, in lower case. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
