package dev.apisnapshot.internal.commands.report;

import dev.apisnapshot.internal.files.DocumentFile;
import dev.apisnapshot.internal.report.HtmlReport;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.PackageResult;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Stores the HTML report. */
public final class ReportFile {
  private static final String DOCTYPE = "<!doctype html>";

  private ReportFile() {}

  /** Writes the page, and creates its folder if need be. */
  public static void write(List<PackageResult> results, Path file) {
    // `--report web.tgz` is a package taken for the flag's value, and must not be destroyed.
    if (Files.isRegularFile(file) && !mayBeAReport(file)) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              file.toString(),
              "the report would replace this file, which is no HTML page",
              "Give the report option a file of its own, such as report.html."));
    }
    DocumentFile.write(
        HtmlReport.of(results),
        file,
        "the report",
        "Give the report option a file in a folder that you may write to.");
  }

  private static boolean mayBeAReport(Path file) {
    if (file.toString().matches("(?is).*\\.html?")) {
      return true;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(DOCTYPE.length());
      return DOCTYPE.startsWith(new String(start, StandardCharsets.US_ASCII));
    } catch (IOException unreadable) {
      return false;
    }
  }
}
