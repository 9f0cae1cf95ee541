package dev.apisnapshot.internal.commands.report;

import dev.apisnapshot.internal.report.Abridger;
import dev.apisnapshot.internal.report.FailureMessage;
import dev.apisnapshot.internal.report.PackageReport;
import dev.apisnapshot.internal.report.SnapshotReport;
import dev.apisnapshot.result.CheckResult;
import dev.apisnapshot.result.Outcome;
import dev.apisnapshot.result.TerminalText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Keeps the whole of a failure message that is too long for a log. */
public final class FullReport {
  private static final int LONGEST_NAME = 80;

  private FullReport() {}

  /** Returns the failure message; where that is cut, the whole is written into the folder. */
  public static String abridge(Outcome result, String updateCommand, Path folder) {
    if (result instanceof CheckResult run) {
      return run.packages().stream()
          .map(one -> abridge(one, updateCommand, folder))
          .filter(message -> !message.isEmpty())
          .collect(Collectors.joining("\n\n"));
    }
    List<SnapshotReport> reports =
        result instanceof PackageReport whole ? whole.reports() : List.of((SnapshotReport) result);
    String name = reports.get(0).packageName();
    Abridger abridger = Abridger.forLog();
    String message = FailureMessage.of(name, reports, updateCommand, abridger);
    if (!abridger.hasCut()) {
      return message;
    }
    String whole = result.failureMessage(updateCommand);
    Path file = folder.resolve(fileName(name, whole));
    try {
      Files.createDirectories(folder);
      Files.writeString(file, whole + "\n");
      return message + "\n" + TerminalText.harmlessLine("Full report: " + file);
    } catch (IOException e) {
      return whole
          + "\n"
          + TerminalText.harmlessLine(
              "The message is shown in full, as no report could be written: " + e);
    }
  }

  /** The hash keeps apart the reports of one package's tests. */
  private static String fileName(String packageName, String text) {
    String name = packageName.replaceAll("\\W+", "-").replaceFirst("^-", "");
    return name.substring(0, Math.min(name.length(), LONGEST_NAME))
        + "-"
        + Integer.toHexString(text.hashCode())
        + ".txt";
  }
}
