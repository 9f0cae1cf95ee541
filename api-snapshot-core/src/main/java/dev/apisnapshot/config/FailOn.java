package dev.apisnapshot.config;

import java.util.Locale;

/** The least drift that fails a build. Less is still shown. */
public enum FailOn {
  /** Every change. */
  ANY,
  /** Changes that need a minor or a major version. */
  MINOR,
  /** Only changes that may break a consumer. */
  MAJOR;

  /** Returns the name that options use, in lower case. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
