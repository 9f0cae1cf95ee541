package dev.apisnapshot.internal.entries;

/** A subpath that may be an entry, and how we came by it. */
record Subpath(String text, Origin origin) {
  /** How firmly the package promises a subpath, firmest first. */
  enum Origin {
    /** Spelled out, so that a missing file is a fault. */
    NAMED,
    /** From a pattern whose target has an extension, such as {@code ./dist/*.js}. */
    PATTERN,
    /** From a pattern that takes any file, such as {@code ./dist/*}. */
    ANY_FILE
  }

  boolean isNamed() {
    return origin == Origin.NAMED;
  }

  boolean isRoot() {
    return text.equals(".");
  }
}
