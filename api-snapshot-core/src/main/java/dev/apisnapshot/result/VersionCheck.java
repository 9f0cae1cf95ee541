package dev.apisnapshot.result;

/** Says whether a package's new version number is high enough for the changes to its API. */
public interface VersionCheck {
  /** Returns the old version number, or "" for a package that was added or removed. */
  String from();

  /** Returns the new version number, or "" for a package that was added or removed. */
  String to();

  /** Returns whether the new version is high enough. */
  boolean passed();

  /** Returns the verdict for a log; a failure names the lowest release that would pass. */
  String message();
}
