package dev.apisnapshot.internal.drift;

/** Code as a sentence quotes it: on one line, and cut where it is long. */
public final class Excerpt {
  private static final int LONGEST = 70;

  private Excerpt() {}

  public static String of(String code) {
    String line = code.replaceAll("\\R", " ");
    return "`"
        + (line.codePointCount(0, line.length()) > LONGEST
            ? line.substring(0, line.offsetByCodePoints(0, LONGEST)) + "…"
            : line)
        + "`";
  }
}
