package dev.apisnapshot.internal.manifest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.entries.EntryFinder;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.MemoryPackage;
import dev.apisnapshot.internal.packages.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedFilesTest {
  private final MemoryPackage pkg = MemoryPackage.create();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'files': ['dist']                                   | dist/a/b.js      | true
          'files': ['./Dist/']                                | dist/a.js        | true
          'files': ['dist']                                   | test/a.js        | false
          'files': ['dist/*']                                 | dist/a/b.js      | true
          'files': ['dist/*.{js,mjs}']                        | dist/a.mjs       | true
          'files': ['dist/*.{js,mjs}']                        | dist/a.cjs       | false
          'files': ['dist/!(x).js']                           | dist/a.js        | true
          'files': ['dist/!(x).js']                           | test/a.js        | false
          'files': ['dist', '!**/*.test.js']                  | dist/a.test.js   | false
          'files': ['!**/*.test.js', 'dist']                  | dist/a.test.js   | true
          'files': ['dist', '!**/__tests__']                  | dist/__tests__/a.js | false
          'files': ['dist', '!./dist/a.js']                   | dist/a.js        | true
          'files': ['dist/a.js', '!dist/*.js']                | dist/a.js        | true
          'files': ['dist', '!dist/[ab].js']                  | dist/c.js        | true
          'files': ['dist'], 'main': './a'                    | a.js             | true
          'files': ['dist'], 'bin': {'a': 'bin/a.js'}         | bin/a.js         | true
          'files': ['dist']                                   | LICENSE.txt      | true
          'files': ['x'], 'publishConfig': {'directory': 'd'} | a.js             | true
          """)
  void filesLeavesOutOnlyWhatIsSure(String fields, String file, boolean published) {
    pkg.manifest("{" + fields + "}");

    assertThat(leftOutBy(file)).isEqualTo(published ? null : "\"files\"");
  }

  @Test
  void npmignoreCountsButGitignoreDoesNot() {
    pkg.manifest("{}").file(".npmignore", "# tests\ntest/\n*.spec.js\n!keep.spec.js\n");
    pkg.file(".gitignore", "dist").file("lib/.npmignore", "/old.js\n!a.spec.js");

    assertThat(leftOutBy("src/b.spec.js")).isEqualTo(".npmignore");
    assertThat(leftOutBy("lib/old.js")).isEqualTo("lib/.npmignore");
    assertThat(List.of("dist/a.js", "keep.spec.js", "lib/a.spec.js", "lib/x/old.js", "test"))
        .allMatch(file -> leftOutBy(file) == null);
  }

  @Test
  void filesOverridesTheRootNpmignore() {
    pkg.manifest("{'files': ['dist']}").file(".npmignore", "dist");

    assertThat(leftOutBy("dist/a.js")).isNull();
  }

  @Test
  void patternsPassOverUnpublishedFilesExceptInAnInstalledPackage() {
    for (String root : List.of(".", "node_modules/@a/b")) {
      pkg.manifest(root, "{'files': ['lib'], 'exports': {'./*': './*'}}");
      pkg.files(root + "/lib/a.js", root + "/test/b.js");
    }

    assertThat(subpathsOf(".")).containsOnly("./lib/a.js");
    assertThat(subpathsOf("node_modules/@a/b")).containsOnly("./lib/a.js", "./test/b.js");
  }

  private List<String> subpathsOf(String root) {
    InputFiles files = new InputFiles(pkg.path(root));
    return EntryFinder.find(
            files, new Manifests(files), Settings.forEntries(Options.builder().build()))
        .entryPoints()
        .stream()
        .map(EntryPoint::subpath)
        .toList();
  }

  private String leftOutBy(String file) {
    InputFiles files = pkg.open();
    return new PublishedFiles(files, new Manifests(files).at(files.root())).leftOutBy("./" + file);
  }
}
