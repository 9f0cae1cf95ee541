package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.ExportManifest;
import dev.apisnapshot.result.SnapshotResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportManifestTest {
  private Project project;

  @BeforeEach
  void createPackage(@TempDir Path folder) {
    project = new Project(folder);
    project.exports(
        "{ './old': { 'require': './dist/old.cjs' }, '.': './dist/index.js', './a.css': './a.css' }, 'version': '1.0'");
    project.write("pkg/dist/package.json", "{ \"type\": \"module\" }");
    project.write(
        "pkg/dist/index.js",
        "export const n = 1, none = null; export class A {} export { n as 'true' }");
    project.write("pkg/dist/old.cjs", "module.exports = Object.assign(() => {}, { id: 1n })");
  }

  private SnapshotResult check(Options.Builder options, String file) {
    return ApiSnapshots.checkManifest(options.build(), Path.of(file));
  }

  @Test
  void anyPathInsideThePackageGivesItsSortedExports() {
    ExportManifest manifest =
        ApiSnapshots.manifest(project.options().packages(Path.of("pkg/dist/index.js")).build());

    assertThat(manifest.yaml())
        .isEqualTo(
            """
        package:
          name: demo
          version: '1.0'
        importMode: dist
        exports:
          .:
            A: function
            n: number
            none: object
            'true': number
          ./old:
            id: bigint
            module.exports: function
        """);
    assertThat(manifest.json()).startsWith("{\n  \"package\": {\n    \"name\": \"demo\",\n");
  }

  @Test
  void anEntryThatCannotBeLoadedIsAnErrorAndNoShorterManifest() {
    project.write("pkg/dist/old.cjs", "throw new Error('boom')");
    assertThatThrownBy(() -> ApiSnapshots.manifest(project.options().build()))
        .hasMessageContaining("dist/old.cjs:1");

    project.delete("pkg/dist/old.cjs");
    assertThatThrownBy(() -> ApiSnapshots.manifest(project.options().build()))
        .hasMessageContaining("was it built?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"out/exports.json", "out/exports.yaml"})
  void theFileFollowsTheRulesOfASnapshot(String file) {
    assertThat(check(project.options().hostEnvironment(Map.of("CI", "1")), file).status())
        .isEqualTo(Status.DRIFT);
    assertThat(project.snapshots()).isEmpty();
    assertThat(check(project.options(), file).status()).isEqualTo(Status.WRITTEN);
    project.edit(file, text -> text.replace("\n", "\r\n\r\n"));
    project.edit("pkg/package.json", text -> text.replace("1.0", "2.0"));
    assertThat(check(project.options(), file).status()).isEqualTo(Status.MATCH);

    Map<String, String> stored = project.snapshots();
    project.edit("pkg/dist/index.js", text -> text.replace("none = null", "none = ''"));

    assertThat(check(project.options(), file).changes())
        .singleElement()
        .hasToString("major: `none` changed from object to string");
    assertThat(check(project.options().update(true).guardBreaking(true), file).passed()).isFalse();
    assertThat(project.snapshots()).isEqualTo(stored);
    assertThat(check(project.options().update(true), file).status()).isEqualTo(Status.WRITTEN);
    assertThat(check(project.options(), file).status()).isEqualTo(Status.MATCH);
  }

  @Test
  void anUpdateMendsADamagedFileButReplacesNoOtherKind() {
    project.write("exports.json", "<<<<<<< HEAD");
    assertThatThrownBy(() -> check(project.options(), "exports.json"))
        .hasMessageContaining("cannot be read as JSON");
    assertThat(check(project.options().update(true), "exports.json").status())
        .isEqualTo(Status.WRITTEN);

    assertThatThrownBy(() -> check(project.options().update(true), "pkg/package.json"))
        .hasMessageContaining("does not map subpaths");
  }
}
