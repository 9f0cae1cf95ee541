package dev.apisnapshot.internal.optionsfile;

import dev.apisnapshot.config.AcceptedChange;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Spells the items of lists in YAML. Their texts come from a package, so they may hold anything.
 */
public final class ItemText {
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}_$.][ -~\\p{L}…]*(?<![ :])");
  private static final Pattern NOT_PLAIN =
      Pattern.compile(": | #|^(?i:null|true|false|yes|no|on|off|y|n|\\.inf|\\.nan|\\.\\d.*)$");
  private static final Pattern NOT_PLAIN_IN_FLOW = Pattern.compile("[,:?\\[\\]{}]");
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{C}\\p{Z}\\uFFFD&&[^ ]]");

  private ItemText() {}

  /** Returns the lines of an option that is a list of texts. */
  public static String list(String option, List<String> items) {
    return items.stream()
        .map(item -> "\n  - " + scalar(item, false))
        .collect(Collectors.joining("", option + ":", ""));
  }

  /** Returns a line for each key. */
  static List<String> block(AcceptedChange item) {
    return pairs(item, false);
  }

  static String flow(AcceptedChange item) {
    return "{" + String.join(", ", pairs(item, true)) + "}";
  }

  private static List<String> pairs(AcceptedChange item, boolean inFlow) {
    List<String> pairs = new ArrayList<>();
    // A pin such as 12e4567890 would be a number to other readers.
    item.selectors()
        .forEach(
            (key, value) ->
                pairs.add(
                    key + ": " + (key.equals("pin") ? quoted(value) : scalar(value, inFlow))));
    pairs.add("reason: " + scalar(item.reason(), inFlow));
    return pairs;
  }

  private static String scalar(String text, boolean inFlow) {
    boolean plain =
        PLAIN.matcher(text).matches()
            && !NOT_PLAIN.matcher(text).find()
            && !(inFlow && NOT_PLAIN_IN_FLOW.matcher(text).find());
    return plain ? text : quoted(text);
  }

  private static String quoted(String text) {
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
    return '"'
        + INVISIBLE.matcher(escaped).replaceAll(found -> escape(found.group().codePointAt(0)))
        + '"';
  }

  /** The backslash is doubled for the matcher. */
  private static String escape(int codePoint) {
    return Character.isBmpCodePoint(codePoint)
        ? "\\\\u%04X".formatted(codePoint)
        : "\\\\U%08X".formatted(codePoint);
  }
}
