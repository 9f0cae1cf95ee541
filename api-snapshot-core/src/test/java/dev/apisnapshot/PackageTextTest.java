package dev.apisnapshot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.ListingOptions;
import dev.apisnapshot.config.OpenPkgOptions;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.result.DiffOutput;
import dev.apisnapshot.result.OutputFormat;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a package's names and values hold is stored whole, and begins no line of a log. */
class PackageTextTest {
  private Project project;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project = new Project(root);
  }

  /** The text is spelled as in JSON and JavaScript. */
  private void build(String text) {
    project.write(
        "pkg/package.json",
        """
        { "name": "TEXT", "version": "1.0.0", "bin": { "TEXT": "./index.js" }, "TEXT": 1,
          "exports": { ".": "./index.js", "./TEXT": "./index.js" } }
        """
            .replace("TEXT", text));
    project.write(
        "pkg/index.js",
        """
        exports["TEXT"] = { "TEXT": "TEXT", [Symbol.for("TEXT")]: 1 }
        const input = () => ({ properties: { "TEXT": { const: "TEXT" } } })
        exports.schema = { '~standard': { version: 1, vendor: 'test', validate() {}, jsonSchema: { input, output: input } } }
        """
            .replace("TEXT", text));
    project.write(
        "pkg/index.d.ts", "export declare const schema: { 'TEXT': 'TEXT' }".replace("TEXT", text));
  }

  private Options options() {
    return project
        .options()
        .outputDir("api")
        .typeWidening(false)
        .surfaces(Set.of(Surface.values()))
        .report(project.path("report.html"))
        .build();
  }

  private PackageResult check() {
    return ApiSnapshots.check(options()).packages().get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\ud800", "a\\uDBFFb\\udc00", "a\\nFORGED", "::FORGED::\\u007f\\u0085"})
  void aNameIsStoredWholeAndToldFromAnother(String text) {
    build(text);
    PackageResult first = check();
    assertThat(first.errors()).isEmpty();
    assertThat(check().status()).isEqualTo(Status.MATCH);
    for (Status expected : List.of(Status.WRITTEN, Status.MATCH)) {
      for (String file : List.of("exports.json", "exports.yaml")) {
        assertThat(ApiSnapshots.checkManifest(options(), Path.of(file)).status())
            .as(file)
            .isEqualTo(expected);
      }
    }
    assertPrintable(first);
    assertPrintable(
        List.of(
            ApiSnapshots.entries(project.path("pkg"), ListingOptions.defaults()).table(),
            ApiSnapshots.manifest(options()).yaml(),
            ApiSnapshots.openPkg(options(), OpenPkgOptions.defaults()).json()));

    // What an encoder makes of a lone surrogate.
    project.edit(
        "pkg/index.js", script -> script.replace(text, text.replaceAll("\\\\u....|FORGED", "?")));
    PackageResult changed = check();
    assertThat(changed.status()).isEqualTo(Status.DRIFT);
    assertPrintable(changed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "require('x\\nFORGED')",
        "require('./x\\rFORGED\\ud800')",
        "throw new Error('x\\n  FORGED', { cause: '\\nFORGED' })",
        "console.log('FORGED\\nFORGED'); process.exit(1)",
      })
  void anErrorThatQuotesThePackageLetsItBeginNoLine(String script) {
    build("a");
    project.write("pkg/index.js", script);

    PackageResult result = check();
    DiffOutput diff = ApiSnapshots.diff("pkg", options()).output(OutputFormat.MARKDOWN, true);

    assertThat(result.failureMessage("update")).contains("FORGED");
    assertThat(diff.failureMessage()).contains("FORGED");
    assertPrintable(result);
    assertPrintable(List.of(diff.report(), diff.failureMessage()));
  }

  private static void assertPrintable(PackageResult result) {
    List<String> texts = new ArrayList<>(result.warningMessages());
    texts.add(result.summary());
    texts.add(result.failureMessage("update"));
    assertPrintable(texts);
  }

  private static void assertPrintable(List<String> texts) {
    for (String text : texts) {
      assertThat(text).doesNotContainPattern("(?m)^\\s*(::|FORGED)");
      assertThat(UTF_8.newEncoder().canEncode(text)).as(text).isTrue();
    }
  }
}
