package dev.apisnapshot.result;

/**
 * Whether a version rose enough for the changes of its API. Only api-snapshot implements this
 * interface, so it may gain methods.
 */
public interface VersionCheck {
  /** Returns the old version. */
  String from();

  /** Returns the new version. */
  String to();

  /** Returns whether the new version is high enough. */
  boolean passed();

  /** Returns the verdict for a log; a failure names the lowest release that would pass. */
  String message();
}
