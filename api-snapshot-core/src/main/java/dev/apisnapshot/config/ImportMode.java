package dev.apisnapshot.config;

import java.util.Locale;

/** Which of a package's files are loaded and read. */
public enum ImportMode {
  /** Only the files that npm would publish, as a user who installs the package gets them. */
  PACKAGE,
  /** The built files that package.json names, as they are in the package's folder. */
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
