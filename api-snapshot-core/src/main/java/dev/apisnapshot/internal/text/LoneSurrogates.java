package dev.apisnapshot.internal.text;

import java.util.regex.Pattern;

/** Escapes the halves of surrogate pairs that stand alone, for which UTF-8 has no bytes. */
public final class LoneSurrogates {
  // A pattern reads a whole pair as one code point, which is not in this category.
  private static final Pattern HALF = Pattern.compile("\\p{Cs}");

  /** Any escape is consumed, so that an escaped backslash starts none. The group is a lone half. */
  private static final Pattern ESCAPE =
      Pattern.compile(
          "(?i)\\\\(?:ud[89ab]\\p{XDigit}{2}\\\\ud[c-f]\\p{XDigit}{2}|(?-i:u)(d[89a-f]\\p{XDigit}{2})|.)");

  private LoneSurrogates() {}

  /** Returns the same JSON in a form that can be stored. */
  public static String escapeIn(String json) {
    return HALF.matcher(json)
        .replaceAll(half -> "\\\\u" + Integer.toHexString(half.group().charAt(0)));
  }

  /**
   * Returns the same JSON for Jackson, which refuses such a half in a key only if it is escaped.
   */
  public static String unescapeIn(String json) {
    if (!json.contains("\\ud") && !json.contains("\\uD")) {
      return json;
    }
    return ESCAPE
        .matcher(json)
        .replaceAll(
            escape ->
                escape.group(1) == null
                    ? "$0"
                    : Character.toString(Integer.parseInt(escape.group(1), 16)));
  }
}
