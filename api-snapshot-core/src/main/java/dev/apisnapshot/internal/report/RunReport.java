package dev.apisnapshot.internal.report;

import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.CheckResult;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.Outcome;
import dev.apisnapshot.result.PackageResult;
import java.util.List;
import java.util.stream.Collectors;

/** The result of a run. */
public record RunReport(List<PackageResult> packages) implements CheckResult, CombinedOutcome {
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
  public String toString() {
    return packages.stream().map(PackageResult::summary).collect(Collectors.joining("\n"));
  }
}
