package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.PackageResult;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AbsentDependenciesTest {
  private Project project;

  @BeforeEach
  void createPackage(@TempDir Path root) {
    project = new Project(root);
    project.write(
        "pkg/package.json",
        """
        { "name": "demo", "exports": { ".": "./index.js", "./other": "./other.mjs" },
          "peerDependencies": { "driver": "1", "colors": "1", "needed": "1" },
          "peerDependenciesMeta": { "driver": { "optional": true }, "colors": { "optional": true } } }
        """);
    project.write("pkg/index.js", "exports.a = 1");
    project.write("pkg/other.mjs", "export const b = 1");
  }

  @Test
  void anOptionalPeerGetsAStandInAndOneWarning() {
    project.write(
        "pkg/index.js", "exports.Pool = class extends require('driver').Pool { end() {} }");
    project.write(
        "pkg/other.mjs", "import { open } from 'driver/sub'; export const run = () => open()");
    PackageResult result = project.update();
    assertThat(result.errors()).isEmpty();
    assertThat(project.read("out/index.snapshot.js")).contains("class Pool", "end()");
    assertThat(result.warningMessages())
        .singleElement()
        .asString()
        .contains("optional peer dependency 'driver'");
    assertThat(project.check().warningMessages()).isEqualTo(result.warningMessages());
  }

  @Test
  void aPeerThatAScriptDoesWithoutStaysAbsent() {
    project.write(
        "pkg/index.js",
        """
        try { require('colors'); exports.colored = true } catch { exports.plain = true }
        try { require('driver') } catch { throw new Error('Please install the driver') }
        """);
    assertThat(project.update().errors()).isEmpty();
    assertThat(project.read("out/index.snapshot.js")).contains("plain").doesNotContain("colored");
  }

  @Test
  void aPeerThatIsNotOptionalIsAnError() {
    project.write("pkg/index.js", "require('driver'); require('needed')");
    assertThat(onlyError().message()).contains("Cannot find module 'needed'", "Install 'needed'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export * from 'driver'",
        "module.exports = require('driver')",
        "for (const k in require('driver').codes) if (/^E_/.test(k)) exports[k] = 1",
        "import * as all from 'driver'; export default Object.keys(all).filter(k => k[0] === 'E')",
        "for (const k of require('driver').names) exports[k] = 1",
        "module.exports = { ...require('driver') }"
      })
  void namesThatOnlyThePeerKnowsAreAnError(String source) {
    project.write("pkg/index.js", source);
    assertThat(onlyError().message())
        .contains("come from the optional peer 'driver'", "Install it");
  }

  @Test
  void theExternalOptionGoesWithoutTheNames() {
    project.write(
        "pkg/index.js",
        "exports.a = 1; for (const k in require('needed')) if (/^E_/.test(k)) exports[k] = 1");

    assertThat(project.check(options -> options.update(true).set("external", "needed")).errors())
        .isEmpty();
    assertThat(project.read("out/index.snapshot.js")).contains("export var a ");
  }

  @Test
  void anExternalValueCanBeConverted() {
    project.write(
        "pkg/index.js",
        """
        const { key, Level } = require('needed')
        exports['text' + key.toString('hex')] = Level.valueOf().INFO.ordinal()
        """);
    assertThat(project.check(options -> options.update(true).set("external", "needed")).errors())
        .isEmpty();
    assertThat(project.read("out/index.snapshot.js")).contains("export function text()");
  }

  @ParameterizedTest
  @ValueSource(strings = {"needed", "driver"})
  void plugAndPlayIsNotToldToInstall(String name) {
    project.write(".pnp.cjs", "");
    project.write("pkg/index.js", "require('" + name + "')");
    assertThat(onlyError().remedy())
        .contains("Yarn Plug'n'Play", ".pnp.cjs", "nodeLinker: node-modules", "`external`")
        .doesNotContain("Install");
  }

  private Diagnostic onlyError() {
    PackageResult result = project.update();
    assertThat(result.errors()).hasSize(1);
    return result.errors().get(0);
  }
}
