package dev.apisnapshot.internal.report;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.DiffResult;
import dev.apisnapshot.result.VersionCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A diff as a front end shows it.
 *
 * @param report for standard output
 * @param errors for the log, or ""
 * @param version null if the check was not asked for, or could not be made
 */
public record DiffOutput(String report, String errors, @Nullable VersionCheck version) {
  /** How the report is written. */
  public enum Format {
    TEXT,
    MARKDOWN,
    JSON;

    /** Returns the format of that name. */
    public static Format named(String name) {
      return Arrays.stream(values())
          .filter(format -> format.name().equalsIgnoreCase(name))
          .findFirst()
          .orElseThrow(
              () ->
                  new ApiSnapshotException(
                      Diagnostic.of(
                          "The option format cannot be `" + name + "`.",
                          "Give text, markdown or json.")));
    }
  }

  /** A version that cannot be checked is an error, but the changes are still shown. */
  public static DiffOutput of(DiffResult diff, Format format, boolean checkVersion) {
    List<Diagnostic> errors = new ArrayList<>(diff.errors());
    VersionCheck version = null;
    if (checkVersion && errors.isEmpty()) {
      try {
        version = diff.checkVersion();
      } catch (ApiSnapshotException noVersion) {
        errors.add(noVersion.diagnostic());
      }
    }
    String verdict = version == null ? "" : version.message() + "\n";
    String report =
        switch (format) {
          case TEXT ->
              diff.changes().isEmpty() && !diff.errors().isEmpty() ? "" : diff.text() + verdict;
          case MARKDOWN -> diff.markdown() + (version == null ? "" : "\n" + verdict);
          case JSON -> JsonReport.of(diff, errors, version);
        };
    String log =
        errors.stream().map(Diagnostic::message).distinct().collect(Collectors.joining("\n\n"));
    return new DiffOutput(report, TerminalText.harmless(log), version);
  }
}
