package dev.apisnapshot.internal.report;

import dev.apisnapshot.internal.report.SnapshotOutline.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * The lines, from 0, that only one version of a declaration has. A diff of the files would not do:
 * it may pair a member with an equal line of the neighbour, and marks all of what has moved.
 */
record ChangedLines(List<Integer> before, List<Integer> after) {
  /** Some declarations or members in one version of a file. */
  record Side(SnapshotOutline outline, List<Part> parts) {
    Side members(String name) {
      return new Side(outline, outline.membersOf(parts, name));
    }

    /** Returns the first line that names one of the parts, from 1, or 0. */
    int head() {
      return parts.stream().flatMap(part -> part.heads().stream()).min(Integer::compare).orElse(-1)
          + 1;
    }

    /** Returns the parts' own lines. */
    Stream<String> text() {
      return parts.stream().flatMap(part -> part.lines().stream()).map(outline::line);
    }

    private void forEachLine(boolean withMembers, BiConsumer<String, Integer> action) {
      parts.forEach(part -> visit(part, "", withMembers, action));
    }

    private void visit(
        Part part, String path, boolean withMembers, BiConsumer<String, Integer> action) {
      part.lines().forEach(at -> action.accept(path + essenceOf(outline.line(at)), at));
      if (withMembers) {
        part.members().forEach((name, member) -> visit(member, path + name + "\n", true, action));
      }
    }

    private List<Integer> without(Side other, boolean withMembers) {
      Map<String, Integer> theirs = new HashMap<>();
      other.forEachLine(withMembers, (text, at) -> theirs.merge(text, 1, Integer::sum));
      List<Integer> only = new ArrayList<>();
      forEachLine(
          withMembers,
          (text, at) -> {
            if (theirs.merge(text, -1, Integer::sum) < 0) {
              only.add(at);
            }
          });
      only.sort(null);
      return only;
    }
  }

  /** Looks at the members only if the declarations' own lines are the same. */
  static ChangedLines between(Side old, Side now) {
    ChangedLines own = new ChangedLines(old.without(now, false), now.without(old, false));
    return own.isEmpty() ? new ChangedLines(old.without(now, true), now.without(old, true)) : own;
  }

  /** Leaves out what a formatter changes, or a line's place in a list. */
  private static String essenceOf(String line) {
    return line.replace('"', '\'').replaceAll("\\s++", "").replaceAll("^[|&]|[;,]$", "");
  }

  boolean isEmpty() {
    return before.isEmpty() && after.isEmpty();
  }
}
