package dev.apisnapshot.result;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps text from a package from moving the cursor, recolouring or reordering a terminal. */
public final class TerminalText {
  private static final Pattern HARMFUL =
      Pattern.compile(
          "[\\p{Cc}\\p{Cs}\\x{2028}-\\x{202E}\\x{2066}-\\x{2069}\\x{200E}\\x{200F}&&[^\\n\\t]]");

  private TerminalText() {}

  /** Spells out every control character but the line feed and the tab. */
  public static String harmless(String text) {
    return HARMFUL
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    String.format(Locale.ROOT, "\\u%04X", (int) found.group().charAt(0))));
  }

  /** Returns a package's problem on one line that is safe to print. */
  public static String about(String packageName, Diagnostic problem) {
    return harmlessLine(packageName + ": " + problem.oneLine());
  }

  /** Spells out line feeds too, for text that must stay on its line. */
  public static String harmlessLine(String text) {
    return harmless(text).replace("\n", "\\n");
  }
}
