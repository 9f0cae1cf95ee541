package dev.apisnapshot.internal.drift;

import java.util.Arrays;
import java.util.List;

/** Code as a sentence quotes it: on one line, and cut where it is long. */
public final class Excerpt {
  private static final int LONGEST = 70;
  private static final int CONTEXT = 20;

  private Excerpt() {}

  /** Returns two excerpts that both show the first place in which the texts differ. */
  public static List<String> ofDifferent(String one, String other) {
    int same = Arrays.mismatch(one.toCharArray(), other.toCharArray());
    if (same < LONGEST - CONTEXT || Math.max(one.length(), other.length()) <= LONGEST) {
      return List.of(of(one), of(other));
    }
    int start = one.lastIndexOf(' ', same - CONTEXT) + 1;
    start = same - start > 2 * CONTEXT ? one.offsetByCodePoints(same, -CONTEXT) : start;
    return List.of(of("…" + one.substring(start), one), of("…" + other.substring(start), other));
  }

  public static String of(String code) {
    return of(code, code);
  }

  private static String of(String shown, String whole) {
    String line = shown.replaceAll("\\R", " ");
    String cut =
        (line.codePointCount(0, line.length()) > LONGEST
            ? line.substring(0, line.offsetByCodePoints(0, LONGEST)) + "…"
            : line);
    return "`" + Elision.of(cut, whole.replaceAll("\\R", " ")) + "`";
  }
}
