package dev.apisnapshot.internal.check;

import dev.apisnapshot.internal.report.HtmlReport;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.PackageResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Stores the HTML report, or another document that a run gives. */
public final class ReportFile {
  private ReportFile() {}

  /** Writes the page, and creates its folder if need be. */
  public static void write(List<PackageResult> results, Path file) {
    write(
        HtmlReport.of(results),
        file,
        "the report",
        "Give the report option a file in a folder that you may write to.");
  }

  static void write(String text, Path file, String what, String remedy) {
    try {
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new ApiSnapshotException(
          Diagnostic.in(file.toString(), what + " cannot be written: " + e, remedy), e);
    }
  }
}
