package dev.apisnapshot.internal.commands.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.Archives;
import dev.apisnapshot.Project;
import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.registry.StandInRegistry;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.DiffResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegistryDiffTest {
  @TempDir Path root;
  private Project project;
  private StandInRegistry registry;

  @BeforeEach
  void start() throws IOException {
    project = new Project(root);
    registry = new StandInRegistry();
    project.write(".npmrc", "fetch-retries=0\nregistry=" + registry.address());
  }

  @AfterEach
  void stop() {
    registry.close();
  }

  private static Map<String, String> files(String name, String version, String script) {
    return Map.of(
        "package.json",
        "{\"name\": \"%s\", \"version\": \"%s\", \"type\": \"module\", \"exports\": \"./index.js\"}"
            .formatted(name, version),
        "index.js",
        script);
  }

  private void publish(String name, String version, String script) throws IOException {
    registry.publish(
        name, version, Archives.tarball(Archives.in("package/", files(name, version, script))));
  }

  private void write(String folder, String name, String script) {
    files(name, "1.1.0", script).forEach((file, text) -> project.write(folder + "/" + file, text));
  }

  private Options.Builder options() {
    return project.options().hostEnvironment(Map.of("HOME", project.path("home").toString()));
  }

  private DiffResult diff(String from, String to) {
    return ApiSnapshots.diff(from, to, options().build());
  }

  @ParameterizedTest
  @ValueSource(strings = {"npm:@acme/demo@1.0.0", "npm:@acme/demo", "npm:", "npm:@^1"})
  void findsABreakSinceTheRelease(String from) throws IOException {
    publish("@acme/demo", "1.0.0", "export const a = 1, b = 2;");
    write("pkg", "@acme/demo", "export const a = 1;");

    DiffResult result = diff(from, "pkg");

    assertThat(result.errors()).isEmpty();
    assertThat(result.bump()).isEqualTo(Bump.MAJOR);
    assertThat(result.text()).contains("from npm:@acme/demo@1.0.0 to pkg");
    assertThat(result.checkVersion().message()).contains("from 1.0.0 to 1.1.0", "needs 2.0.0");
  }

  @Test
  void comparesTwoReleasesWithoutAPackageAtHand() throws IOException {
    publish("demo", "1.0.0", "export const a = 1;");
    publish("demo", "1.1.0", "export const a = 1, b = 2;");

    DiffResult result = diff("npm:demo@1.0.0", "npm:@latest");

    assertThat(result.errors()).isEmpty();
    assertThat(result.bump()).isEqualTo(Bump.MINOR);
  }

  @Test
  void aPackageThatWasNeverPublishedPassesOnlyAsTheOldSide() {
    write("pkg", "demo", "export const a = 1;");

    DiffResult first = diff("npm:", "pkg");

    assertThat(first.errors()).isEmpty();
    assertThat(first.text()).contains("`demo` was never published");
    assertThat(first.checkVersion().passed()).isTrue();
    assertThat(diff("pkg", "npm:").errors()).singleElement().asString().contains("never published");
  }

  @Test
  void aMissingVersionIsAnError() throws IOException {
    publish("demo", "1.0.0", "");
    write("pkg", "demo", "");

    assertThat(diff("npm:@0.9.0", "pkg").errors())
        .singleElement()
        .asString()
        .contains("not found", "0.9.0");
  }

  @Test
  void aReleaseImportsWhatTheOtherSideOrTheWorkingFolderHas() throws IOException {
    publish("demo", "1.0.0", "export * from 'kept'; export * from 'dropped';");
    write("pkg", "demo", "export * from 'kept'; export const b = 2;");
    write("pkg/node_modules/kept", "kept", "export * from 'inner';");
    write("pkg/node_modules/inner", "inner", "export const a = 1;");
    assertThat(diff("npm:", "pkg").errors())
        .singleElement()
        .asString()
        .contains("npm:demo@1.0.0", "Install 'dropped'");

    write("node_modules/dropped", "dropped", "export const b = 2;");
    DiffResult result = diff("npm:", "pkg");

    assertThat(result.errors()).isEmpty();
    assertThat(result.changes()).isEmpty();
  }

  @Test
  void eachMemberOfAWorkspaceIsComparedWithItsOwnRelease() throws IOException {
    project.write("package.json", "{\"private\": true, \"workspaces\": [\"packages/*\"]}");
    publish("a", "1.0.0", "export * from 'b'; export const gone = 1;");
    write("packages/a", "a", "export * from 'b';");
    write("packages/b", "b", "export const kept = 1;");

    List<DiffResult> results =
        ApiSnapshots.diffAll(
                DiffOptions.from("npm:"), options().packages(root).workspace(true).build())
            .packages();

    assertThat(results).flatMap(DiffResult::errors).isEmpty();
    assertThat(results).extracting(DiffResult::name).containsExactly("a", "b");
    assertThat(results.get(0).changes()).singleElement().asString().contains("gone");
    assertThat(results.get(1).text()).contains("`b` was never published");
  }

  @Test
  void aNameOnTheRegistryPicksTheMemberOfAWorkspaceAndErrorsKeepItsName() throws IOException {
    project.write("package.json", "{\"private\": true, \"workspaces\": [\"packages/*\"]}");
    publish("a", "1.0.0", "export const kept = 1, gone = 1;");
    write("packages/a", "a", "export const kept = 1;");
    write("packages/b", "b", "export const kept = 1;");
    Options workspace = options().packages(root).workspace(true).build();

    assertThat(ApiSnapshots.diffAll(DiffOptions.from("npm:a@1.0.0"), workspace).packages())
        .singleElement()
        .asString()
        .contains("gone was removed");
    DiffResult failed =
        ApiSnapshots.diffAll(DiffOptions.from("npm:@9.0.0"), workspace).packages().get(0);
    assertThat(failed.errors()).hasSize(1);
    assertThat(failed.name()).isEqualTo("a");
  }

  @Test
  void otherSidesAskNoRegistry() {
    write("pkg", "demo", "export const a = 1;");

    assertThat(diff("pkg", "pkg").errors()).isEmpty();
    assertThat(diff("demo", "pkg").errors()).hasSize(1);
    assertThat(registry.wasAsked()).isFalse();
  }
}
