package dev.apisnapshot.internal.resolve.importmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.Archives;
import dev.apisnapshot.Project;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.GeneratedImportMap;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportMapOptionTest {
  private static final String WEBJARS = "META-INF/resources/webjars/";

  private Project project;
  private Options.Builder options;

  @BeforeEach
  void createPackage(@TempDir Path root) {
    project = new Project(root);
    project.exports("'./index.js'");
    options = project.options().set("importMap", "web/map.json");
  }

  @Test
  void theMapsFolderIsTheRootOfTheSite() {
    project.write(
        "web/index.html",
        "<script type=importmap>{ \"imports\": { \"lib/\": \"/js/v1/\" } }</script>");
    project.write("web/js/v1/a b.js", "export * from '../shared.js?v=2'; export const a = 1");
    project.write("web/js/shared.js", "export function shared() {}");
    project.write("pkg/index.js", "export const { a, shared } = await import('lib/a b.js')");
    options.set("importMap", "web/index.html");

    assertThat(snapshot()).contains("function shared()", "var a /* number */");
  }

  @Test
  void scopesFollowTheUrlByWhichAFileWasReached() {
    map(
        """
        { 'imports': { 'dep': '/new.js', 'old': 'https://cdn.test/old@1/+esm', '/app/tax.js': '/app/tax-5f2.js' },
          'scopes': { 'https://cdn.test/': { 'dep': '/old.js' }, '/app/': { 'own': '/new.js' } } }
        """);
    project.write("web/new.js", "export const fresh = 1");
    project.write("web/old.js", "export const stale = 1");
    project.write("vendor/old@1/+esm", "export * from 'dep'");
    project.write("pkg/tax-5f2.js", "export const hashed = 1");
    project.write(
        "pkg/index.js",
        "export { fresh } from 'own'; export * from 'old'; export * from './tax.js'");
    options.set("importMapRoots", "https://cdn.test/=vendor, /app/=pkg");

    assertThat(snapshot()).contains("var fresh", "var stale", "var hashed");
  }

  @Test
  void aMapInsideARootHasTheUrlOfItsPlace() {
    map("{ 'imports': { 'dep': '../lib/dep.js' } }");
    project.write("lib/package.json", "{ \"type\": \"commonjs\" }");
    project.write("lib/dep.js", "export const stillAModule = 1");
    project.write("pkg/index.js", "export * from 'dep'");
    options.set("importMapRoots", "/=.");

    assertThat(snapshot()).contains("var stillAModule");
  }

  @Test
  void theMapComesBeforeNodeModulesAndNeedsNoFileForSomeUrls() {
    map(
        "{ 'imports': { 'a': 'data:text/javascript,export const inline = 1', 'b': 'https://cdn.test/b.js' } }");
    project.write("pkg/node_modules/a/index.js", "export const hidden = 1");
    project.write("pkg/node_modules/c/index.js", "export const installed = 1");
    project.write("pkg/index.js", "export * from 'a'; import b from 'b'; export * from 'c'");
    options.set("external", "https://cdn.test/*");

    assertThat(snapshot()).contains("var inline", "var installed").doesNotContain("hidden");
  }

  @ParameterizedTest
  @CsvSource({"/webjars/a/1.0.0/index.js", "/webjars/a/index.js"})
  void webJarsAreServedFromTheClassPath(String address) throws IOException {
    jar(
        "a.jar",
        WEBJARS + "a/1.0.0/",
        Map.of(
            "index.js",
            "export * from './more.js'",
            "more.js",
            "export * from '/_static/b/2.0.0/b.js'"));
    jar("b.jar", "META-INF/resources/_static/b/2.0.0/", Map.of("b.js", "export const fromB = 1"));
    map("{ 'imports': { 'dep': '" + address + "' } }");
    project.write("pkg/index.js", "export * from 'dep'");
    options.set("classPath", "a.jar, b.jar");

    assertThat(snapshot()).contains("var fromB");
  }

  @Test
  void aMapOnTheClassPathServesItsFolderInEveryJar() throws IOException {
    project.write("classes/static/map.json", "{ \"imports\": { \"dep\": \"./js/dep.js\" } }");
    jar("ui.jar", "static/js/", Map.of("dep.js", "export const packed = 1"));
    project.write("pkg/index.js", "export * from 'dep'");
    options.set("importMap", "classpath:static/map.json").set("classPath", "classes, ui.jar");

    assertThat(snapshot()).contains("var packed");
  }

  @Test
  void theMapGeneratedForAWebJarLoadsIt() throws IOException {
    jar(
        "a.jar",
        WEBJARS + "a/1.0.0/",
        Map.of("package.json", "{\"name\": \"a\"}", "index.js", "export * from 'b'"));
    jar(
        "b.jar",
        WEBJARS + "b/2.0.0/",
        Map.of("package.json", "{\"name\": \"b\"}", "index.js", "export const b = 1"));
    options.set("classPath", "a.jar, b.jar").set("packages", "classpath:a");

    GeneratedImportMap map = ApiSnapshots.importMap(options.build(), "/shop/webjars/a/1.0.0/");
    project.write("web/map.json", map.json());
    options.set("importMapRoots", "/shop/=classpath:META-INF/resources");

    assertThat(map.imports()).containsEntry("b", "/shop/webjars/b/2.0.0/index.js");
    assertThat(snapshot()).contains("var b /* number */");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cdn                | no local folder is given for https://cdn.test/x.js, and nothing is fetched (mapped by "cdn" in ../web/map.json:1)
          gone               | there is no file for /gone.js in
          jar                | there is no file for /webjars/a/9.9.9/index.js in META-INF/resources/webjars on the class path
          blocked            | it is blocked by the null or invalid address of "blocked" in ../web/map.json:2
          lib/../secret.js   | it leads to no URL below the address of "lib/"
          /..%2Fsecret.js    | there is no file for /..%2Fsecret.js
          unknown            | Add it to the import map, install 'unknown', or
          """)
  void anImportThatLeadsNowhereIsAnError(String specifier, String message) throws IOException {
    jar("a.jar", WEBJARS + "a/1.0.0/", Map.of("index.js", ""));
    map(
        """
        { 'imports': { 'cdn': 'https://cdn.test/x.js', 'gone': '/gone.js', 'jar': '/webjars/a/9.9.9/index.js',
                       'blocked': null, 'lib/': '/lib/' } }
        """);
    project.write("secret.js", "");
    project.write("pkg/node_modules/blocked/index.js", "");
    project.write("pkg/index.js", "\nimport '" + specifier + "'");
    options.set("classPath", "a.jar");

    assertThatThrownBy(this::snapshot)
        .hasMessageStartingWith("index.js:2:8:")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "importMap, none.json, none.json: there is no such file",
    "importMapRoots, lib/=web, Start the URL with a slash or a scheme",
    "importMapRoots, /lib/=unbuilt, unbuilt. Build it"
  })
  void aWrongOptionIsAnError(String option, String value, String message) {
    map("{}");
    project.write("pkg/index.js", "export {}");
    options.set(option, value);

    assertThatThrownBy(this::snapshot).hasMessageContaining(message);
  }

  @Test
  void aDroppedEntryIsAWarningAndABrokenMapAnError() {
    project.write("pkg/index.js", "export {}");
    map("{ 'imports': { 'a': 'a.js' } }");
    PackageResult warned = ApiSnapshots.check(options.build()).packages().get(0);
    map("{ 'imports': [] }");
    PackageResult broken = ApiSnapshots.check(options.build()).packages().get(0);

    assertThat(warned.status()).isEqualTo(Status.WRITTEN);
    assertThat(warned.warnings())
        .singleElement()
        .asString()
        .startsWith("../web/map.json:1: the address of \"a\" is dropped");
    assertThat(broken.errors())
        .singleElement()
        .asString()
        .startsWith("../web/map.json:1: \"imports\" must be a JSON object");
  }

  /** Single quotes stand for double. */
  private void map(String json) {
    project.write("web/map.json", json.replace('\'', '"'));
  }

  private void jar(String name, String folder, Map<String, String> files) throws IOException {
    Files.write(project.path(name), Archives.jar(Archives.in(folder, files)));
  }

  private String snapshot() {
    return ApiSnapshots.generate(options.build()).get(".").runtime().orElseThrow();
  }
}
