package dev.apisnapshot.config;

import java.util.Locale;

/** One of the views of an entry point that a snapshot records. */
public enum Surface {
  /** What loading the script gives. */
  RUNTIME,
  /** What its declarations tell the TypeScript compiler. */
  TYPES,
  /** The JSON Schemas of the validators that it exports. Checked only when asked for. */
  SCHEMAS;

  /**
   * Returns the name that options and reports use: {@code runtime}, {@code types} or {@code
   * schemas}.
   */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
