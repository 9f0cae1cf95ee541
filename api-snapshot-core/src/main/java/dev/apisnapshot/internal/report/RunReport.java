package dev.apisnapshot.internal.report;

import dev.apisnapshot.internal.files.Checkout;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.CheckResult;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.Outcome;
import dev.apisnapshot.result.OutputFormat;
import dev.apisnapshot.result.PackageResult;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The result of a run. */
public record RunReport(List<PackageResult> packages, Checkout checkout)
    implements CheckResult, CombinedOutcome {
  @Override
  public List<? extends Outcome> parts() {
    return packages;
  }

  @Override
  public List<Change> changes() {
    return ChangeList.breakingFirst(packages.stream().flatMap(one -> one.changes().stream()));
  }

  @Override
  public List<Diagnostic> errors() {
    return packages.stream().flatMap(one -> one.errors().stream()).toList();
  }

  @Override
  public String failureMessage(String updateCommand) {
    return packages.stream()
        .map(one -> one.failureMessage(updateCommand))
        .filter(message -> !message.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  @Override
  public String json() {
    return JsonReport.of(this);
  }

  @Override
  public String output(OutputFormat format, String updateCommand) {
    return switch (format) {
      case TEXT -> reports().map(one -> one.text(updateCommand)).collect(Collectors.joining("\n"));
      case MARKDOWN ->
          reports()
              .map(one -> MarkdownReport.of(one, updateCommand))
              .collect(Collectors.joining("\n"));
      case JSON -> json();
      case GITHUB -> GitHubAnnotations.of(remarks(updateCommand));
      case GITLAB -> CodeQualityReport.of(remarks(updateCommand));
      case SARIF -> SarifLog.of(remarks(updateCommand));
    };
  }

  private Stream<PackageReport> reports() {
    return packages.stream().map(PackageReport.class::cast);
  }

  private List<Remark> remarks(String updateCommand) {
    return reports()
        .flatMap(one -> PackageRemarks.ofCheck(one, checkout, updateCommand).stream())
        .toList();
  }

  @Override
  public String toString() {
    return packages.stream().map(PackageResult::summary).collect(Collectors.joining("\n"));
  }
}
