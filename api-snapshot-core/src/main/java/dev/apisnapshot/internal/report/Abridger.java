package dev.apisnapshot.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Cuts the long parts of one message, and remembers whether it had to. */
public final class Abridger {
  private static final int LONGEST_LINE = 1_000;

  private final boolean active;
  private boolean hasCut;

  private Abridger(boolean active) {
    this.active = active;
  }

  /** Returns one that keeps a message to a few screens. */
  public static Abridger forLog() {
    return new Abridger(true);
  }

  static Abridger keepingAll() {
    return new Abridger(false);
  }

  /** Returns whether anything has been left out. */
  public boolean hasCut() {
    return hasCut;
  }

  /** Returns the first items, and then one that counts the rest. */
  List<String> first(int most, List<String> items, String plural) {
    // A count in place of one or two items would save nothing.
    if (!active || items.size() <= most + 2) {
      return items;
    }
    hasCut = true;
    List<String> kept = new ArrayList<>(items.subList(0, most));
    kept.add("... and " + (items.size() - most) + " more " + plural);
    return kept;
  }

  /** Returns the text's first lines, none of them very long, and a count of the rest. */
  String firstLines(int most, String text, String plural) {
    return first(most, text.lines().toList(), plural).stream()
        .map(this::line)
        .collect(Collectors.joining("\n"));
  }

  private String line(String line) {
    if (!active || line.length() <= LONGEST_LINE) {
      return line;
    }
    hasCut = true;
    int end = line.offsetByCodePoints(LONGEST_LINE, -1);
    return line.substring(0, end) + "... and " + (line.length() - end) + " more characters";
  }
}
