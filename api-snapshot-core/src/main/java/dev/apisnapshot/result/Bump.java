package dev.apisnapshot.result;

import java.util.Locale;

/**
 * The part of a semantic version that a change requires to increase. The constants go from smallest
 * to largest.
 */
public enum Bump {
  /** Nothing changed. */
  NONE,
  /** No consumer can depend on what changed. */
  PATCH,
  /** Consumers gain something and lose nothing. */
  MINOR,
  /** A consumer may break. */
  MAJOR;

  /** Returns the name that reports use, in lower case. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
