package dev.apisnapshot.internal.report;

/**
 * What the guards make of a result's drift.
 *
 * @param explanation a paragraph for the failure message, or ""
 */
public record Ruling(Kind kind, String explanation) {
  /** Drift fails, and an update would accept it. */
  public static final Ruling USUAL = new Ruling(Kind.FAILS, "");

  /** What follows from the drift. */
  public enum Kind {
    FAILS,
    /** It is shown, and the build goes on. */
    TOLERATED,
    /** An update was asked for and wrote nothing. */
    REFUSED
  }
}
