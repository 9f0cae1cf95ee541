package dev.apisnapshot.internal.report;

import static dev.apisnapshot.result.TerminalText.harmlessLine;

import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.DiffOutput;
import dev.apisnapshot.result.OutputFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The diffs of one or more packages in one format. */
record PrintedDiff(String report, String errors, String failureMessage) implements DiffOutput {
  static DiffOutput of(List<JudgedDiff> diffs, OutputFormat format) {
    String report =
        switch (format) {
          case TEXT -> joined(diffs, PrintedDiff::text) + howToAccept(diffs, "%s\n");
          case MARKDOWN ->
              joined(diffs, PrintedDiff::markdown)
                  + acceptCommand(diffs).map(MarkdownReport::howToAccept).orElse("");
          case JSON -> JsonReport.ofDiffs(diffs);
          case GITHUB -> GitHubAnnotations.of(remarksOn(diffs));
          case GITLAB -> CodeQualityReport.of(remarksOn(diffs));
          case SARIF -> SarifLog.of(remarksOn(diffs));
        };
    String log =
        diffs.stream()
            .flatMap(one -> one.errors().stream())
            .map(Diagnostic::message)
            .distinct()
            .collect(Collectors.joining("\n\n"));
    return new PrintedDiff(
        report, log, log.isEmpty() ? refusals(diffs) + howToAccept(diffs, "\n%s") : log);
  }

  /** One command accepts the breaks of all packages. */
  private static Optional<String> acceptCommand(List<JudgedDiff> diffs) {
    return diffs.stream().flatMap(one -> one.acceptCommand().stream()).findFirst();
  }

  private static String howToAccept(List<JudgedDiff> diffs, String layout) {
    return acceptCommand(diffs).map(ChangeList::howToAccept).map(layout::formatted).orElse("");
  }

  private static List<Remark> remarksOn(List<JudgedDiff> diffs) {
    return diffs.stream().flatMap(one -> PackageRemarks.ofDiff(one).stream()).toList();
  }

  private static String joined(List<JudgedDiff> diffs, Function<JudgedDiff, String> section) {
    return diffs.stream()
        .map(section)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static String text(JudgedDiff one) {
    DiffReport diff = one.diff();
    return diff.changes().isEmpty() && !diff.errors().isEmpty()
        ? ""
        : diff.text() + one.verdicts().stream().map(it -> it + "\n").collect(Collectors.joining());
  }

  private static String markdown(JudgedDiff one) {
    return one.diff().markdown()
        + one.errors().stream()
            .filter(error -> !one.diff().errors().contains(error))
            .map(
                error ->
                    "\nThe version was not checked: " + MarkdownReport.text(error.oneLine()) + "\n")
            .collect(Collectors.joining())
        + one.verdicts().stream().map(it -> "\n" + it + "\n").collect(Collectors.joining());
  }

  private static String refusals(List<JudgedDiff> diffs) {
    return diffs.stream()
        .flatMap(
            one -> {
              String whose = diffs.size() > 1 ? harmlessLine(one.diff().name()) + ": " : "";
              return one.refusals().stream().map(refusal -> whose + refusal);
            })
        .collect(Collectors.joining("\n"));
  }
}
