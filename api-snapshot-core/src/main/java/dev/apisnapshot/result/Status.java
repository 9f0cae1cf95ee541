package dev.apisnapshot.result;

import java.util.Locale;

/** How a check ended. The constants go from least to most serious. */
public enum Status {
  /** The stored snapshots describe the current API, and no file was touched. */
  MATCH,
  /** Snapshots were written or deleted, on a first run or an update. */
  WRITTEN,
  /** The API differs from the stored snapshots, or none are stored and {@code CI} is set. */
  DRIFT,
  /** Something could not be loaded, read or written. */
  ERROR;

  /** Returns the name that reports use, in lower case. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
