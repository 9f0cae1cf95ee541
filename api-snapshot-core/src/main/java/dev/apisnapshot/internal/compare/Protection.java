package dev.apisnapshot.internal.compare;

import dev.apisnapshot.config.Protect;
import dev.apisnapshot.result.Breaks;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import java.util.List;

/** The option protect. Guards, reports and the version check see only the bumps that it leaves. */
public final class Protection {
  private Protection() {}

  public static List<Change> apply(Protect protect, List<Change> changes) {
    return protect == Protect.EVERYONE
        ? changes
        : changes.stream()
            .map(change -> sparesCallers(change) ? change.withBump(Bump.MINOR) : change)
            .toList();
  }

  private static boolean sparesCallers(Change change) {
    return change.breaks().filter(it -> it != Breaks.CALLERS && it != Breaks.UNKNOWN).isPresent();
  }
}
