package dev.apisnapshot.internal.report;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.DiffOutput;
import dev.apisnapshot.result.DiffResult;
import dev.apisnapshot.result.OutputFormat;
import dev.apisnapshot.result.VersionCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A diff in one format. */
record PrintedDiff(String report, String errors, String failureMessage) implements DiffOutput {
  /** A version that cannot be checked is an error, but the changes are still shown. */
  static DiffOutput of(DiffResult diff, OutputFormat format, boolean checkVersion) {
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
    return new PrintedDiff(
        report, log, version == null || version.passed() ? log : version.message());
  }
}
