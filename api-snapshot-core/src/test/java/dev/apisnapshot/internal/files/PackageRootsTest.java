package dev.apisnapshot.internal.files;

import static dev.apisnapshot.Archives.in;
import static dev.apisnapshot.Archives.jar;
import static dev.apisnapshot.Archives.tarball;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.Project;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackageRootsTest {
  private static final String WEBJARS = "META-INF/resources/webjars/";
  private static final String MVNPM = "resources/_static/";
  private static final Map<String, String> DEMO =
      Map.of(
          "package.json",
              "{ \"name\": \"@acme/demo\", \"type\": \"module\", \"main\": \"lib/a.js\" }",
          "lib/a.js", "export * from './grüße.js'",
          "lib/grüße.js", "export function greet(name) {}",
          "lib/a.d.ts", "export declare function greet(name: string): void");
  private static final Map<String, String> APP =
      Map.of(
          "package.json", "{ \"name\": \"app\", \"type\": \"module\" }",
          "index.js", "export * from '@acme/demo'");

  private Project project;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project = new Project(root);
  }

  private Path save(String name, byte[] bytes) throws IOException {
    return Files.write(project.path(name), bytes);
  }

  private Options.Builder options(String packages) {
    return project.options().set("packages", packages);
  }

  private static String runtimeOf(Options.Builder options) {
    return ApiSnapshots.generate(options.build()).get(".").runtime().orElseThrow();
  }

  private String errorOf(String packages) {
    return ApiSnapshots.check(options(packages).build()).errors().get(0).message();
  }

  private static byte[] mvnpmJar() throws IOException {
    Map<String, byte[]> scripts = in("META-INF/" + MVNPM + "at/acme/demo/1.0.0/", DEMO);
    String types = MVNPM + "at/acme/demo/1.0.0/lib/a.d.ts";
    scripts.put("META-INF/.more.tgz", tarball(Map.of(types, scripts.remove("META-INF/" + types))));
    return jar(scripts);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "demo.tgz",
        "web.jar",
        "mvnpm.jar",
        "app.jar!/static/js",
        "classpath:@acme/demo",
        "classpath:/META-INF/resources/webjars/acme__demo",
        "classpath:static/js/",
        "classpath:demo.tgz"
      })
  void anArchiveMatchesTheSnapshotsOfItsFolder(String argument) throws IOException {
    project.write("pkg/package.json", DEMO.get("package.json"));
    project.write("pkg/lib/a.js", DEMO.get("lib/grüße.js"));
    project.write("pkg/lib/a.d.ts", DEMO.get("lib/a.d.ts"));
    project.check();
    save("demo.tgz", tarball(in("package/", DEMO)));
    save("web.jar", jar(in(WEBJARS + "acme__demo/1.0.0/", DEMO)));
    save("mvnpm.jar", mvnpmJar());
    save("app.jar", jar(in("static/js/", DEMO)));

    PackageResult result =
        project.check(it -> it.set("packages", argument).set("classPath", "web.jar,app.jar,."));

    assertThat(result.failureMessage("")).isEmpty();
    assertThat(result.status()).isEqualTo(Status.MATCH);
    assertThat(result.snapshots()).hasSize(3);
  }

  @Test
  void aWebJarImportsAnotherOnTheClassPath() throws IOException {
    save("app.jar", jar(in(WEBJARS + "app/2.0.0-SNAPSHOT/", APP)));
    save("demo.jar", mvnpmJar());

    assertThat(runtimeOf(options("app.jar").set("classPath", "demo.jar"))).contains("greet(_0)");
    assertThat(errorOf("app.jar")).contains("Cannot find package '@acme/demo'");
  }

  @Test
  void aFolderImportsAWebJarOfTheContextClassLoader() throws IOException {
    project.replacePackage(APP);
    URL[] jars = {save("demo.jar", mvnpmJar()).toUri().toURL()};
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(jars, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      assertThat(runtimeOf(options("pkg"))).contains("greet(_0)");
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void aWebJarIsReachedThroughImportsToo() throws IOException {
    project.write(
        "pkg/package.json", "{ \"type\": \"module\", \"imports\": { \"#demo\": \"@acme/demo\" } }");
    project.write("pkg/index.js", "export * from '#demo'");
    save("demo.jar", mvnpmJar());

    assertThat(
            runtimeOf(
                options("pkg").set("classPath", "other.jar" + File.pathSeparator + "demo.jar")))
        .contains("greet(_0)");
  }

  @Test
  void aTarballFindsWhatIsInstalledBesideIt() throws IOException {
    save("app.tgz", tarball(in("package/", APP)));
    project.write(
        "node_modules/@acme/demo/index.js",
        "exports.text = require('fs').readFileSync(__dirname + '/text', 'utf8') + require('./b')");
    project.write("node_modules/@acme/demo/text", "a");
    project.write("node_modules/@acme/demo/b.js", "module.exports = 'b'");

    assertThat(runtimeOf(options("app.tgz").typeWidening(false))).contains("text = 'ab'");
  }

  @Test
  void theFolderThatBecomesAWebJarIsOneAlready() {
    project.write("classes/" + WEBJARS + "widget/1.0/widget.js", "function Widget(element) {}");

    assertThat(runtimeOf(options("classes"))).contains("`widget`", "function Widget(_0)");
  }

  @Test
  void aClassicWebJarMayHaveAManifestThatNamesNothing() throws IOException {
    Map<String, String> files =
        Map.of("package.json", "{ \"type\": \"commonjs\" }", "widget.js", "var Widget = 1");
    save("widget.jar", jar(in(WEBJARS + "widget/1.0/", files)));

    assertThat(runtimeOf(options("widget.jar"))).contains("`widget`", "var Widget");
  }

  @Test
  void aJarOfSeveralPackagesSaysHowToChoose() throws IOException {
    Map<String, byte[]> both = in(WEBJARS + "app/1/", APP);
    both.putAll(in(WEBJARS + "demo/1/", DEMO));
    save("both.jar", jar(both));

    assertThat(errorOf("both.jar")).contains("several packages", "both.jar!/" + WEBJARS + "app/1/");
    assertThat(runtimeOf(options("both.jar!/" + WEBJARS + "demo"))).contains("greet");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../x.js", "package/../../x.js", "/x.js", "..\\x.js", "C:/x.js"})
  void refusesAnEntryOutsideTheArchive(String name) throws IOException {
    save("bad.tgz", tarball(in("", Map.of(name, ""))));
    save("bad.jar", jar(in("", Map.of(name, ""))));

    assertThat(errorOf("bad.tgz")).contains("bad.tgz: the entry", "points outside the archive");
    assertThat(errorOf("bad.jar")).contains("bad.jar: the entry", "points outside the archive");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../../x.js", "/x.js"})
  void refusesALinkOutOfTheArchive(String target) throws IOException {
    save("bad.tgz", tarball(in("package/", Map.of("index.js", "-> " + target))));

    assertThat(errorOf("bad.tgz")).contains("`package/index.js` points outside the archive");
  }

  @Test
  void limitsWhatAnArchiveUnpacksTo() throws IOException {
    Map<String, byte[]> files = Map.of("a", new byte[600_000], "b", new byte[600_000]);

    for (Path file : List.of(save("big.tgz", tarball(files)), save("big.jar", jar(files)))) {
      assertThat(ArchiveContent.read(file, new ArchiveContent.Limits(2, 2, 2 << 20))).hasSize(2);
      assertThatThrownBy(() -> ArchiveContent.read(file, new ArchiveContent.Limits(1, 2, 2 << 20)))
          .hasMessageContaining("more than 1 MiB");
      assertThatThrownBy(() -> ArchiveContent.read(file, new ArchiveContent.Limits(2, 1, 2 << 20)))
          .hasMessageContaining("more than 1 entries");
      assertThatThrownBy(() -> ArchiveContent.read(file, new ArchiveContent.Limits(2, 2, 1000)))
          .hasMessageContainingAll("unpacks to 1 MiB", "too much for this heap", "-Xmx");
      assertThatThrownBy(() -> ArchiveContent.read(file, new ArchiveContent.Limits(1, 2, 1000)))
          .hasMessageContaining("more than 1 MiB");
    }
  }

  @Test
  void namesWhatIsNoUsableArchive() throws IOException {
    byte[] whole = tarball(in("package/", DEMO));
    save("cut.tgz", Arrays.copyOf(whole, whole.length / 2));
    save("cut.jar", Arrays.copyOf(mvnpmJar(), 200));
    project.write("page.tgz", "<html>Not found</html>");

    assertThat(errorOf("cut.tgz")).contains("cut.tgz: the archive cannot be read");
    assertThat(errorOf("cut.jar")).contains("cut.jar: the archive cannot be read");
    assertThat(errorOf("page.tgz")).contains("page.tgz: this is not a folder, a .tgz or a jar");
    assertThat(errorOf("classpath:nowhere")).startsWith("classpath:nowhere: the class path has no");
  }
}
