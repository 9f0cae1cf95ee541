package dev.apisnapshot.result;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes text from a package safe to print. Such text then cannot move the cursor, recolour or
 * reorder a terminal, or give a CI runner a command such as {@code ::error::}.
 */
public final class TerminalText {
  private static final String CONTROL =
      "[\\p{Cc}\\p{Cs}\\x{2028}-\\x{202E}\\x{2066}-\\x{2069}\\x{200E}\\x{200F}&&[^\\n\\t]]";

  /** Runners obey {@code ##name[} and GitLab's section markers anywhere in a line. */
  private static final String MARKER = "#(?=#[a-z]{0,8}\\[)|section_(?:start|end):(?=\\d)";

  /** They obey {@code ::name::} at its start, even behind blanks and what is invisible. */
  private static final String COMMAND = "^[\\t\\p{Zs}\\p{Cf}]*+:(?=\\p{Cf}*+:)|" + MARKER;

  private static final Pattern HARMFUL_IN_JSON =
      Pattern.compile(MARKER + "|[\\x{7F}-\\x{9F}\\x{2028}\\x{2029}]");

  /** The last character of a match is spelled out. */
  private static final Pattern HARMFUL =
      Pattern.compile(CONTROL + "|" + COMMAND, Pattern.MULTILINE | Pattern.UNIX_LINES);

  private TerminalText() {}

  /** Escapes CI commands, and every control character except line feed and tab. */
  public static String harmless(String text) {
    return spellOut(HARMFUL, text);
  }

  /** Returns JSON with the same value, in which no string reads as a command. */
  public static String harmlessJson(String json) {
    return spellOut(HARMFUL_IN_JSON, json);
  }

  private static String spellOut(Pattern harmful, String text) {
    return harmful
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

  /** Escapes like {@link #harmless}, and line feeds too, for text that must stay on one line. */
  public static String harmlessLine(String text) {
    return harmless(text.replace("\n", "\\n"));
  }
}
