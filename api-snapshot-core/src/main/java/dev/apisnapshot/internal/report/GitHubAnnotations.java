package dev.apisnapshot.internal.report;

import dev.apisnapshot.result.TerminalText;
import java.util.List;
import java.util.stream.Collectors;

/** Remarks as the workflow commands of GitHub Actions, one on each line. */
final class GitHubAnnotations {
  private GitHubAnnotations() {}

  static String of(List<Remark> remarks) {
    return remarks.stream().map(GitHubAnnotations::command).collect(Collectors.joining());
  }

  private static String command(Remark remark) {
    String name =
        switch (remark.level()) {
          case ERROR -> "error";
          case WARNING -> "warning";
          case NOTE -> "notice";
        };
    return "::%s file=%s,line=%s,title=%s::%s\n"
        .formatted(
            name,
            property(remark.place().path()),
            remark.place().line(),
            property("api-snapshot " + remark.rule()),
            data(remark.messageWithRemedy()));
  }

  private static String data(String text) {
    return TerminalText.harmless(text).replace("%", "%25").replace("\n", "%0A");
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
