package dev.apisnapshot.result;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps text from a package from moving the cursor, recolouring or reordering a terminal, and from
 * giving commands to a CI runner.
 */
public final class TerminalText {
  private static final String CONTROL =
      "[\\p{Cc}\\p{Cs}\\x{2028}-\\x{202E}\\x{2066}-\\x{2069}\\x{200E}\\x{200F}&&[^\\n\\t]]";

  /** Runners obey {@code ::name::} even behind an indent, and {@code ##name[} anywhere. */
  private static final String COMMAND = "^[\\t\\p{Zs}]*+:(?=:)|#(?=#[a-z]{0,8}\\[)";

  /** The last character of a match is spelled out. */
  private static final Pattern HARMFUL =
      Pattern.compile(CONTROL + "|" + COMMAND, Pattern.MULTILINE | Pattern.UNIX_LINES);

  private TerminalText() {}

  /**
   * Spells out every control character but the line feed and the tab, and the start of a command.
   */
  public static String harmless(String text) {
    return HARMFUL
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(spelledOut(found.group())));
  }

  private static String spelledOut(String match) {
    int last = match.length() - 1;
    return match.substring(0, last)
        + String.format(Locale.ROOT, "\\u%04X", (int) match.charAt(last));
  }

  /** Returns a package's problem on one line that is safe to print. */
  public static String about(String packageName, Diagnostic problem) {
    return harmlessLine(packageName + ": " + problem.oneLine());
  }

  /** Spells out line feeds too, for text that must stay on its line. */
  public static String harmlessLine(String text) {
    return harmless(text.replace("\n", "\\n"));
  }
}
