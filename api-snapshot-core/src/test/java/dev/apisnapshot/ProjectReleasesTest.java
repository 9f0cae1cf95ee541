package dev.apisnapshot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.config.ArtifactCoordinates;
import dev.apisnapshot.config.ArtifactRepositories;
import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.FetchedArtifact;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.DiffOutput;
import dev.apisnapshot.result.OutputFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectReleasesTest {
  private static final String MANIFEST = "{ \"name\": \"web\", \"version\": \"9.9.9\" }";
  private static final String RELEASED = "exports.greet = exports.wave = 1";

  @TempDir Path project;

  private record Listed(List<String> versions) implements ArtifactRepositories {
    @Override
    public List<String> versionsOf(ArtifactCoordinates range) throws IOException {
      if (versions.contains("unreachable")) {
        throw new IOException("connection refused");
      }
      return versions;
    }

    @Override
    public Optional<Path> fetch(ArtifactCoordinates exact) {
      return Optional.of(Path.of("web.jar")).filter(file -> versions.contains(exact.version()));
    }
  }

  private static ProjectReleases at(String version) {
    return new ProjectReleases(coordinates("com.acme:web:" + version));
  }

  private static ArtifactCoordinates coordinates(String text) {
    return ArtifactCoordinates.parse(text).orElseThrow();
  }

  private static Optional<FetchedArtifact> fetch(String own, String wanted, String published) {
    return at(own).fetch(coordinates(wanted), new Listed(List.of(published.split(" "))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          com.acme:web:1.0               | com.acme:web:1.0
          com.acme:web:zip:js:[1.0,2.0)  | com.acme:web:zip:js:[1.0,2.0)
          com.acme:web:tar.gz:1.+        | com.acme:web:tar.gz:1.+
          com.acme:web:1.0:js@zip        | com.acme:web:zip:js:1.0
          com.acme:web:latest.release    | com.acme:web:RELEASE
          """)
  void coordinatesAreReadAsMavenAndGradleWriteThem(String text, String shortest) {
    assertThat(coordinates(text)).hasToString(shortest);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"git:v1:api", "npm:web@1.0", "v1.0:api", "C:web:1", "last-release", "a/b"})
  void otherSidesAreNoCoordinates(String text) {
    assertThat(ArtifactCoordinates.parse(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1.11.0-SNAPSHOT, 1.9.0 1.10.0 1.11.0-SNAPSHOT, 1.10.0",
    "1.10.0, 1.9.0 1.10.0, 1.10.0",
    "1.0-SNAPSHOT, 0.9 1.0, 1.0",
    "1.4.2, 1.4.1 1.5.0 2.0.0, 1.4.1",
    "2.0.0, 1.4.0 2.0.0-rc1, 1.4.0",
    "1.0.0, 1.0.0-RC10 1.0.0-RC9, 1.0.0-RC10",
    "1.0.1, 1.0.0-1 1.0.0, 1.0.0-1",
    "1.1.0.Final, 1.0.0.Final 1.1.0.CR1, 1.0.0.Final",
    "0.0.0-SNAPSHOT, 1.0.0 2.0.0, 2.0.0",
    "main-SNAPSHOT, 1.0.0 2.0.0 nightly, 2.0.0"
  })
  void theLatestReleaseIsTheOneThatTheProjectFollows(String own, String published, String latest) {
    assertThat(fetch(own, "com.acme:web:RELEASE", published))
        .map(FetchedArtifact::version)
        .contains(latest);
  }

  @Test
  void theProjectsVersionLimitsNeitherARangeNorAnotherModule() {
    for (String wanted : List.of("com.acme:web:[1,)", "org.other:lib:RELEASE")) {
      assertThat(fetch("1.0.1", wanted, "1.0.0 2.0.0").orElseThrow().version()).isEqualTo("2.0.0");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "com.acme:web:RELEASE, unreachable, could not be asked: connection refused",
    "com.acme:web:RELEASE, nightly, as in com.acme:web:nightly",
    "com.acme:wbe:RELEASE, 1.0-SNAPSHOT, no such release",
    "com.acme:web:1.+, 1.0-SNAPSHOT, no such release",
    "com.acme:web:1.1, 1.0, no such file"
  })
  void whatIsNotFoundIsAnError(String wanted, String published, String message) {
    assertThatThrownBy(() -> fetch("2.0", wanted, published)).hasMessageContaining(message);
  }

  @Test
  void aProjectThatWasNeverPublishedPasses() throws IOException {
    assertThat(fetch("1.0", "com.acme:web:RELEASE", "1.0-SNAPSHOT")).isEmpty();

    DiffOutput output = gate(at("1.0").fromNoRelease(), build(true));

    assertThat(output.passed()).isTrue();
    assertThat(output.report()).contains("no release of com.acme:web");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "package/",
        "static/js/",
        "META-INF/resources/",
        "META-INF/resources/webjars/web/1.0/"
      })
  void thePackageIsFoundByItsNameOrElseByItsEntries(String folder) throws IOException {
    FetchedArtifact nameless = release(Map.of(folder + "index.js", RELEASED, "other/a.js", ""));
    Options entries = build(false);
    assertThat(gate(at("1.1-SNAPSHOT").from(nameless, entries), entries).failureMessage())
        .contains("from 1.0.0 to 1.1.0, but a major change needs 2.0.0");

    FetchedArtifact named =
        release(
            Map.of(
                folder + "index.js",
                RELEASED,
                folder + "package.json",
                MANIFEST,
                "vendor/package.json",
                "{ \"name\": \"vendor\" }"));
    Options options = build(true);
    DiffOutput output = gate(at("2.0-SNAPSHOT").from(named, options), options);
    assertThat(output.report()).contains("from com.acme:web:1.0 to", "wave was removed");
    assertThat(output.failureMessage()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"admin, web", "lib/0.9, lib/1.0", "lib/parts, lib"})
  void ofTwoFoldersWithTheEntriesTheLikelierIsTaken(String other, String own) throws IOException {
    FetchedArtifact artifact =
        release(Map.of(other + "/index.js", "", own + "/index.js", RELEASED));
    Options options = build(false);

    assertThat(gate(at("2.0").from(artifact, options), options).report())
        .contains("wave was removed");
  }

  @ParameterizedTest
  @CsvSource({"default/manifest, is a klib", "META-INF/MANIFEST.MF, holds no JavaScript"})
  void anArtifactWithoutScriptsSaysWhatToUseInstead(String file, String cause) throws IOException {
    FetchedArtifact artifact = release(Map.of(file, ""));
    Options options = build(true);

    assertThatThrownBy(() -> at("2.0").from(artifact, options))
        .hasMessageContainingAll("com.acme:web:1.0", cause, "last-release", "npm:");
  }

  @Test
  void anArtifactIsNotComparedWithOnlyTheFirstOfSeveralPackages() throws IOException {
    FetchedArtifact artifact = release(Map.of("index.js", RELEASED));
    Options two = build(true).toBuilder().packages(project.resolve("web"), project).build();

    assertThatThrownBy(() -> at("2.0").from(artifact, two)).hasMessageContaining("options name 2");
  }

  @Test
  void aReleaseImportsWhatTheProjectsPackageWould() throws IOException {
    Options options = build(true);
    Path words = Files.createDirectories(project.resolve("web/node_modules/words"));
    Files.writeString(words.resolve("index.js"), RELEASED);
    FetchedArtifact artifact =
        release(Map.of("package.json", MANIFEST, "index.js", "module.exports = require('words')"));

    DiffOutput output = gate(at("2.0").from(artifact, options), options);

    assertThat(output.failureMessage()).isEmpty();
    assertThat(output.report()).contains("wave was removed");
  }

  private static DiffOutput gate(DiffOptions sides, Options options) {
    return ApiSnapshots.diffAll(sides, options).output(OutputFormat.TEXT, true);
  }

  private Options build(boolean withManifest) throws IOException {
    Path web = Files.createDirectories(project.resolve("web"));
    Files.writeString(web.resolve("index.js"), "exports.greet = 1");
    Options.Builder options = Options.builder().cwd(project).packages(web);
    if (withManifest) {
      Files.writeString(web.resolve("package.json"), MANIFEST);
      return options.build();
    }
    return options.entries(Map.of(".", "index.js")).build();
  }

  private FetchedArtifact release(Map<String, String> files) throws IOException {
    Path jar = project.resolve("web-1.0.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return new FetchedArtifact("com.acme:web:1.0", "1.0", jar);
  }
}
