package dev.apisnapshot.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.Project;
import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedViewTest {
  private static final String A = "exports.a = 1";
  private static final String UNLISTED =
      " exists, but \"files\" keeps it from being published. Add";

  private Project project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new Project(folder);
  }

  private void manifest(String fields) {
    project.write("pkg/package.json", ("{'name': 'demo', " + fields + "}").replace('\'', '"'));
  }

  private PackageResult check() {
    return project.check(options -> options.importMode(ImportMode.PACKAGE));
  }

  private Diagnostic error() {
    List<Diagnostic> errors = check().errors();
    assertThat(errors).hasSize(1);
    return errors.get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'files': []                                               | ./lib/a   | index.js
          'files': ['*.js']                                         | ./lib/a   | lib/a.js
          'files': ['lib'], 'main': './index.js'                    | ./lib/a   | index.js
          'files': ['lib'], 'main': 'index'                         | ./lib/a   | index.js
          'files': ['lib'], 'main': 'lib/a.js', 'module': 'index.js' | ./lib/a  | index.js
          'files': ['index.js']                                     | ./history | history.js
          'files': ['index.js'], 'imports': {'#a': './lib/a.js'}    | #a        | lib/a.js
          'files': ['index.js'], 'exports': {'./*': './lib/*.js'}   | ./lib/a   | lib/a.js
          """)
  void namesTheFileThatFilesLeavesOut(String fields, String imported, String file) {
    manifest(fields);
    project.write("pkg/index.js", "exports.a = require('" + imported + "').a");
    project.write("pkg/lib/a.js", A);
    project.write("pkg/history.js", A);

    Diagnostic error = error();

    assertThat(error.remedy()).startsWith(file + UNLISTED);
    assertThat(error.cause()).doesNotContain("was it built");
  }

  @Test
  void namesTheLineOfGitignore() {
    manifest("'exports': './dist/index.js'");
    project.write("pkg/dist/index.js", A);
    project.write("pkg/.gitignore", "dist\n");

    assertThat(error().remedy())
        .isEqualTo(
            "dist/index.js exists, but `dist` in .gitignore keeps it from being published."
                + " List what is to be published in \"files\" in package.json.");
  }

  @Test
  void namesAnUnpublishedDeclarationFile() {
    manifest("'files': ['index.*', 'lib/*.js']");
    project.write("pkg/index.js", A);
    project.write("pkg/lib/a.js", A);
    project.write("pkg/index.d.ts", "export * from './lib/a.js'");
    project.write("pkg/lib/a.d.ts", "export declare const a: number");

    assertThat(error().remedy()).startsWith("lib/a.d.ts" + UNLISTED);
  }

  @Test
  void declarationsCannotReachOutOfTheTarball() {
    manifest("'types': 'index.d.ts'");
    project.write("pkg/index.js", A);
    project.write("pkg/index.d.ts", "export * from '../shared/a'");
    project.write("shared/a.d.ts", "export declare const a: number");

    assertThat(error().remedy()).startsWith("../shared/a.d.ts exists, but it lies outside");
  }

  @Test
  void anUnpublishedAssetGetsAWarningThatSaysWhy() {
    manifest("'files': ['*.js'], 'exports': {'.': './index.js', './style': './a.css'}");
    project.write("pkg/index.js", A);
    project.write("pkg/a.css", "");

    assertThat(check().warnings().toString()).contains("a.css" + UNLISTED);
  }

  @Test
  void anInstalledPackageKeepsItsFilesButNotWhatWasHoisted() {
    project.write("node_modules/demo/package.json", "{\"name\": \"demo\", \"files\": []}");
    project.write("node_modules/demo/index.js", "exports.a = require('dep').a");
    project.write("node_modules/dep/index.js", A);

    PackageResult result =
        project.check(
            options ->
                options.packages(project.path("node_modules/demo")).importMode(ImportMode.PACKAGE));

    assertThat(result.errors().toString()).contains("A consumer does not get 'dep'");
  }

  @Test
  void aLinkIsNotPublished() throws IOException {
    manifest("'main': 'index.js'");
    project.write("pkg/index.js", "exports.a = require('./chunk').a");
    project.write("pkg/real.js", A);
    Files.createSymbolicLink(project.path("pkg/chunk.js"), Path.of("real.js"));

    assertThat(error().remedy()).startsWith("chunk.js exists, but it is a symbolic link");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../sibling/index.js", "./node_modules/dep/index.js"})
  void aPathOutOfTheTarballLeadsNowhere(String path) {
    manifest("'dependencies': {'dep': '1'}");
    project.write("pkg/index.js", "exports.a = require('" + path + "').a");
    project.write("pkg/" + path, A);

    assertThat(error().remedy()).contains("index.js exists, but it lies outside what is packed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'devDependencies': {'dep': '1'} | dep       | has it only in "devDependencies"
          'dependencies': {'other': '1'}  | dep/index | does not ask for it
          'imports': {'#a': 'dep'}        | #a        | does not ask for it
          """)
  void aConsumerGetsOnlyWhatIsAskedFor(String fields, String imported, String reason) {
    manifest(fields);
    project.write("pkg/index.js", "exports.a = require('" + imported + "').a");
    project.write("node_modules/dep/index.js", A);

    assertThat(error().remedy())
        .startsWith("A consumer does not get 'dep': package.json " + reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dependencies", "peerDependencies", "optionalDependencies"})
  void aDependencyKeepsItsOwnDependencies(String field) {
    manifest("'" + field + "': {'dep': '1'}");
    project.write("pkg/index.js", "exports.a = require('dep').a");
    project.write("pkg/node_modules/dep/index.js", "exports.a = require('inner').a");
    project.write("pkg/node_modules/inner/index.js", A);

    assertThat(check().status()).isEqualTo(Status.WRITTEN);
  }

  @Test
  void formatOneKeepsMatchingUntilAnUpdate() {
    manifest("'exports': './dist/index.js'");
    project.write("pkg/dist/index.js", A);
    assertThat(check().status()).isEqualTo(Status.WRITTEN);
    project.edit(
        "out/package.snapshot.json", text -> text.replace("\"format\": 2", "\"format\": 1"));
    project.edit("out/index.snapshot.js", text -> text.replace("format 2", "format 1"));
    project.write("pkg/.gitignore", "dist");

    assertThat(check().status()).isEqualTo(Status.MATCH);
    assertThat(
            project
                .check(options -> options.importMode(ImportMode.PACKAGE).update(true))
                .errors()
                .toString())
        .contains("`dist` in .gitignore");
  }

  @Test
  void aGuardLetsAnUpdateDropWhatWasNeverPublishedButNoMore() {
    manifest("'exports': { './*': './dist/*.js' }");
    project.write("pkg/dist/index.js", A);
    project.write("pkg/dist/local.js", A);
    project.update();
    project.markAsFormatOne();
    project.write("pkg/.gitignore", "local.js");
    UnaryOperator<Options.Builder> guarded =
        options -> options.importMode(ImportMode.PACKAGE).update(true).guardBreaking(true);

    project.write("pkg/dist/index.js", A.replace(" a ", " b ").replace(".a ", ".b "));
    assertThat(project.check(guarded).status()).isEqualTo(Status.DRIFT);

    project.write("pkg/dist/index.js", A);
    assertThat(project.check(guarded).status()).isEqualTo(Status.WRITTEN);
    assertThat(project.snapshots()).doesNotContainKey("local.snapshot.js");
  }

  @Test
  void publishConfigCountsOnlyWithPnpm() {
    manifest(
        "'files': ['dist'], 'exports': './a.js',\n'publishConfig': {\n'exports': './dist/b.js'}");
    project.write("pkg/a.js", A);
    assertThat(error().remedy()).contains("npm does not apply \"publishConfig\"");

    project.write("pnpm-lock.yaml", "");
    assertThat(error().toString()).contains("package.json:3", "./dist/b.js does not exist");

    project.write("pkg/dist/b.js", "exports.b = 1");
    assertThat(check().status()).isEqualTo(Status.WRITTEN);
    assertThat(project.snapshots().get("index.snapshot.js")).contains("var b");
  }

  @Test
  void pnpmPacksTheFolderThatPublishConfigNames() {
    manifest("'packageManager': 'pnpm@12.0.0', 'publishConfig': {'directory': 'dist'}");
    assertThat(error().cause()).contains("the folder dist, which has no package.json");

    project.write(
        "pkg/dist/package.json", "{\"name\": \"demo\", \"dependencies\": {\"dep\": \"1\"}}");
    project.write("pkg/dist/index.js", "exports.a = require('dep').a");
    project.write("pkg/node_modules/dep/index.js", A);
    assertThat(check().status()).isEqualTo(Status.WRITTEN);
    assertThat(check().status()).isEqualTo(Status.MATCH);

    project.write("pkg/dist/index.js", "exports.b = 1");
    assertThat(check().status()).isEqualTo(Status.DRIFT);
  }
}
