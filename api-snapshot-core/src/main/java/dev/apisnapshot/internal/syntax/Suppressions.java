package dev.apisnapshot.internal.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The lines on which a comment tells TypeScript to report no errors. */
final class Suppressions {
  private static final Pattern NEXT_LINE =
      Pattern.compile("(?m)^[/* \\t\\f\\x0B]*@ts-(ignore|expect-error)");
  private static final Pattern WHOLE_FILE = Pattern.compile("^///?\\s*@ts-nocheck");

  private final boolean possible;
  private final Set<Integer> lines = new HashSet<>();
  private boolean wholeFile;

  Suppressions(String text) {
    possible = text.contains("@ts-");
  }

  /** Returns false for the many files whose comments need no look. */
  boolean possible() {
    return possible;
  }

  /** Takes note of the comments before the first token of a line. */
  void note(List<Comment> comments, int line, boolean atTop) {
    for (Comment comment : comments) {
      wholeFile |= atTop && WHOLE_FILE.matcher(comment.text()).find();
      if (comment.text().contains("@ts-") && NEXT_LINE.matcher(comment.text()).find()) {
        lines.add(line);
      }
    }
  }

  Position.Checking at(int line) {
    return wholeFile
        ? Position.Checking.OFF_FOR_FILE
        : possible && lines.contains(line) ? Position.Checking.OFF_FOR_LINE : Position.Checking.ON;
  }
}
