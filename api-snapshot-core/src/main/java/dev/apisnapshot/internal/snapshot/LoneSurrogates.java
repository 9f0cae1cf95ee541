package dev.apisnapshot.internal.snapshot;

import java.util.regex.Pattern;

/** Escapes the halves of surrogate pairs that stand alone, for which UTF-8 has no bytes. */
final class LoneSurrogates {
  // A pattern reads a whole pair as one code point, which is not in this category.
  private static final Pattern HALF = Pattern.compile("\\p{Cs}");

  private LoneSurrogates() {}

  static String escapeIn(String json) {
    return HALF.matcher(json)
        .replaceAll(half -> "\\\\u" + Integer.toHexString(half.group().charAt(0)));
  }
}
