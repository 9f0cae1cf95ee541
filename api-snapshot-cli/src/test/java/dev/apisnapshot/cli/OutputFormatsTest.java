package dev.apisnapshot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.apisnapshot.result.OutputFormat;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A module in the folder `web` of a repository, checked from that folder. */
class OutputFormatsTest {
  private static final String SNAPSHOT = "web/__snapshots__/demo/index.snapshot.js";

  private record Run(int status, String out, String err) {
    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(out);
    }
  }

  @TempDir Path repository;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void createModule() throws IOException {
    write(".git/HEAD", "ref: refs/heads/main");
    write(
        "web/package.json", "{ \"name\": \"demo\", \"version\": \"1.0.0\", \"type\": \"module\" }");
    export("bow", "greet", "wave");
  }

  @Test
  void anAnnotationPointsAtTheLineFromTheRepositorysRoot() throws IOException {
    run();
    export("bow", "greet", "hug");

    Run drift = run("--format", "github");

    assertThat(drift.status()).isEqualTo(1);
    assertThat(drift.out().lines())
        .satisfiesExactly(
            removed ->
                assertThat(removed)
                    .startsWith(
                        "::error file="
                            + SNAPSHOT
                            + ",line="
                            + lineOf("wave")
                            + ",title=api-snapshot export-removed::demo: major: wave was removed%0A")
                    .endsWith("-u"),
            added ->
                assertThat(added)
                    .contains(SNAPSHOT + ",line=" + lineOf("wave") + ",", "hug was added"));
    assertThat(run("--format", "github", "--fail-on", "major").out()).startsWith("::error");
  }

  @Test
  void driftThatPassesIsNoError() throws IOException {
    run();
    export("bow", "greet", "hug", "wave");

    assertThat(run("--format", "github", "--fail-on", "major").out())
        .startsWith("::warning ")
        .hasLineCount(1);
  }

  @Test
  void theJobsFolderIsTheRootOfACheckoutWithoutGit() throws IOException {
    Files.delete(repository.resolve(".git/HEAD"));
    run();
    export("bow");
    assertThat(run("--format", "github").out()).contains("file=__snapshots__/");

    environment.put("CI_PROJECT_DIR", repository.toString());
    assertThat(run("--format", "github").out()).contains("file=" + SNAPSHOT);
  }

  @Test
  void fingerprintsDifferAndOutliveAMovedLine() throws IOException {
    run();
    export("bow");
    List<String> before = run("--format", "gitlab").json().findValuesAsText("fingerprint");
    export("ask", "bow", "greet", "wave");
    run("-u");
    export("ask", "bow");

    JsonNode after = run("--format", "gitlab").json();

    assertThat(after.findValuesAsText("fingerprint"))
        .hasSize(2)
        .doesNotHaveDuplicates()
        .isEqualTo(before);
    assertThat(after.at("/0/location/lines/begin").asInt()).isEqualTo(lineOf("greet"));
  }

  @Test
  void aDiffPointsAtTheWorkTreesSnapshotOfEitherSide() throws IOException {
    write("old/package.json", Files.readString(repository.resolve("web/package.json")));
    write("old/index.js", Files.readString(repository.resolve("web/index.js")));
    run();
    export("bow", "wave");
    assertThat(run("diff", "../old", ".", "--format", "github").out())
        .startsWith("::error file=" + SNAPSHOT + ",line=" + lineOf("greet") + ",");

    run("-u");
    assertThat(run("diff", "../old", ".", "--format", "github").out())
        .startsWith("::error file=" + SNAPSHOT + ",line=" + lineOf("wave") + ",");
    assertThat(
            run("diff", "../old", ".", "--format", "sarif", "--check-version")
                .json()
                .findValuesAsText("ruleId"))
        .containsExactly("release-refused", "export-removed");
  }

  @ParameterizedTest
  @EnumSource
  void noFailureGivesAnEmptyReport(OutputFormat format) throws IOException {
    environment.put("CI", "true");
    assertThat(failure(format)).contains("No snapshots are stored");
    environment.clear();
    run();

    write(
        "web/__snapshots__/demo/gone.snapshot.js",
        Files.readString(repository.resolve(SNAPSHOT)).replace("demo", "other"));
    assertThat(failure(format)).contains("the entry `other` was removed");
    run("-u");

    write("web/index.d.ts", "export function absent(): void");
    run("-u");
    assertThat(failure(format, "--strict")).contains("absent");

    export("bow");
    assertThat(failure(format, "-u", "--guard-breaking")).contains("wave");
    assertThat(failure(format, "diff", "nowhere", ".")).contains("nowhere");
    assertThat(failure(format, "diff", "__snapshots__/demo", ".", "--check-version"))
        .contains("holds no version");

    write("web/index.js", "throw new Error('kaput')");
    assertThat(failure(format)).contains("kaput");

    write("web/api-snapshot.yaml", "protetc: callers");
    assertThat(failure(format)).contains("protetc");
  }

  @ParameterizedTest
  @EnumSource
  void aPackageGivesNoCommand(OutputFormat format) throws IOException {
    String text =
        "'a\\n  ::stop-commands::x\\r::add-mask::y ##[group]z\\u001B[0Ksection_start:1:s\\r%0A'";
    run();
    write("web/index.js", "const a = 1; export { a as " + text + " }");
    assertNoCommand(run("--format", format.name()), format);
    assertNoCommand(run("diff", "__snapshots__/demo", ".", "--format", format.name()), format);

    write("web/index.js", "console.log(" + text + "); throw new Error(" + text + ")");
    assertNoCommand(run("--format", format.name()), format);
    assertNoCommand(run("diff", "__snapshots__/demo", ".", "--format", format.name()), format);
  }

  @ParameterizedTest
  @EnumSource
  void anAcceptedChangeHasItsReason(OutputFormat format) throws IOException {
    run();
    export("bow", "greet");
    write(
        "web/api-snapshot.yaml",
        "accepted: [{export: wave, rule: export-removed, reason: Unused}]");

    assertThat(failure(format)).contains("Unused");
    assertThat(run("diff", "__snapshots__/demo", ".", "--format", format.name()).out())
        .contains("Unused")
        .doesNotContain("::error");
  }

  @Test
  void otherDocumentsHoldNoCommandEither() throws IOException {
    write("web/index.js", "const a = 1; export { a as '##[group]' }");

    Run manifest = run("manifest");

    assertThat(manifest.out()).doesNotContain("##[");
    assertThat(manifest.json().findValue("##[group]")).isNotNull();
  }

  @Test
  void theLogHasTheTextWhereTheDocumentGoesIntoAFile() throws IOException {
    run();
    export("bow");

    assertThat(run("--format", "gitlab", "--output-file", "out/api.json").out())
        .startsWith("API drift in demo");
    assertThat(repository.resolve("web/out/api.json"))
        .content()
        .isEqualTo(run("--format", "gitlab").out());
    assertThat(run("--output-file", "index.js/api.txt").err())
        .contains("the output cannot be written");
  }

  private static void assertNoCommand(Run run, OutputFormat format) {
    String all = run.out() + run.err();
    assertThat(all).contains("add-mask").doesNotContain("##[", "section_start:1", "\r", "\u001B");
    assertThat(all.lines().map(String::strip).filter(line -> line.startsWith("::")))
        .allMatch(
            line ->
                format == OutputFormat.GITHUB
                    && line.matches("::(error|notice) file=web/[^:]*::demo: .*"));
  }

  /** Returns the document of a run that must fail. */
  private String failure(OutputFormat format, String... args) throws IOException {
    Path file = repository.resolve("report");
    Files.deleteIfExists(file);
    Run run =
        run(
            Stream.concat(
                    Stream.of(args),
                    Stream.of("--format", format.name(), "--output-file", file.toString()))
                .toArray(String[]::new));
    assertThat(run.status()).isPositive();
    return Files.readString(file);
  }

  private int lineOf(String name) throws IOException {
    List<String> lines = Files.readAllLines(repository.resolve(SNAPSHOT));
    return lines.indexOf(
            lines.stream().filter(line -> line.contains(name)).findFirst().orElseThrow())
        + 1;
  }

  private void export(String... names) throws IOException {
    write(
        "web/index.js",
        Stream.of(names)
            .map(name -> "export function " + name + "() {}\n")
            .collect(Collectors.joining()));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(repository.resolve(name).getParent());
    Files.writeString(repository.resolve(name), text);
  }

  private Run run(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Shell shell =
        new Shell(
            new PrintWriter(out),
            new PrintWriter(err),
            repository.resolve("web"),
            environment,
            false,
            "api-snapshot");
    int status = new Main(shell).run(args);
    return new Run(
        status,
        out.toString().replace(System.lineSeparator(), "\n"),
        err.toString().replace(System.lineSeparator(), "\n"));
  }
}
