package dev.apisnapshot.internal.report;

import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.VersionCheck;

/** The version check of a package that is on one side only: it has no step to take. */
public record NoVersionStep(boolean passed, String message) implements VersionCheck {
  /** Of a package without an earlier release. */
  public static final VersionCheck FIRST =
      new NoVersionStep(true, "A first release may have any version.");

  /**
   * Of a package that has left its workspace. No version announces that, so it must be accepted.
   */
  public static VersionCheck ofRemoved(Bump needed) {
    return needed == Bump.MAJOR
        ? new NoVersionStep(
            false,
            "The package was removed, which no version can announce. Restore it, or accept the break.")
        : new NoVersionStep(true, "A package that was removed has no version to check.");
  }

  @Override
  public String from() {
    return "";
  }

  @Override
  public String to() {
    return "";
  }
}
