package dev.apisnapshot.result;

import java.util.List;

/** The result of one run over one or more packages. */
public interface CheckResult extends Outcome {
  /** Returns one result for each package, in the order of the options. */
  List<PackageResult> packages();

  /** Returns the result as JSON in ASCII, as {@code api-snapshot --json} prints it. */
  String json();

  /**
   * Returns the whole result in a format. It is safe to print, and names files from the root of the
   * repository in the formats for GitHub, GitLab and SARIF.
   *
   * @param updateCommand the command that the message suggests for accepting a change
   */
  default String output(OutputFormat format, String updateCommand) {
    return switch (format) {
      case TEXT -> failureMessage(updateCommand);
      case JSON -> json();
      default -> throw new UnsupportedOperationException(getClass() + " cannot write " + format);
    };
  }
}
