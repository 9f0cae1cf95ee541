package dev.apisnapshot.internal.commands.report;

import dev.apisnapshot.internal.files.DocumentFile;
import dev.apisnapshot.internal.report.HtmlReport;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.DiffResult;
import dev.apisnapshot.result.PackageResult;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Stores the HTML report. */
public final class ReportFile {
  private static final String DOCTYPE = "<!doctype html>";

  private ReportFile() {}

  /** Writes the page, and creates its folder if need be. */
  public static void write(List<PackageResult> results, Path file) {
    store(HtmlReport.of(results), file);
  }

  /** Writes the page of a diff. */
  public static void writeDiff(List<DiffResult> results, Path file) {
    store(HtmlReport.ofDiff(results), file);
  }

  /** Returns the file, or NAME-diff.html beside it if it holds the page of a check. */
  public static Path sparingACheck(Path file) {
    if (!Files.isRegularFile(file)) {
      return file;
    }
    try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
      return lines.anyMatch(HtmlReport::isDataOfCheck)
          ? file.resolveSibling(
              String.valueOf(file.getFileName()).replaceFirst("(?i)(\\.html?)?$", "-diff.html"))
          : file;
    } catch (IOException | UncheckedIOException leftForTheWriteToReport) {
      return file;
    }
  }

  private static void store(String page, Path file) {
    // `--report web.tgz` is a package taken for the flag's value, and must not be destroyed.
    if (Files.isRegularFile(file) && !mayBeAReport(file)) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              file.toString(),
              "the report would replace this file, which is not an HTML page",
              "Give the report option a file of its own, such as report.html."));
    }
    DocumentFile.write(
        page,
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
