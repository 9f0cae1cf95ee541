package dev.apisnapshot.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.Project;
import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.result.EntrySnapshots;
import dev.apisnapshot.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportModeTest {
  private static final String COMPILER = "node_modules/typescript/";
  private static final String A = "export const a: number = 1\n";

  private Project project;

  @BeforeEach
  void createProject(@TempDir Path folder) throws IOException {
    project = new Project(folder);
    project.exports("'./dist/index.mjs'");
    project.write("pkg/src/index.ts", A);
    project.installFakeCompiler();
  }

  private Options.Builder fromSource() {
    return project.options().importMode(ImportMode.SRC);
  }

  private static Map<String, EntrySnapshots> generate(Options.Builder options) {
    return ApiSnapshots.generate(options.build());
  }

  private static String runtime(Options.Builder options) {
    return generate(options).get(".").runtime().orElseThrow();
  }

  private String errors(ImportMode mode) {
    return project.check(options -> options.importMode(mode)).errors().toString();
  }

  @Test
  void sourcesGiveTheSnapshotsOfTheirBuild() {
    project.exports(
        "{ '.': { 'import': './dist/index.mjs', 'require': './dist/cjs/index.cjs' }, './x/*': './dist/x/*.js' }");
    project.write("pkg/src/x/deep/b.tsx", A);
    project.write("pkg/src/x/deep/b.test.ts", A);
    assertThat(project.check(options -> options.importMode(ImportMode.SRC)).status())
        .isEqualTo(Status.WRITTEN);

    for (String built : List.of("index.mjs", "cjs/index.cjs", "x/deep/b.js")) {
      project.write(
          "pkg/dist/" + built, built.endsWith("cjs") ? "exports.a = 1" : "export const a = 1");
      project.write(
          "pkg/dist/" + built.replaceFirst("\\.(.?)js", ".d.$1ts"),
          "export declare const a: number");
    }

    assertThat(project.check().status()).isEqualTo(Status.MATCH);
    assertThat(project.snapshots()).containsKeys("index.snapshot.d.ts", "x/deep/b.snapshot.js");
  }

  @Test
  void anEarlierBuildIsNeverRead() {
    project.exports(
        "{ '.': './dist/index.mjs', './gone': './dist/gone.js', './x/*': './dist/x/*.js' }");
    List.of("index.mjs", "gone.js", "x/old.js")
        .forEach(name -> project.write("pkg/dist/" + name, "export const stale = 1"));

    assertThat(errors(ImportMode.SRC))
        .contains(
            "dist/gone.js: this file has no source: there is no src/gone.ts", "resolveSourcePath");
    assertThat(project.snapshots())
        .containsOnlyKeys("package.snapshot.json", "index.snapshot.js", "index.snapshot.d.ts");
    assertThat(project.snapshots().toString()).doesNotContain("stale");
  }

  @Test
  void resolveSourcePathIsAFunctionOrPatterns() {
    project.exports("{ '.': './dist/index.mjs', './*': './web/*.js' }");
    project.write("pkg/code/main.ts", "export const main: number = 1");
    project.write("pkg/parts/b.ts", A);

    assertThat(
            runtime(
                fromSource().resolveSourcePath(path -> path.replace("dist/index", "code/main"))))
        .contains("var main");
    assertThat(generate(fromSource().set("resolveSourcePath", "./web/*.js=parts/*.ts")))
        .containsOnlyKeys(".", "./b");
  }

  @Test
  void typeScriptSourcesMayLieInTheRoot() {
    project.exports("{ '.': './dist/index.js', './api/*': './dist/api/*.js' }");
    project.write("pkg/index.ts", "export const inRoot: number = 1");
    project.write("pkg/api/pets.ts", A);
    assertThat(runtime(fromSource())).contains("var a").doesNotContain("inRoot");

    project.delete("pkg/src");

    assertThat(runtime(fromSource())).contains("var inRoot");
    assertThat(generate(fromSource())).containsOnlyKeys(".", "./api/pets");
  }

  @Test
  void aScriptInTheRootIsNoSource() {
    project.delete("pkg/src");
    project.write("pkg/index.js", "export const stub = 1");
    project.write("pkg/index.d.ts", "export declare const stub: number");

    assertThat(errors(ImportMode.SRC)).contains("this file has no source");
  }

  @Test
  void withoutPackageJsonTheEntryIsTheIndex() {
    project.replacePackage(Map.of("index.ts", A, "other.ts", "export const b: number = 1"));

    assertThat(project.check(options -> options.importMode(ImportMode.SRC)).status())
        .isEqualTo(Status.WRITTEN);
    assertThat(project.snapshots().get("index.snapshot.js")).contains("var a");
    assertThat(project.snapshots().get("index.snapshot.d.ts")).contains("const a: number");
    assertThat(runtime(fromSource().entries(Map.of(".", "other.ts")))).contains("var b");
  }

  @Test
  void packageJsonMayNameASource() {
    project.exports("'./src/index.ts'");

    EntrySnapshots entry = generate(fromSource()).get(".");

    assertThat(entry.runtime().orElseThrow()).contains("export var a");
    assertThat(entry.types().orElseThrow()).contains("export declare const a: number;");
  }

  @Test
  void errorsNameTheSourceAndItsLine() {
    project.write("pkg/src/index.ts", "export * from './b.js'\n");
    project.write("pkg/src/b.ts", A + "throw new Error('boom')\n");
    assertThat(errors(ImportMode.SRC))
        .contains("src/b.ts:2:1: Error: boom", "src/index.ts -> src/b.ts\n");

    project.write("pkg/src/b.ts", A + "\n???\n");
    assertThat(errors(ImportMode.SRC))
        .contains("src/b.ts:3:1: TS1128: Declaration or statement expected.");
  }

  @Test
  void outputIsReusedUntilAnInputChanges() throws IOException {
    runtime(fromSource());
    try (Stream<Path> entries = Files.list(project.path("node_modules/.cache/api-snapshot"))) {
      project.edit(
          entries.findFirst().orElseThrow().toString(),
          text -> text.replace("const a =", "const cached ="));
    }
    assertThat(runtime(fromSource())).contains("var cached");
    assertThat(runtime(fromSource().cache(false))).contains("var a");

    project.write("pkg/src/index.ts", "export const b: number = 1\n");

    assertThat(runtime(fromSource())).contains("var b");
  }

  @Test
  void withoutAUsableCompilerTheErrorSaysWhatToDo() {
    project.write(COMPILER + "lib/typescript.js", "module.exports = {}");
    assertThat(errors(ImportMode.SRC)).contains("this compiler cannot be used", "typescript@6");

    project.write(COMPILER + "package.json", "{ \"version\": \"7.0.1\" }");
    assertThat(errors(ImportMode.SRC))
        .contains("TypeScript 7.0.1 is a native program", "typescript@6");

    project.delete("node_modules");
    assertThat(errors(ImportMode.SRC))
        .contains("needs the `typescript` package", "importMode dist");
  }

  @Test
  void plainJavaScriptNeedsNoCompiler() {
    project.delete("node_modules");
    project.delete("pkg/src");
    project.write("pkg/src/index.js", "export const plain = 1");

    assertThat(runtime(fromSource())).contains("var plain");
  }

  @Test
  void oneSourceFileGivesItsDeclarations() {
    Options options = project.options().build();
    PackageView view =
        PackageView.ofSourceFile(
            project.path("pkg/src/index.ts"),
            new PackageRoots(Settings.forRoots(options)),
            Settings.forEntries(options),
            Settings.forSources(options));

    Path declarations = view.entries().entryPoints().get(0).declarations();

    assertThat(view.entries().name()).isEqualTo("demo");
    assertThat(view.files().readText(declarations)).contains("export declare const a: number");
  }

  @Test
  void anInstalledConsumerHasOnlyThePublishedFiles() {
    project.write(
        "pkg/package.json",
        "{ \"type\": \"module\", \"exports\": \"./dist/a.js\", \"files\": [\"dist\"] }");
    project.write("pkg/dist/a.js", "export * from '../shared/b.js'");
    project.write("pkg/shared/b.js", "export const b = 1");
    assertThat(errors(ImportMode.PACKAGE))
        .contains("shared/b.js exists, but \"files\" keeps it from being published");

    project.edit("pkg/package.json", text -> text.replace("[", "[\"shared\", "));

    assertThat(runtime(project.options().importMode(ImportMode.PACKAGE))).contains("var b");
  }
}
