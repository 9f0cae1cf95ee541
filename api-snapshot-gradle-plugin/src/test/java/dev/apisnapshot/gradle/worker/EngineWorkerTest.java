package dev.apisnapshot.gradle.worker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.gradle.bridge.ModuleRepositories;
import dev.apisnapshot.gradle.bridge.Reply;
import dev.apisnapshot.gradle.bridge.TaskRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All that needs no Gradle. scripts/checks/check-gradle.sh runs real builds. */
class EngineWorkerTest {
  private final EngineWorker worker = new EngineWorker();
  private final Map<String, Object> scripted = new HashMap<>();
  private final Map<String, String> properties = new HashMap<>();
  private final Map<String, List<Path>> conventions = new HashMap<>();

  @TempDir Path project;

  @BeforeEach
  void writePackage() throws IOException {
    write(
        "web/package.json", "{ \"name\": \"web\", \"type\": \"module\", \"main\": \"index.js\" }");
    write("web/index.js", "export * from 'words'");
    write("node_modules/words/package.json", "{ \"type\": \"module\", \"main\": \"index.js\" }");
    write("node_modules/words/index.js", "export const hello = 1, bye = 2");
    conventions.put("packages", List.of(project.resolve("web")));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(project.resolve(name).getParent());
    Files.writeString(project.resolve(name), text);
  }

  private TaskRequest request() {
    return new TaskRequest(
        project,
        scripted,
        properties,
        conventions,
        List.of(),
        project.resolve("build/reports"),
        "./gradlew :web:apiSnapshotUpdate",
        "./gradlew :web:apiSnapshotCheck",
        line -> {});
  }

  private Options options() {
    return RequestOptions.of(request(), CommandKind.CHECK);
  }

  @Test
  void theScriptWinsOverAPropertyOverTheFileOverAConvention() throws IOException {
    assertThat(options().packages()).containsExactly(project.resolve("web"));
    write("api-snapshot.yaml", "packages: [file]");
    assertThat(options().packages()).containsExactly(project.resolve("file"));
    properties.put("packages", "one,two");
    assertThat(options().packages())
        .containsExactly(project.resolve("one"), project.resolve("two"));
    scripted.put("packages", List.of("with,comma"));
    assertThat(options().packages()).containsExactly(project.resolve("with,comma"));
  }

  @Test
  void aDiffWritesAReportOnlyWhenAskedAndNotOverTheChecks() {
    scripted.put("report", "api.html");
    assertThat(RequestOptions.of(request(), CommandKind.DIFF).report()).isEmpty();
    properties.put("report", "true");
    assertThat(RequestOptions.of(request(), CommandKind.DIFF).report())
        .contains(project.resolve("build/reports/diff.html"));
  }

  @Test
  void theReportGoesToTheBuildFolderUnlessAnotherIsNamed() {
    Path usual = project.resolve("build/reports/report.html");
    assertThat(options().report()).contains(usual);
    properties.put("report", "true");
    assertThat(options().report()).contains(usual);
    properties.put("report", "api.html");
    assertThat(options().report()).contains(project.resolve("api.html"));
    properties.put("report", "false");
    assertThat(options().report()).isEmpty();
  }

  @Test
  void aDocumentIsPrintedOrWrittenAndItsCheckIsNeverSkipped() throws IOException {
    worker.update(request());
    worker.check(request());
    assertThat(worker.proofOfMatch(request())).isPresent();
    properties.put("format", "github");
    assertThat(worker.proofOfMatch(request())).isEmpty();

    write("web/index.js", "export const hello = 1");
    assertThat(worker.check(request()).document()).startsWith("::error file=__snapshots__/web/");

    properties.put("outputFile", "build/api.txt");
    properties.put("failOn", "seldom");
    assertThat(worker.check(request()).document()).isEmpty();
    assertThat(project.resolve("build/api.txt")).content().startsWith("::error").contains("seldom");
  }

  @Test
  void aFailureNamesTheChangeTheCommandAndTheReport() throws IOException {
    worker.check(request());
    write("web/index.js", "export const hello = 1");

    assertThat(worker.check(request()).failure())
        .contains("bye was removed", "./gradlew :web:apiSnapshotUpdate")
        .endsWith("/build/reports/report.html");
    assertThat(worker.update(request()).failure()).isEmpty();
    assertThat(worker.check(request()).failure()).isEmpty();
  }

  @Test
  void theNpmDependenciesOfAKotlinLibraryGetStandIns() throws IOException {
    write(
        "web/package.json",
        """
        { "name": "web", "main": "index.js",
          "devDependencies": { "typescript": "5.9.3" },
          "dependencies": { "ms": "2.1.3", "@js-joda/core": "file:../joda" },
          "peerDependencies": { "react": "*" },
          "optionalDependencies": { "ws": "8" } }
        """);
    write("web/index.js", "const ms = require('ms'); exports.wait = () => ms('1s')");
    assertThat(options().external()).containsExactly("ms", "@js-joda/core", "react", "ws");
    assertThat(worker.check(request()).failure()).isEmpty();

    write("api-snapshot.yaml", "external: [other]");
    assertThat(options().external()).containsExactly("other");

    Files.delete(project.resolve("api-snapshot.yaml"));
    conventions.clear();
    scripted.put("packages", List.of("web"));
    assertThat(worker.check(request()).failure()).contains("Install 'ms'");
  }

  @Test
  void packagesThatTurnOutEmptyAreNotReplacedByTheDefault() {
    scripted.put("packages", List.of());

    assertThat(worker.check(request()).failure()).contains("holds no file");
  }

  @Test
  void askingForAProofWritesNothing() {
    properties.put("report", "false");

    assertThat(worker.proofOfMatch(request())).isEmpty();
    assertThat(project.resolve("__snapshots__")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "web/index.js, export * from \"words\" // another body",
    "node_modules/words/index.js, export const hello = 1",
    "web/node_modules/words/index.js, exports.nearer = 1",
    "web/index.d.ts, export const hello: number",
    "__snapshots__/web/index.snapshot.js, ''",
    "api-snapshot.yaml, 'memberDepth: 2'",
    "api-snapshot.yaml, 'cache: false'",
    "api-snapshot.yaml, 'no: option'"
  })
  void aProofEndsWithAChangeToAnythingThatWasReadOrMissed(String file, String text)
      throws IOException {
    worker.check(request());
    assertThat(worker.proofOfMatch(request())).isPresent();

    write(file, text);

    assertThat(worker.proofOfMatch(request())).isEmpty();
  }

  @Test
  void thereIsNoProofForAnUpdateOrForDriftThatPasses() throws IOException {
    worker.check(request());
    properties.put("update", "");
    assertThat(worker.proofOfMatch(request())).isEmpty();

    properties.clear();
    scripted.put("failOn", "major");
    write("web/index.js", "export * from 'words'; export const more = 1");
    assertThat(worker.check(request()).failure()).isEmpty();
    assertThat(worker.check(request()).warnings())
        .anyMatch(text -> text.contains("more was added"));
    assertThat(worker.proofOfMatch(request())).isEmpty();
  }

  @Test
  void aDiffIsWithTheLatestReleaseUnlessASideIsNamed() {
    assertThat(diff("com.acme:web:zip:js:1.1").failure())
        .startsWith("com.acme:web:zip:js:RELEASE: a repository could not be asked: com.acme:web:+");
    assertThat(diff(":web:jar::unspecified").failure()).contains("has no group");

    properties.put("from", "com.acme:web:tgz:npm:1.0");
    assertThat(diff("com.acme:web:jar::1.1").failure()).contains("com.acme:web:1.0:npm@tgz");
  }

  @Test
  void aDiffFailsOnlyAsItIsAskedTo() throws IOException {
    write("old/package.json", "{ \"name\": \"web\", \"type\": \"module\" }");
    write("old/index.js", "export const hello = 1");
    String own = "com.acme:web:jar::1.0.1-SNAPSHOT";
    properties.putAll(Map.of("from", "old", "failOn", "any"));
    assertThat(diff(own).document()).contains("bye was added");
    assertThat(diff(own).failure()).isEmpty();

    properties.putAll(Map.of("checkVersion", "true", "fromVersion", "1.0.0"));
    assertThat(diff(own).failure()).contains("from 1.0.0 to 1.0.1");
    properties.put("toVersion", "1.1.0");
    assertThat(diff(own).failure()).isEmpty();
    properties.put("diffFailOn", "minor");
    assertThat(diff(own).failure()).isNotEmpty();
  }

  private Reply diff(String own) {
    return worker.diff(
        request(), worker.fetch(own, properties.get("from"), null, new Unreachable()));
  }

  private static final class Unreachable implements ModuleRepositories {
    @Override
    public List<String> versionsOf(String module, String selector) throws IOException {
      throw new IOException(module + ":" + selector);
    }

    @Override
    public Optional<Path> fetch(String notation) throws IOException {
      throw new IOException(notation);
    }
  }
}
