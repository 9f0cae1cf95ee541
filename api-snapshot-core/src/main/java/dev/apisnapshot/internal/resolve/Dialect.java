package dev.apisnapshot.internal.resolve;

import java.util.Set;

/** A reader of {@code exports}, told by where it departs from Node.js 24. */
record Dialect(Set<Quirk> quirks) {
  static final Dialect NODE = new Dialect(Set.of());
  static final Dialect TYPESCRIPT =
      new Dialect(
          Set.of(Quirk.STAR_MAY_BE_EMPTY, Quirk.NULL_ENDS_FALLBACKS, Quirk.EMPTY_ARRAY_GOES_ON));

  /** One point on which readers disagree. */
  enum Quirk {
    /** {@code ./a*} matches {@code ./a}. */
    STAR_MAY_BE_EMPTY,
    /** A {@code null} in an array hides the items after it. */
    NULL_ENDS_FALLBACKS,
    /** {@code []} does not act as {@code null}: the next condition is tried. */
    EMPTY_ARRAY_GOES_ON,
    /** After a {@code null}, the next condition is tried. */
    NULL_GOES_ON,
    /** After an invalid target, the next condition is tried. */
    INVALID_GOES_ON,
    /** A condition may be a number. */
    NUMERIC_CONDITIONS,
    /** An array within an array is passed over. */
    FLAT_FALLBACKS,
    /** A key that ends in {@code /} maps a folder. */
    FOLDER_KEYS,
    /** A star is an ordinary character. */
    NO_PATTERNS,
    /** A star is special only at the end of a key. */
    NO_PATTERN_TRAILERS,
    /** Forbidden segments are looked for without decoding, and in lower case only. */
    LITERAL_SEGMENTS,
    /** {@code .} and {@code ..} are allowed while they stay in the package. */
    DOT_SEGMENTS
  }

  boolean has(Quirk quirk) {
    return quirks.contains(quirk);
  }
}
