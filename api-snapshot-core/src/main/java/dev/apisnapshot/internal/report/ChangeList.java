package dev.apisnapshot.internal.report;

import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.TerminalText;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Orders and words the changes of several entries. */
final class ChangeList {
  private ChangeList() {}

  static List<Change> breakingFirst(Stream<Change> changes) {
    return changes.sorted(Comparator.comparing(Change::bump).reversed()).toList();
  }

  /** Returns an indented line that is safe to print. */
  static String line(Change change) {
    return "  " + TerminalText.harmlessLine(change.bump().label() + ": " + sentence(change));
  }

  /** Returns the message, with the entry unless that is the main one or is named already. */
  static String sentence(Change change) {
    String message = change.message();
    return change
        .entry()
        .filter(entry -> !entry.equals(".") && !message.contains("`" + entry + "`"))
        .map(entry -> message + " (in `" + entry + "`)")
        .orElse(message);
  }
}
