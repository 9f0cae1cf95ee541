package dev.apisnapshot.internal.entries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.Project;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.MemoryPackage;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestProblemsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'exports': './gone.js'                                      | './gone.js' does not exist
          'exports': {'./*': './gone/*.js'}                           | matches no file
          'exports': './lib'                                          | is a folder
          'exports': 'a.js'                                           | does not start with './'
          'exports': './lib/../a.js'                                  | segment
          'exports': {'.': 1}                                         | must be a string
          'exports': true                                             | not a string, an array or an object
          'exports': {'.': './a.js', 'import': './a.js'}              | mixes keys
          'exports': {'0': './a.js'}                                  | "0" is a number
          'exports': {'import': {'.': './a.js'}}                      | "." is a subpath
          'exports': {'.a': './a.js'}                                 | matches no subpath
          'exports': {'./*/*': './lib/*'}                             | more than one
          'exports': {'./lib/': './lib/'}                             | from version 17 on
          'exports': {'default': './a.js', 'node': './b.js'}          | "node" can never be reached: "default"
          'exports': {'import': './a.js', 'require': './a.js', 'browser': './b.js'} | "browser" can never
          'exports': {'import': {'require': './a.js'}}                | exclude each other
          'exports': {'node': null, 'default': {'node': './a.js'}}    | a null comes first
          'exports': {'default': './a.js', 'types': './a.d.ts'}       | "types" comes after "default"
          'exports': './a.js', 'main': 'b'                            | "main" names 'b', which "exports"
          'exports': './b.js', 'types': 'a.d.ts'                      | "types" is hidden by "exports"
          'exports': {'import': './a.js', 'require': './b.js'}, 'typings': 'a.d.ts' | gives require no declarations
          'main': 'gone.js'                                           | 'gone.js', which does not exist
          'bin': {'x': 'gone.js'}                                     | "bin" names 'gone.js'
          'exports': './a.js', 'files': ['lib']                       | published package by "files"
          'exports': {'./*': './lib/*'}, 'files': ['a.js']            | published package by "files"
          """)
  void findsOneProblem(String fields, String cause) {
    assertThat(problems(fields)).singleElement().asString().contains("package.json:1: ", cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'exports': {'types': './a.d.ts', 'import': './a.js', 'require': './b.js', 'default': './a.js'}",
        "'exports': {'node': {'import': './a.js'}, 'require': './b.js'}, 'main': 'b'",
        "'exports': {'import': './a.js', 'browser': './b.js'}",
        "'exports': [{'default': './a.js'}, './b.js']",
        "'exports': ['std:new', './a.js']",
        "'exports': {'./lib/': './lib/', './lib/*': './lib/*', './lib/c.js': null}",
        "'exports': './a.js', 'main': 'a.js', 'files': ['lib']",
        "'exports': {'import': './a.js'}, 'types': 'a.d.ts'",
        "'exports': {'./b': './b.js'}, 'types': 'a.d.ts'",
        "'exports': null"
      })
  void isSilentOnGoodForm(String fields) {
    assertThat(problems(fields)).isEmpty();
  }

  @Test
  void checkWarnsAndPassesButAMissingCheckedFileStaysAnError(@TempDir Path root) {
    Project project = new Project(root);
    project.write("pkg/a.js", "export const a = 1");
    project.exports("{'.': {'deno': './deno.js', 'default': './a.js'}, './b': './b.js'}");

    PackageResult failed = project.check();
    PackageResult passed = project.check(options -> options.exclude(List.of("./b")));

    assertThat(failed.errors()).singleElement().asString().contains("./b.js does not exist");
    assertThat(failed.warnings()).isEqualTo(passed.warnings());
    assertThat(passed.status()).isNotEqualTo(Status.ERROR);
    assertThat(passed.warningMessages())
        .containsExactly(
            "demo: package.json:1: the target './deno.js' does not exist (entry .)."
                + " Build the package, or correct package.json.");
  }

  private static List<Diagnostic> problems(String fields) {
    InputFiles files =
        MemoryPackage.create()
            .manifest("{" + fields + "}")
            .files("a.js", "a.d.ts", "b.js", "lib/c.js")
            .open();
    Manifests manifests = new Manifests(files);
    return ManifestProblems.of(files, manifests, manifests.at(files.root()));
  }
}
