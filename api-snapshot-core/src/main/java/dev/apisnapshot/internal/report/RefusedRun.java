package dev.apisnapshot.internal.report;

import dev.apisnapshot.internal.files.Checkout;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.OutputFormat;
import java.util.List;

/** The report on a run that ended before it had a result. An empty one would read as a pass. */
public final class RefusedRun {
  private RefusedRun() {}

  public static String output(Diagnostic error, OutputFormat format, Checkout checkout) {
    List<Remark> remarks = PackageRemarks.ofRefusal(error, checkout);
    return switch (format) {
      case TEXT -> error.message() + "\n";
      case MARKDOWN ->
          "## The API was not compared\n\n- " + MarkdownReport.text(error.oneLine()) + "\n";
      case JSON -> JsonReport.ofRefusal(error);
      case GITHUB -> GitHubAnnotations.of(remarks);
      case GITLAB -> CodeQualityReport.of(remarks);
      case SARIF -> SarifLog.of(remarks);
    };
  }
}
