package dev.apisnapshot.result;

import java.util.Arrays;

/** How a result is written. */
public enum OutputFormat {
  /** For a terminal or a log. */
  TEXT,
  /** For release notes or a pull request. */
  MARKDOWN,
  /** For a program. */
  JSON,
  /** Workflow commands, which GitHub Actions shows as annotations. */
  GITHUB,
  /** GitLab's Code Quality report. */
  GITLAB,
  /** SARIF 2.1.0, for code scanning. */
  SARIF;

  /**
   * Returns the format of that name, in any case.
   *
   * @throws ApiSnapshotException if there is none
   */
  public static OutputFormat named(String name) {
    return Arrays.stream(values())
        .filter(format -> format.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new ApiSnapshotException(
                    Diagnostic.of(
                        "The option format cannot be `" + name + "`.",
                        "Give text, json, markdown, github, gitlab or sarif.")));
  }
}
