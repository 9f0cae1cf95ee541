package dev.apisnapshot.result;

/** Whether a version rose enough for the changes of its API. */
public interface VersionCheck {
  /** Returns the old version, or "" for a package that is on one side only. */
  String from();

  /** Returns the new version, or "" for a package that is on one side only. */
  String to();

  /** Returns whether the new version is high enough. */
  boolean passed();

  /** Returns the verdict for a log; a failure names the lowest release that would pass. */
  String message();
}
