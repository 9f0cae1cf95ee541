package dev.apisnapshot.internal.report;

import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.List;

/** Gives a line to the changes that a stored file has none for: the one where they would stand. */
public final class NearestLines {
  private NearestLines() {}

  /**
   * Returns the changes, each with a line in one of the files if that can be found.
   *
   * @param changes as {@link ChangeLocator} has placed them in these files
   */
  public static List<Change> complete(List<Change> changes, List<FileChange> files) {
    List<Change> placed = new ArrayList<>(changes);
    for (FileChange file : files) {
      if (!file.expected().isEmpty() && placed.stream().anyMatch(it -> it.line().isEmpty())) {
        placeIn(file, placed);
      }
    }
    return placed;
  }

  private static void placeIn(FileChange file, List<Change> changes) {
    FileChange reversed =
        new FileChange(
            file.path(), file.name(), /* expected= */ file.actual(), /* actual= */ file.expected());
    List<Change> inOtherText = ChangeLocator.locate(changes, List.of(reversed));
    var edits = UnifiedDiff.editsBetween(file.expected(), file.actual());
    int last = (int) file.expected().lines().count();
    for (int i = 0; i < changes.size(); i++) {
      Change change = changes.get(i);
      if (change.line().isEmpty()
          && change.file().map(file.name()::equals).orElse(true)
          && inOtherText.get(i).line().isPresent()) {
        int other = inOtherText.get(i).line().getAsInt();
        int line = other;
        for (var edit : edits) {
          if (edit.startRevised < other) {
            line =
                other <= edit.endRevised
                    ? edit.startOriginal + 1
                    : other - edit.endRevised + edit.endOriginal;
          }
        }
        changes.set(i, change.at(file.name(), Math.min(line, last)));
      }
    }
  }
}
