package dev.apisnapshot.internal.report;

import dev.apisnapshot.result.Breaks;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.TerminalText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Orders and words the changes of several entries. */
public final class ChangeList {
  /** The order of the groups; what breaks nobody comes last. */
  private static final List<Breaks> GRAVEST_FIRST =
      List.of(Breaks.CALLERS, Breaks.UNKNOWN, Breaks.SETUPS, Breaks.EXTENDERS, Breaks.INTERNAL);

  private ChangeList() {}

  /** Returns the last line of a refusal. */
  public static String howToAccept(String acceptCommand) {
    return TerminalText.harmlessLine("To accept these breaks, say why: " + acceptCommand);
  }

  static List<Change> breakingFirst(Stream<Change> changes) {
    return changes
        .sorted(Comparator.comparing(Change::bump).reversed().thenComparing(ChangeList::rankOf))
        .toList();
  }

  private static int rankOf(Change change) {
    if (change.accepted().isPresent()) {
      return GRAVEST_FIRST.size() + 1;
    }
    return change.breaks().map(GRAVEST_FIRST::indexOf).orElse(GRAVEST_FIRST.size());
  }

  /** Returns the title of the group of changes that break the same code. */
  static String groupOf(Change change) {
    if (change.accepted().isPresent()) {
      return "Accepted";
    }
    return change
        .breaks()
        .map(
            whom ->
                switch (whom) {
                  case CALLERS -> "Breaks callers";
                  case UNKNOWN -> "May break callers";
                  case SETUPS -> "Breaks only some set-ups";
                  case EXTENDERS -> "Breaks only code that implements or extends";
                  case INTERNAL -> "Breaks only code that uses what is not public";
                })
        .orElse("Compatible");
  }

  /** Returns a line such as "3 changes: 1 major, 2 minor", for changes that are in order. */
  static String count(List<Change> changes) {
    return changes.size() + (changes.size() == 1 ? " change: " : " changes: ") + byBump(changes);
  }

  /** Returns a text such as "1 major, 2 minor", for changes that are in order. */
  static String byBump(List<Change> changes) {
    Map<Bump, Integer> byBump = new LinkedHashMap<>();
    changes.forEach(change -> byBump.merge(change.bump(), 1, Integer::sum));
    return byBump.entrySet().stream()
        .map(it -> it.getValue() + " " + it.getKey().label())
        .collect(Collectors.joining(", "));
  }

  /** Returns the count, and then the changes under the titles of their groups if any breaks. */
  static String text(List<Change> changes, int most, Abridger abridger) {
    List<String> shown =
        abridger
            .firstLines(
                most,
                changes.stream().map(ChangeList::line).collect(Collectors.joining("\n")),
                "changes")
            .lines()
            .toList();
    int listed = shown.size() < changes.size() ? shown.size() - 1 : changes.size();
    boolean grouped =
        changes.stream()
            .anyMatch(change -> change.breaks().isPresent() || change.accepted().isPresent());
    List<String> lines = new ArrayList<>(List.of(count(changes)));
    for (int i = 0; i < shown.size(); i++) {
      if (grouped
          && i < listed
          && (i == 0 || rankOf(changes.get(i)) != rankOf(changes.get(i - 1)))) {
        lines.add(groupOf(changes.get(i)) + ":");
      }
      lines.add(shown.get(i));
    }
    return String.join("\n", lines);
  }

  /** Returns an indented line that is safe to print. */
  private static String line(Change change) {
    return "  " + TerminalText.harmlessLine(change.bump().label() + ": " + withReason(change));
  }

  /** Returns the sentence, and why the change is accepted if it is. */
  static String withReason(Change change) {
    return sentence(change)
        + change.accepted().map(reason -> " (accepted: " + reason + ")").orElse("");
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
