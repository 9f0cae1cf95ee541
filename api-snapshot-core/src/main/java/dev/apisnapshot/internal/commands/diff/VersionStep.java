package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.internal.semver.VersionNumber;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.VersionCheck;

/** The step from one version to another, held against the bump that the changes need. */
record VersionStep(VersionNumber before, VersionNumber after, Bump needed) implements VersionCheck {
  @Override
  public String from() {
    return before.text();
  }

  @Override
  public String to() {
    return after.text();
  }

  /** A prerelease may hold whatever its release may. */
  @Override
  public boolean passed() {
    return needed == Bump.NONE
        ? after.isOrMayFollow(before)
        : after.mayFollow(before) && !after.release().isBelow(lowestRelease());
  }

  @Override
  public String message() {
    String step = "The version goes from " + from() + " to " + to();
    if (needed == Bump.NONE) {
      return step + (passed() ? ", and the API is the same." : ", which is lower.");
    }
    String change = "a " + needed.label() + " change";
    return passed()
        ? step + ", which is enough for " + change + "."
        : step + ", but " + change + " needs " + lowestRelease().text() + " or higher.";
  }

  /**
   * By npm's caret, the first part that is not 0 stands for breaking changes. A prerelease has
   * taken its step already: 2.0.0-beta.1 may break again, and 1.3.0-beta.1 may only add.
   */
  private VersionNumber lowestRelease() {
    long[] parts = {before.major(), before.minor(), before.patch()};
    int breakingPart = parts[0] > 0 ? 0 : parts[1] > 0 ? 1 : 2;
    int rising =
        Math.min(2, breakingPart + (needed == Bump.MAJOR ? 0 : needed == Bump.MINOR ? 1 : 2));
    boolean stepTaken = !before.prerelease().isEmpty();
    for (int lower = rising + 1; lower < parts.length; lower++) {
      stepTaken &= parts[lower] == 0;
      parts[lower] = 0;
    }
    parts[rising] += stepTaken ? 0 : 1;
    return VersionNumber.of(parts[0], parts[1], parts[2]);
  }
}
