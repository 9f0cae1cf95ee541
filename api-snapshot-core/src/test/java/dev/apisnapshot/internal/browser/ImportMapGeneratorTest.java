package dev.apisnapshot.internal.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.Project;
import dev.apisnapshot.result.GeneratedImportMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportMapGeneratorTest {
  private Project project;

  @BeforeEach
  void createPackage(@TempDir Path root) {
    project = new Project(root);
    project.exports("'./index.js'");
  }

  @Test
  void mapsTheBrowserEntriesAndWhatTheyImport() {
    project.exports(
        "{ '.': { 'browser': './web.js', 'default': './node.js' }, './icons/*': './svg/*.js' }");
    project.write("pkg/node.js", "import 'node:fs'");
    project.write(
        "pkg/web.js", "export * from 'a'; import(`b`); // import 'comment'\n Array.from('c')");
    project.write("pkg/svg/big star.js", "import '../web.js'; import 'https://cdn.test/x.js'");
    install("pkg/node_modules/a", "export {}");
    install("pkg/node_modules/b", "export {}");

    assertThat(generate("/demo").json())
        .isEqualTo(
            """
            {
              "imports": {
                "a": "/demo/node_modules/a/index.js",
                "b": "/demo/node_modules/b/index.js",
                "demo": "/demo/web.js",
                "demo/icons/big star": "/demo/svg/big%20star.js"
              }
            }
            """);
  }

  @Test
  void scopesGiveEachPackageItsVersion() {
    project.write("pkg/index.js", "import 'old'; import 'lib'; import 'fresh'");
    install("node_modules/lib", "");
    install("node_modules/fresh", "import 'lib'");
    install("node_modules/old", "import 'lib'; import 'inner'");
    install("node_modules/old/node_modules/lib", "");
    install("node_modules/old/node_modules/inner", "import 'lib'");

    GeneratedImportMap map = generate("/pkg/");

    assertThat(map.imports()).containsEntry("lib", "/node_modules/lib/index.js");
    assertThat(map.scopes())
        .containsExactly(
            entry(
                "/node_modules/old/",
                Map.of("lib", "/node_modules/old/node_modules/lib/index.js")));
  }

  @Test
  void whatOnlyBundlersResolveIsMappedToo() {
    project.write(
        "pkg/package.json",
        """
        { "name": "demo", "module": "index.js", "imports": { "#log": "./log.js" },
          "browser": { "./io.js": "./io-web.js", "fs": false } }
        """);
    project.write("pkg/index.js", "import '#log'; import './log'; import './io.js'; import 'fs'");
    List.of("log", "io", "io-web").forEach(name -> project.write("pkg/" + name + ".js", ""));

    GeneratedImportMap map = generate("/");

    assertThat(map.imports())
        .containsOnly(
            entry("demo", "/index.js"),
            entry("/log", "/log.js"),
            entry("/io.js", "/io-web.js"),
            entry("fs", "data:text/javascript,export%20default%20{}"));
    assertThat(map.scopes()).containsExactly(entry("/", Map.of("#log", "/log.js")));
  }

  @ParameterizedTest
  @CsvSource({
    "https://cdn.test/v1/demo, https://cdn.test/v1/node_modules/a/index.js",
    "//cdn.test/demo/, //cdn.test/node_modules/a/index.js",
    "js/demo, ./js/node_modules/a/index.js",
    "., ../node_modules/a/index.js",
    "../, ../../node_modules/a/index.js"
  })
  void aHoistedDependencyIsFoundFromTheBase(String base, String address) {
    project.write("pkg/index.js", "import 'a'");
    install("node_modules/a", "");

    assertThat(generate(base).imports()).containsEntry("a", address);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkedPackageFindsTheDependenciesBesideItsTarget() throws IOException {
    install("node_modules/.store/a", "import 'b'");
    install("node_modules/.store/node_modules/b", "");
    Path link = Files.createSymbolicLink(project.path("node_modules/a"), Path.of(".store/a"));

    assertThat(
            ApiSnapshots.importMap(project.options().packages(link).build(), "/node_modules/a/")
                .imports())
        .containsOnly(
            entry("a", "/node_modules/a/index.js"),
            entry("b", "/node_modules/.store/node_modules/b/index.js"));
  }

  @Test
  void aBaseWithNoRoomForDependenciesIsRefused() {
    project.write("pkg/index.js", "import 'a'");
    install("node_modules/a", "");

    assertThatThrownBy(() -> generate("/"))
        .hasMessageContainingAll(
            "../node_modules/a/index.js: this file would lie above", "such as /pkg/.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/a?v=1", "https://a b/", "mailto:me"})
  void aBaseMustBeTheUrlOfAFolder(String base) {
    assertThatThrownBy(() -> generate(base)).hasMessageStartingWith("The base cannot be");
  }

  @Test
  void aMissingDependencyIsAnErrorUnlessItIsExternal() {
    project.write("pkg/index.js", "\nimport 'react'");

    assertThatThrownBy(() -> generate("/"))
        .hasMessageStartingWith("index.js:2:8: Cannot find package 'react'");
    assertThat(
            ApiSnapshots.importMap(project.options().external(List.of("react")).build(), "/")
                .imports())
        .containsOnlyKeys("demo");
  }

  @Test
  void whatNoMapCanMendIsAWarning() {
    project.exports("{ '.': './index.js', './old': './old.cjs' }");
    project.write(
        "pkg/index.js", "import 'umd'; import 'node:fs'; import './lib/'; import('optional')");
    project.write("pkg/old.cjs", "exports.a = 1");
    project.write("pkg/lib/index.js", "export const mode = process.env.NODE_ENV");
    install("pkg/node_modules/umd", "module.exports = 1");

    GeneratedImportMap map = generate("/");

    assertThat(map.imports()).containsOnlyKeys("demo", "umd");
    assertThat(map.warnings())
        .extracting(warning -> warning.message().lines().findFirst().orElseThrow())
        .containsExactly(
            "old.cjs: this entry is left out: it is CommonJS, which browsers cannot import",
            "index.js:1:8: 'umd' leads to node_modules/umd/index.js, which is CommonJS and exports nothing in a browser",
            "index.js:1:22: 'node:fs' is a module of Node.js, which browsers lack",
            "index.js:1:40: an import map cannot lead from the folder './lib/' to a file",
            "index.js:1:57: Cannot find package 'optional'",
            "lib/index.js: this file reads process.env, which bundlers supply and browsers lack");
  }

  @Test
  void aPackageWithoutAnEsModuleIsAnError() {
    project.write("pkg/index.js", "module.exports = 1");

    assertThatThrownBy(() -> generate("/"))
        .hasMessageStartingWith("`demo` has no entry that is an ES module");
  }

  @Test
  void theTextCannotEndItsScriptElement() {
    project.exports("{ './</script>': './index.js' }");
    project.write("pkg/index.js", "");

    assertThat(generate("/").json()).contains("\"demo/\\u003C/script>\"");
  }

  private void install(String folder, String source) {
    project.write(folder + "/package.json", "{ \"main\": \"index.js\" }");
    project.write(folder + "/index.js", source);
  }

  private GeneratedImportMap generate(String base) {
    return ApiSnapshots.importMap(project.options().build(), base);
  }
}
