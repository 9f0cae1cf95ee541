package dev.apisnapshot.config;

import java.util.Locale;

/** A kind of snapshot that is recorded for an entry point. */
public enum Surface {
  /** The runtime snapshot: what the script exports when it is run. */
  RUNTIME,
  /** The declaration snapshot: the types in the entry point's .d.ts files. */
  TYPES,
  /**
   * The JSON Schemas of the validators that the entry point exports. Checked only when asked for.
   */
  SCHEMAS;

  /**
   * Returns the name that options and reports use: {@code runtime}, {@code types} or {@code
   * schemas}.
   */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
