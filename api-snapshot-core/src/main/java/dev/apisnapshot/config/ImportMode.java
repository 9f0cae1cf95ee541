package dev.apisnapshot.config;

import java.util.Locale;

/** Which of a package's files are loaded and read. */
public enum ImportMode {
  /**
   * Those that a consumer reaches by the package's name once it is installed: the published ones.
   */
  PACKAGE,
  /** Those that package.json names, as they lie in the package's folder. */
  DIST,
  /** The sources of those files, compiled by the project's own TypeScript. No build is needed. */
  SRC;

  /**
   * Returns the name that options and manifests use: {@code package}, {@code dist} or {@code src}.
   */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
