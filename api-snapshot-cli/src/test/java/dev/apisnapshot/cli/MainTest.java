package dev.apisnapshot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  private record Run(int status, String out, String err) {}

  @TempDir Path cwd;
  private final Map<String, String> environment = new HashMap<>();
  private boolean terminal;

  @BeforeEach
  void createPackage() throws IOException {
    Files.writeString(cwd.resolve("package.json"), "{ \"name\": \"demo\", \"type\": \"module\" }");
    script("export function greet() {}");
  }

  @Test
  void writesThenFailsOnDriftThenUpdates() throws IOException {
    assertThat(run()).isEqualTo(new Run(0, "demo: wrote 2 snapshots to __snapshots__/demo\n", ""));
    script("export function wave() {}");

    Run drift = run("--exclude", "./x/*");

    assertThat(drift.status()).isEqualTo(1);
    assertThat(drift.out())
        .startsWith("API drift in demo, entry . (runtime)\n")
        .endsWith("api-snapshot --exclude './x/*' -u\n")
        .doesNotContain("\u001B");
    assertThat(run("-u").status()).isZero();
    assertThat(run().out())
        .isEqualTo("demo: the API matches the snapshots in __snapshots__/demo\n");
  }

  @Test
  void aRefusalPrintsTheCallThatAcceptsItsBreaks() throws IOException {
    run();
    script("export function wave() {}");

    assertThat(run("-u", "--guard-breaking", "--", ".").out())
        .contains("api-snapshot -u --guard-breaking --accept \"REASON\" -- .\n");
    assertThat(run("-u", "--guard-breaking", "--accept", "Rude, and unused.").status()).isZero();
    assertThat(cwd.resolve("api-snapshot.yaml")).content().contains("reason: Rude, and unused.\n");
  }

  @Test
  void aFlagWinsOverTheFileEvenWithTheDefault() throws IOException {
    Files.writeString(
        cwd.resolve("api-snapshot.yaml"), "outputDir: api\nfailOn: major\nguardBreaking: yes");
    assertThat(run().out()).isEqualTo("demo: wrote 2 snapshots to api\n");

    script("export function greet() {} export function wave() {}");
    assertThat(run().status()).isZero();
    assertThat(run("--fail-on", "any").status()).isEqualTo(1);

    script("export function wave() {}");
    assertThat(run("-u").status()).isEqualTo(1);
    assertThat(run("-u", "--guard-breaking=false").status()).isZero();
    script("export function bow() {}");
    assertThat(run("-u", "--no-guard-breaking").status()).isZero();
  }

  @Test
  void editingTheFileIsNotHiddenByTheCache() throws IOException {
    script("export const limit = 1");
    environment.put("API_SNAPSHOT_CACHE", cwd.resolve(".cache").toString());
    Files.writeString(cwd.resolve("api-snapshot.yaml"), "typeWidening: true");
    run();
    assertThat(run().status()).isZero();

    Files.writeString(cwd.resolve("api-snapshot.yaml"), "typeWidening: false");
    assertThat(run().status()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--json", "entries", "manifest", "openpkg", "import-map --base /", "diff lib lib"})
  void everyCommandReadsTheFile(String call) throws IOException {
    Path folder = Files.createDirectory(cwd.resolve("lib"));
    Files.writeString(
        folder.resolve("package.json"), "{ \"name\": \"widgets\", \"type\": \"module\" }");
    Files.writeString(folder.resolve("index.js"), "export const widget = 1");
    Files.writeString(folder.resolve("index.d.ts"), "export const widget: number");

    Files.writeString(cwd.resolve("api-snapshot.yaml"), "packages: [lib]");
    assertThat(run(call.split(" ", -1)).out()).contains("widgets");

    Files.writeString(cwd.resolve("api-snapshot.yaml"), "\npakages: [lib]");
    assertThat(run(call.split(" ", -1)).err())
        .startsWith(
            "api-snapshot.yaml:2:1: there is no option `pakages`\nThe nearest is `packages`.");
  }

  @Test
  void aCommandAdvertisesOnlyWhatItUses() {
    assertThat(run("manifest", "--help").out())
        .contains("--include")
        .doesNotContain("--member-depth");
    assertThat(run("manifest", "--member-depth", "2").status()).isZero();
  }

  @Test
  void checksTheMembersOfAWorkspace() throws IOException {
    Files.writeString(cwd.resolve("pnpm-workspace.yaml"), "packages: [tool]");
    Files.createDirectory(cwd.resolve("tool"));
    Files.writeString(
        cwd.resolve("tool/package.json"), "{ \"name\": \"tool\", \"private\": true }");
    Files.writeString(cwd.resolve("tool/index.js"), "exports.run = 1");

    assertThat(run("--workspace").err()).contains("All its packages are private");
    assertThat(run("--workspace", "--include-private").out()).startsWith("tool: wrote 2 snapshots");
  }

  @Test
  void printsAManifestForEachMemberOfAWorkspace() throws IOException {
    Files.writeString(cwd.resolve("pnpm-workspace.yaml"), "packages: [a, b]");
    for (String name : List.of("a", "b")) {
      Path folder = Files.createDirectory(cwd.resolve(name));
      Files.writeString(folder.resolve("package.json"), "{ \"name\": \"" + name + "\" }");
      Files.writeString(folder.resolve("index.js"), "exports." + name + " = 1");
    }

    assertThat(run("manifest", "--workspace", "--yaml").out())
        .containsSubsequence("---", "a: number", "---", "b: number");
  }

  @Test
  void aWrongCallOfASubcommandPointsAtItsOwnHelp() {
    assertThat(run("entries", "--strict").err()).contains("`api-snapshot entries --help`");
  }

  @Test
  void findsAWebJarOnTheGivenClassPath() throws IOException {
    Path folder = Files.createDirectories(cwd.resolve("classes/META-INF/resources/webjars/w/1.0"));
    Files.writeString(folder.resolve("w.js"), "function widget() {}");

    assertThat(run("classpath:w", "--class-path", "classes").out())
        .startsWith("w: wrote 2 snapshots");
  }

  @ParameterizedTest
  @ValueSource(strings = {"entries", "manifest", "openpkg"})
  void aSubcommandTakesAClassPathOfSeveralParts(String command) throws IOException {
    Path folder = Files.createDirectories(cwd.resolve("classes/META-INF/resources/webjars/w/1.0"));
    Files.writeString(folder.resolve("package.json"), "{ \"name\": \"widgets\" }");
    Files.writeString(folder.resolve("index.js"), "exports.widget = 1");
    Files.writeString(folder.resolve("index.d.ts"), "export const widget: number");
    Files.createDirectory(cwd.resolve("empty"));

    Run run =
        run(
            command,
            "classpath:META-INF/resources/webjars/w",
            "--class-path",
            "empty" + File.pathSeparator + "classes");

    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("widgets");
  }

  @Test
  void strictTurnsAWarningIntoAnErrorAndTheReportShowsIt() throws IOException {
    Files.writeString(cwd.resolve("index.d.ts"), "export {}");
    String finding = "1 export has no declaration: `greet`";
    assertThat(run().err()).contains("Warning: demo: " + finding);

    Run run = run("--strict", "--report", "api.html");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(finding, "API report: " + cwd.resolve("api.html"));
    assertThat(cwd.resolve("api.html")).content().contains(finding);
  }

  @Test
  void theValueOfReportIsAlwaysAFile() {
    run("--report", "true");
    run("--report", "0");

    assertThat(cwd.resolve("true")).content().contains("<html");
    assertThat(cwd.resolve("0")).content().contains("<html");
    assertThat(cwd.resolve("target")).doesNotExist();
  }

  @Test
  void anEmptyReportTurnsOffThatOfTheOptionsFile() throws IOException {
    Files.writeString(cwd.resolve("api-snapshot.yaml"), "report: api.html");

    Run run = run("--report", "");

    assertThat(run.status()).isZero();
    assertThat(run.err()).doesNotContain("API report");
    assertThat(cwd.resolve("api.html")).doesNotExist();
  }

  @Test
  void manifestPrintsEachPackageThatLoads() {
    Run run = run("manifest", "missing", "index.js", "--yaml");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("there is no such folder");
    assertThat(run.out()).startsWith("---\npackage:\n  name: demo\n").endsWith("greet: function\n");
  }

  @Test
  void jsonIsAllThatStandardOutputHolds() throws IOException {
    run();
    script("console.log('noise'); export function wave() {}");

    Run run = run(".", "missing", "--json", "--no-cache");

    JsonNode packages = new ObjectMapper().readTree(run.out()).get("packages");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).doesNotContain("noise");
    assertThat(packages.at("/0/name").asText()).isEqualTo("demo");
    assertThat(packages.at("/0/status").asText()).isEqualTo("drift");
    assertThat(packages.at("/0/bump").asText()).isEqualTo("major");
    assertThat(packages.at("/0/changes/0/entry").asText()).isEqualTo(".");
    assertThat(packages.at("/1/errors/0/message").asText()).contains("no such folder");
  }

  @Test
  void coloursOnlyATerminalThatWantsIt() throws IOException {
    run();
    script("export function wave() {}");
    terminal = true;

    assertThat(run().out()).contains("\u001B[32m+export function wave() {}\u001B[0m");
    environment.put("NO_COLOR", "1");
    assertThat(run().out()).doesNotContain("\u001B");
  }

  @Test
  void theGuardsDecideTheExitStatus() throws IOException {
    run();
    Files.writeString(
        cwd.resolve("package.json"),
        "{ \"name\": \"demo\", \"type\": \"module\", \"bin\": \"index.js\" }");
    Run tolerated = run("--fail-on", "major");
    assertThat(tolerated.status()).isZero();
    assertThat(tolerated.out()).contains("minor: ", "does not fail the build");
    assertThat(run("--fail-on", "minor").status()).isEqualTo(1);

    script("export function wave() {}");
    assertThat(run("--fail-on", "major").status()).isEqualTo(1);
    assertThat(run("-u", "--guard-breaking").status()).isEqualTo(1);
    assertThat(run("-u", "--guard-breaking", "--allow-breaking").status()).isZero();
  }

  @Test
  void diffFailsOnlyForTheVersionOrAnError() throws IOException {
    for (String version : List.of("1.0.0", "1.1.0")) {
      Path folder = Files.createDirectory(cwd.resolve(version));
      Files.writeString(
          folder.resolve("package.json"),
          "{ \"name\": \"demo\", \"version\": \"" + version + "\" }");
      Files.writeString(folder.resolve("index.js"), "exports['" + version + "'] = 1");
    }

    assertThat(run("diff", "1.0.0", "1.1.0").status()).isZero();
    assertThat(run("diff", "1.0.0", "1.1.0", "--format", "markdown").out())
        .contains("### Breaking (major)");

    Run checked = run("diff", "1.0.0", "1.1.0", "--check-version", "--json");
    JsonNode result = new ObjectMapper().readTree(checked.out()).at("/packages/0");
    assertThat(checked.status()).isEqualTo(1);
    assertThat(result.get("bump").asText()).isEqualTo("major");
    assertThat(result.at("/version/message").asText()).endsWith("needs 2.0.0 or higher.");

    Run versionless = run("diff", "1.0.0", ".", "--check-version");
    assertThat(versionless.status()).isEqualTo(2);
    assertThat(versionless.out()).contains("Bump: major.");
    assertThat(versionless.err()).contains("package.json: there is no version");

    assertThat(run("diff", "1.0.0", "--check-version", "--to-version", "2.0").status()).isZero();
    assertThat(run("diff", "1.0.0", "1.1.0", "--check-version", "--from-version=0.9").status())
        .isZero();
    assertThat(run("diff", "1.0.0", "1.1.0", "--fail-on", "major").status()).isEqualTo(1);
    assertThat(run("diff", "1.0.0", "1.1.0", "--fail-on", "all").err()).contains("failOn", "`all`");
  }

  @Test
  void passesOptionsOn() throws IOException {
    script("export const mode = process.env.MODE");

    run("--no-type-widening", "--env", "MODE=a,b", "--output-dir=api", "--extension-runtime=.mjs");

    assertThat(cwd.resolve("api/index.mjs")).content().contains("'a,b'");
  }

  @Test
  void failsUnderCiWithoutSnapshots() {
    environment.put("CI", "true");

    assertThat(run().status()).isEqualTo(1);
    assertThat(cwd.resolve("__snapshots__")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "--jsno, Unknown option: '--jsno'",
    "--output-dir, Missing required parameter",
    "--fail-on=patch, 'Give any, minor or major'",
    "--timeout=soon, The option timeout cannot be `soon`",
    "--surfaces=css, 'Give any of runtime, types and schemas'",
    "@acme/missing, there is no such folder",
  })
  void aWrongCallGetsOneMessage(String argument, String message) {
    Run run = run(argument);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).doesNotContain("Exception", "\tat ");
  }

  @Test
  void warningsGoToStandardErrorAndIntoJson() throws IOException {
    Files.writeString(cwd.resolve("package.json"), "{ \"name\": \"demo\", \"bin\": \"gone.js\" }");

    Run run = run();

    assertThat(run.status()).isZero();
    assertThat(run.err()).startsWith("Warning: demo: package.json:1: \"bin\" names 'gone.js'");
    assertThat(new ObjectMapper().readTree(run("--json").out()).at("/packages/0/warnings"))
        .hasSize(1);
  }

  @Test
  void entriesPrintsATableOrATreeAndRunsNothing() throws IOException {
    Files.writeString(
        cwd.resolve("package.json"),
        "{'name': 'demo', 'type': 'module', 'exports': './index.js'}".replace('\'', '"'));
    script("throw new Error()");

    assertThat(run("entries", "--node", "17.0 || 24").out())
        .isEqualTo(
            """
            demo

            Node.js ^22.18.0 || >=23.6 (strips-types)
              subpath  import      require
              .        ./index.js  ./index.js

            Node.js 17.0 (pattern-trailers-no-dir-slash)
              subpath  import      require
              .        ./index.js  -
            """);
    assertThat(run("entries", "--tree").out()).endsWith("  └─ index.js  ← demo\n");
    assertThat(run("entries", "--all-conditions").out())
        .endsWith(".        default     ./index.js\n");
  }

  @Test
  void entriesKeepsThePlaceOfAPackageThatCannotBeListed() throws IOException {
    Run run = run("entries", "missing", ".", "--json", "--all-conditions");

    JsonNode packages = new ObjectMapper().readTree(run.out()).get("packages");
    assertThat(run.status()).isEqualTo(2);
    assertThat(packages.at("/0/error").asText()).contains("there is no such folder");
    assertThat(packages.at("/1/exports").fieldNames())
        .toIterable()
        .containsExactly("binaries", "latest", "strips-types", "pre-exports");
    assertThat(packages.at("/1/exports/strips-types/tree/index.js").toString())
        .isEqualTo("[\".\",\"./\",\"./index\",\"./index.js\"]");
    assertThat(packages.at("/1/entryPoints/.").toString())
        .isEqualTo("[[[\"default\"],\"./index.js\"]]");
  }

  @Test
  void printsAnImportMapAndKeepsWarningsOutOfIt() throws IOException {
    script("import 'node:fs'");

    Run run = run("import-map", "--base", "/js/");

    assertThat(run.status()).isZero();
    assertThat(new ObjectMapper().readTree(run.out()).at("/imports/demo").asText())
        .isEqualTo("/js/index.js");
    assertThat(run.err()).startsWith("Warning: index.js:1:8: 'node:fs' is a module of Node.js");
    assertThat(run("import-map").status()).isEqualTo(2);
  }

  @Test
  void writesAnOpenPkgDocumentAndWarnsBesideIt() throws IOException {
    assertThat(run("openpkg").err()).startsWith("demo has no declarations for the entry `.`.");
    Files.writeString(cwd.resolve("index.d.ts"), "export const greet: Lost, wave: 1;");

    Run run = run("openpkg", "--only", "g*", "--no-resolve-external-types");

    assertThat(run.status()).isZero();
    assertThat(new ObjectMapper().readTree(run.out()).findValuesAsText("id"))
        .containsExactly("greet");
    assertThat(run.err()).startsWith("Warning: index.d.ts:1:21: unresolved type 'Lost'");
    assertThat(run("openpkg", "index.d.ts", "--only", "g*", "-o", "docs/api.json").out()).isEmpty();
    assertThat(cwd.resolve("docs/api.json")).hasContent(run.out());
    assertThat(run("openpkg", "--max-type-depth", "deep").status()).isEqualTo(2);
  }

  @Test
  void theHelpNamesNoDefaultThatOnlyABuildHas() {
    assertThat(run("--help").out().replaceAll("\\s+", " "))
        .contains("--class-path", "Default: 60.")
        .doesNotContain("test class path");
  }

  @Test
  void explainsItself() {
    assertThat(run("--help").out())
        .contains("Usage: api-snapshot", "--member-depth", "Exit status");
    assertThat(run("--version").out()).matches("api-snapshot \\S+\n");
  }

  private void script(String text) throws IOException {
    Files.writeString(cwd.resolve("index.js"), text);
  }

  private Run run(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Shell shell =
        new Shell(
            new PrintWriter(out), new PrintWriter(err), cwd, environment, terminal, "api-snapshot");
    int status = new Main(shell).run(args);
    return new Run(status, out.toString().replace("\r", ""), withoutProgress(err.toString()));
  }

  /** On a busy machine any run may be slow enough for that. */
  private static String withoutProgress(String err) {
    return err.replaceAll("(?m)^.*: after \\d+ s, .* read\\R", "");
  }
}
