package dev.apisnapshot.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.apisnapshot.result.DiffResult;
import dev.apisnapshot.result.PackageResult;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One page that needs no other file: the template, its style and scripts, and the results. */
public final class HtmlReport {
  /** Each module comes after those that it imports. */
  private static final List<String> MODULES =
      List.of(
          "dom.js",
          "outline.js",
          "symbols.js",
          "changes.js",
          "model.js",
          "address.js",
          "filter.js",
          "theme.js",
          "highlight.js",
          "rows.js",
          "code.js",
          "findings.js",
          "views.js",
          "content.js",
          "stepper.js",
          "search.js",
          "navigation.js",
          "main.js");

  private static final Pattern PLACEHOLDER = Pattern.compile("/\\*(policy|style|data|script)\\*/");

  private HtmlReport() {}

  /** Returns the page of a check. The same results give the same text. */
  public static String of(List<PackageResult> results) {
    return of("check", results.stream().map(it -> PackagePage.of((PackageReport) it)).toList());
  }

  /** Returns the page of a diff. */
  public static String ofDiff(List<DiffResult> results) {
    return of("diff", results.stream().map(it -> PackagePage.of((DiffReport) it)).toList());
  }

  /** Returns whether a line of a file shows that to be the page of a check, of any release. */
  public static boolean isDataOfCheck(String line) {
    return line.startsWith("<script id=\"data\"") && !line.contains(">{\"command\":\"diff\"");
  }

  private static String of(String command, List<PackagePage> pages) {
    String style = linesOf("report.css").collect(Collectors.joining("\n"));
    // The modules become one, in which their names are in scope without an import.
    String script =
        MODULES.stream()
            .flatMap(HtmlReport::linesOf)
            .filter(line -> !line.startsWith("import "))
            .collect(Collectors.joining("\n"));
    String policy =
        "default-src 'none'; style-src '%s'; script-src '%s'".formatted(hash(style), hash(script));
    // Without `<`, no text can end the element that holds it.
    String data = PageData.of(command, pages).replace("<", "\\u003C");
    Map<String, String> parts =
        Map.of("policy", policy, "style", style, "data", data, "script", script);
    return PLACEHOLDER
        .matcher(linesOf("report.html").collect(Collectors.joining("\n", "", "\n")))
        .replaceAll(found -> Matcher.quoteReplacement(parts.get(found.group(1))));
  }

  private static Stream<String> linesOf(String resource) {
    try (InputStream in = HtmlReport.class.getResourceAsStream("page/" + resource)) {
      return new String(Objects.requireNonNull(in, resource).readAllBytes(), UTF_8).lines();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return "sha256-" + Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
