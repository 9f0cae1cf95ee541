package dev.apisnapshot.internal.report;

import dev.apisnapshot.result.VersionCheck;

/** The version check of a package that is on one side only: it has no step to take. */
public record NoVersionStep(String message) implements VersionCheck {
  /** Of a package without an earlier release. */
  public static final VersionCheck FIRST =
      new NoVersionStep("A first release may have any version.");

  /** Of a package that has left its workspace. */
  public static final VersionCheck GONE =
      new NoVersionStep("A package that was removed has no version to check.");

  @Override
  public String from() {
    return "";
  }

  @Override
  public String to() {
    return "";
  }

  @Override
  public boolean passed() {
    return true;
  }
}
