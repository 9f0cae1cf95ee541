package dev.apisnapshot.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.Project;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.ApiSnapshotException;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the page holds. scripts/checks/check-report-in-browser.mjs tests what it does. */
class HtmlReportTest {
  private static final String DATA_TAG = "<script id=\"data\" type=\"application/json\">";

  private Project project;

  @BeforeEach
  void storeSnapshots(@TempDir Path root) {
    project = new Project(root);
    project.exports("'./index.js'");
    project.write("pkg/index.js", "export function greet() {}");
    project.check();
  }

  private JsonNode runtimeFiles(boolean update) throws IOException {
    project.check(options -> options.set("report", "true").update(update));
    return dataOf("target/api-snapshot/report.html").at("/packages/0/snapshots/1/files");
  }

  private JsonNode dataOf(String file) throws IOException {
    String page = project.read(file);
    int start = page.indexOf(DATA_TAG) + DATA_TAG.length();
    String data = page.substring(start, page.indexOf('<', start));
    return new ObjectMapper().readTree(data);
  }

  @Test
  void aDiffWritesItTooButSparesTheReportOfACheck() throws IOException {
    project.write("pkg/index.js", "export function greet(name) {}");
    project.check(options -> options.set("report", "api.html"));
    String ofCheck = project.read("api.html");

    ApiSnapshots.diff(
        "out", "pkg", Options.builder().cwd(project.path("")).set("report", "api.html").build());

    assertThat(project.read("api.html")).isEqualTo(ofCheck);
    JsonNode diff = dataOf("api-diff.html").at("/packages/0");
    assertThat(diff.get("sides")).hasToString("[\"out\",\"pkg\"]");
    assertThat(diff.at("/snapshots/1/files/0/edits")).hasToString("[[6,7,6,7]]");
    assertThat(diff.at("/snapshots/1/changes/0/place/after").asInt()).isEqualTo(7);
  }

  @Test
  void theReportOfTheOptionsFileIsNotForADiff() {
    project.write("api-snapshot.yaml", "report: api.html");

    assertThat(ApiSnapshots.optionsIn(project.path(""), CommandKind.DIFF).build().report())
        .isEmpty();
  }

  @Test
  void holdsWhatASentenceCutsShort() throws IOException {
    String types =
        "export interface Box { size: '%s' } export declare const a: Box, b: Box, c: Box, d: Box, e: Box;";
    project.exports("{ 'types': './index.d.ts' }");
    project.write("pkg/index.d.ts", types.formatted("s"));
    project.update();
    project.write("pkg/index.d.ts", types.formatted("x".repeat(100)));
    project.check(options -> options.set("report", "api.html"));

    JsonNode change = dataOf("api.html").findParent("rule");
    assertThat(change.get("message").asText()).endsWith("x…` (affects a, b, c and 2 more)");
    assertThat(change.get("full").asText())
        .endsWith("x".repeat(100) + "'` (affects a, b, c, d, e)");
  }

  @Test
  void isWrittenOnlyWhenAskedFor() {
    project.check(options -> options.set("report", "false"));
    assertThat(project.path("target")).doesNotExist();

    project.check(options -> options.set("report", "site/api.html"));
    assertThat(project.read("site/api.html")).startsWith("<!doctype html>");
  }

  @Test
  void aFileThatMeansTheSameIsHeldOnceAndNotDiffed() throws IOException {
    project.edit("out/index.snapshot.js", text -> text.replace("{}", "{ }"));

    JsonNode files = runtimeFiles(false);

    assertThat(files).hasSize(1);
    assertThat(files.get(0).fieldNames()).toIterable().containsExactly("name", "after");
  }

  @Test
  void anUpdateShowsWhatItAccepted() throws IOException {
    project.write("pkg/index.js", "export function greet(name) {}");

    JsonNode file = runtimeFiles(true).get(0);

    assertThat(file.get("before").asText().lines())
        .element(6)
        .isEqualTo("export function greet() {}");
    assertThat(file.get("edits")).hasToString("[[6,7,6,7]]");
  }

  @Test
  void holdsTheFileOfEachLoader() throws IOException {
    project.exports("{ 'import': './index.js', 'require': './index.cjs' }");
    project.write("pkg/index.cjs", "exports.other = 1");
    project.update();

    assertThat(runtimeFiles(false).findValuesAsText("name"))
        .containsExactly("out/index.snapshot.js", "out/index@require.snapshot.js");
  }

  @Test
  void textFromAPackageStaysData() throws IOException {
    project.write("pkg/index.js", "var a; export { a as '</script><!--$1\\u202E' }");

    assertThat(runtimeFiles(false).at("/0/after").asText())
        .containsIgnoringCase("</script><!--$1\\u202E");
  }

  @Test
  void replacesAnEarlierReportButNoOtherKindOfFile() {
    project.check(options -> options.report(Path.of("page")));
    project.check(options -> options.report(Path.of("page")));
    project.write("web.tgz", "a package");

    assertThatThrownBy(() -> project.check(options -> options.report(Path.of("web.tgz"))))
        .hasMessageContaining("web.tgz: the report would replace this file");
    assertThat(project.read("web.tgz")).isEqualTo("a package");
  }

  @Test
  void aFileThatCannotBeWrittenIsAnError() {
    assertThatThrownBy(() -> project.check(options -> options.report(Path.of("out"))))
        .isInstanceOf(ApiSnapshotException.class)
        .hasMessageContaining("out: the report cannot be written");
  }
}
