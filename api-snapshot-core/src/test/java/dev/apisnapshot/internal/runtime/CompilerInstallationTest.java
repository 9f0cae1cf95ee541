package dev.apisnapshot.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.Archives;
import dev.apisnapshot.Project;
import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.config.OpenPkgOptions;
import dev.apisnapshot.config.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each compiler here adds an export with its own name, so a snapshot tells which one ran. */
class CompilerInstallationTest {
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private Project project;
  private String fakeCompiler;
  private Path inRepository;

  @BeforeEach
  void createProjectWithoutCompiler(@TempDir Path folder) throws IOException {
    project = new Project(folder);
    project.exports("'./dist/index.mjs'");
    project.write("pkg/src/index.ts", "export const a: number = 1\n");
    project.installFakeCompiler();
    fakeCompiler = project.read("node_modules/typescript/lib/typescript.js");
    project.delete("node_modules");
    inRepository = webJar("fetched", "6.0.3");
  }

  private Map<String, String> compiler(String name, String version) {
    return Map.of(
        "package.json",
        "{ \"name\": \"typescript\", \"version\": \"" + version + "\" }",
        "lib/typescript.js",
        fakeCompiler.replace(
            "text.replace(TYPED",
            "(text + 'export const " + name + ": number = 1').replace(TYPED"));
  }

  private Path webJar(String name, String version) throws IOException {
    String folder = "META-INF/resources/webjars/typescript/" + version + "/";
    return Files.write(
        project.path(name + ".jar"), Archives.jar(Archives.in(folder, compiler(name, version))));
  }

  private void install(String folder, String version) {
    compiler("own", version)
        .forEach((file, text) -> project.write(folder + "node_modules/typescript/" + file, text));
  }

  private Options.Builder fromSource() {
    return project
        .options()
        .importMode(ImportMode.SRC)
        .artifactResolver(
            coordinates -> {
              requests.add(coordinates);
              return inRepository;
            });
  }

  private static String runtime(Options.Builder options) {
    return ApiSnapshots.generate(options.build()).get(".").runtime().orElseThrow();
  }

  private static String errors(Options.Builder options) {
    return ApiSnapshots.check(options.build()).packages().get(0).errors().toString();
  }

  @Test
  void theBuildIsAskedOnceForAMissingCompiler() {
    assertThat(runtime(fromSource())).contains("var fetched");
    assertThat(requests).containsExactly("org.webjars.npm:typescript:6.0.3");
  }

  @Test
  void theProjectsOwnComesFirstAndThenTheClassPath() throws IOException {
    Options.Builder options = fromSource().classPath(List.of(webJar("listed", "5.9.3")));
    assertThat(runtime(options)).contains("var listed");

    install("", "5.9.3");

    assertThat(runtime(options)).contains("var own");
    assertThat(requests).isEmpty();
  }

  @Test
  void aNativeCompilerIsPassedOverWhereverItLies() throws IOException {
    install("", "7.0.2");
    assertThat(runtime(fromSource())).contains("var fetched");

    install("", "4.0.0");
    install("pkg/", "7.1.0-dev");

    assertThat(runtime(fromSource().classPath(List.of(webJar("listed", "7.0.2")))))
        .contains("var fetched");
  }

  @Test
  void nothingIsFetchedWhereNothingIsCompiled() {
    project.delete("pkg/src");
    project.write("pkg/src/index.js", "export const plain = 1");

    assertThat(runtime(fromSource().set("surfaces", "runtime"))).contains("var plain");
    assertThat(requests).isEmpty();
  }

  @Test
  void aSingleSourceFileFindsTheClassPathToo() throws IOException {
    Options options =
        project
            .options()
            .packages(project.path("pkg/src/index.ts"))
            .classPath(List.of(webJar("listed", "6.0.3")))
            .build();

    assertThat(ApiSnapshots.openPkg(options, OpenPkgOptions.defaults()).json())
        .contains("\"listed\"");
  }

  @Test
  void theCacheLiesOutsideThePackageAndNoticesAnotherCompiler() throws IOException {
    Options.Builder options = fromSource().hostEnvironment(Map.of("API_SNAPSHOT_CACHE", "cache"));
    runtime(options);
    try (Stream<Path> entries = Files.list(project.path("cache"))) {
      project.edit(
          entries.findFirst().orElseThrow().toString(),
          text -> text.replace("const a =", "const cached ="));
    }
    assertThat(runtime(options)).contains("var cached");

    Files.write(inRepository, Files.readAllBytes(webJar("other", "6.0.3")));

    assertThat(runtime(options)).contains("var a", "var other");
    assertThat(project.path("node_modules")).doesNotExist();
    assertThat(project.path("pkg/node_modules")).doesNotExist();
  }

  @Test
  void withoutAResolverTheErrorSaysHowToSupplyTheJar() {
    assertThat(errors(fromSource().artifactResolver(null)))
        .contains(
            "<groupId>org.webjars.npm</groupId>",
            "<artifactId>typescript</artifactId>",
            "<version>6.0.3</version>",
            "--class-path typescript-6.0.3.jar",
            "mvn dependency:copy -Dartifact=org.webjars.npm:typescript:6.0.3");
  }

  @Test
  void aFailedFetchGivesItsReason() {
    Options.Builder offline =
        fromSource()
            .artifactResolver(
                coordinates -> {
                  throw new IllegalStateException("the build is offline");
                });

    assertThat(errors(offline))
        .contains("typescript:6.0.3, which the build could not fetch: the build is offline");
  }
}
