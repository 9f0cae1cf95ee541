package dev.apisnapshot.internal.report;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.DiffAlgorithmListener;
import com.github.difflib.algorithm.myers.MyersDiff;
import com.github.difflib.patch.DeltaType;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The unified diff of two texts. Myers' algorithm takes time by the square of the number of edits,
 * so it sees only the lines that both texts have, and is stopped if even those differ too much.
 */
final class UnifiedDiff {
  private static final int CONTEXT_LINES = 3;
  private static final int MOST_EDITS = 2_000;

  private final List<String> before;
  private final List<String> after;
  private final List<Change> changes = new ArrayList<>();
  private int nextBefore;
  private int nextAfter;

  private UnifiedDiff(String before, String after) {
    this.before = before.lines().toList();
    this.after = after.lines().toList();
  }

  /** Returns the diff, in which an empty text stands for a file that does not exist. */
  static String of(String name, String before, String after) {
    UnifiedDiff diff = new UnifiedDiff(before, after);
    diff.findChanges();
    List<String> lines =
        UnifiedDiffUtils.generateUnifiedDiff(
            before.isEmpty() ? "/dev/null" : name + " (stored)",
            after.isEmpty() ? "/dev/null" : name + " (current)",
            diff.before,
            Patch.generate(diff.before, diff.after, diff.changes),
            CONTEXT_LINES);
    return lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
  }

  /** Returns the ranges of lines that differ, in order. */
  static List<Change> editsBetween(String before, String after) {
    UnifiedDiff diff = new UnifiedDiff(before, after);
    diff.findChanges();
    return diff.changes;
  }

  private void findChanges() {
    List<Integer> left = linesAlsoIn(before, after);
    List<Integer> right = linesAlsoIn(after, before);
    List<Change> edits =
        edits(left.stream().map(before::get).toList(), right.stream().map(after::get).toList());
    int leftAt = 0;
    int rightAt = 0;
    for (Change edit : edits) {
      while (leftAt < edit.startOriginal) {
        keep(left.get(leftAt++), right.get(rightAt++));
      }
      leftAt = edit.endOriginal;
      rightAt = edit.endRevised;
    }
    while (leftAt < left.size()) {
      keep(left.get(leftAt++), right.get(rightAt++));
    }
    keep(before.size(), after.size());
  }

  /** Takes two lines as the same, and all since the last such pair as changed. */
  private void keep(int beforeLine, int afterLine) {
    if (beforeLine > nextBefore || afterLine > nextAfter) {
      changes.add(new Change(DeltaType.CHANGE, nextBefore, beforeLine, nextAfter, afterLine));
    }
    nextBefore = beforeLine + 1;
    nextAfter = afterLine + 1;
  }

  private static List<Integer> linesAlsoIn(List<String> lines, List<String> other) {
    Set<String> known = new HashSet<>(other);
    return IntStream.range(0, lines.size())
        .filter(line -> known.contains(lines.get(line)))
        .boxed()
        .toList();
  }

  private static List<Change> edits(List<String> left, List<String> right) {
    try {
      List<Change> edits =
          new ArrayList<>(new MyersDiff<String>().computeDiff(left, right, new EditLimit()));
      edits.sort((a, b) -> Integer.compare(a.startOriginal, b.startOriginal));
      return edits;
    } catch (TooManyEdits e) {
      return List.of(allButEqualEnds(left, right));
    }
  }

  private static Change allButEqualEnds(List<String> left, List<String> right) {
    int shorter = Math.min(left.size(), right.size());
    int head = 0;
    while (head < shorter && left.get(head).equals(right.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && left.get(left.size() - 1 - tail).equals(right.get(right.size() - 1 - tail))) {
      tail++;
    }
    return new Change(DeltaType.CHANGE, head, left.size() - tail, head, right.size() - tail);
  }

  private static final class TooManyEdits extends RuntimeException {}

  private static final class EditLimit implements DiffAlgorithmListener {
    @Override
    public void diffStart() {}

    @Override
    public void diffStep(int edits, int most) {
      if (edits > MOST_EDITS) {
        throw new TooManyEdits();
      }
    }

    @Override
    public void diffEnd() {}
  }
}
