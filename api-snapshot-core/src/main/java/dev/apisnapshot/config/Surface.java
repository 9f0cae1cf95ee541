package dev.apisnapshot.config;

import java.util.Locale;

/** One of the views of an entry point that a snapshot records. */
public enum Surface {
  /** What loading the script gives. */
  RUNTIME,
  /** What its declarations tell the TypeScript compiler. */
  TYPES;

  /** Returns the name that options and reports use: {@code runtime} or {@code types}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
