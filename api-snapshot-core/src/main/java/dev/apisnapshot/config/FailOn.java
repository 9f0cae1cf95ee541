package dev.apisnapshot.config;

import java.util.Locale;

/** The smallest change that fails a build. Smaller changes are still shown. */
public enum FailOn {
  /** Every change. */
  ANY,
  /** Changes that need a minor or a major version. */
  MINOR,
  /** Only changes that may break a consumer. */
  MAJOR;

  /**
   * Returns the level of that name.
   *
   * @throws dev.apisnapshot.result.ApiSnapshotException if there is none
   */
  public static FailOn named(String name) {
    return Options.builder().set(Option.FAIL_ON.name(), name).build().failOn();
  }

  /** Returns the name that options use, in lower case. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
