package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.VersionCheck;
import org.semver4j.Semver;

/** The step from one version to another, held against the bump that the changes need. */
record VersionStep(Semver before, Semver after, Bump needed) implements VersionCheck {
  static Semver parse(String version, String file) {
    Semver parsed = Semver.parse(version);
    if (parsed == null) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              file,
              "`" + version + "` is not a semantic version",
              "Give one such as 1.4.0 or 2.0.0-beta.1, or leave the version check out."));
    }
    return parsed;
  }

  @Override
  public String from() {
    return before.getVersion();
  }

  @Override
  public String to() {
    return after.getVersion();
  }

  /** A prerelease may hold whatever its release may. */
  @Override
  public boolean passed() {
    return needed == Bump.NONE
        ? !after.isLowerThan(before)
        : after.isGreaterThan(before) && !releaseOf(after).isLowerThan(lowestRelease());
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
        : step + ", but " + change + " needs " + lowestRelease() + " or higher.";
  }

  /**
   * By npm's caret, the first part that is not 0 stands for breaking changes. A prerelease has
   * taken its step already: 2.0.0-beta.1 may break again, and 1.3.0-beta.1 may only add.
   */
  private Semver lowestRelease() {
    int[] parts = {before.getMajor(), before.getMinor(), before.getPatch()};
    int breakingPart = parts[0] > 0 ? 0 : parts[1] > 0 ? 1 : 2;
    int rising =
        Math.min(2, breakingPart + (needed == Bump.MAJOR ? 0 : needed == Bump.MINOR ? 1 : 2));
    boolean stepTaken = !before.getPreRelease().isEmpty();
    for (int lower = rising + 1; lower < parts.length; lower++) {
      stepTaken &= parts[lower] == 0;
      parts[lower] = 0;
    }
    parts[rising] += stepTaken ? 0 : 1;
    return Semver.of(parts[0], parts[1], parts[2]).build();
  }

  private static Semver releaseOf(Semver version) {
    return version.withClearedPreReleaseAndBuild();
  }
}
