package dev.apisnapshot.internal.listing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.Archives;
import dev.apisnapshot.config.ListingOptions;
import dev.apisnapshot.internal.files.MemoryPackage;
import dev.apisnapshot.internal.resolve.NodeRelease;
import dev.apisnapshot.internal.semver.VersionRange;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.PackageListing;
import dev.apisnapshot.result.ReleaseListing;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackageListerTest {
  private final MemoryPackage pkg = MemoryPackage.create();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'node': './a.js', 'default': './b.js'}       | 13.7    | .=./a.js | .=./a.js
          {'node': './a.js', 'default': './b.js'}       | 13.6    | .=./b.js | .=./b.js
          {'node-addons': './a.js', 'node': './b.js'}   | 16.10   | .=./a.js | .=./a.js
          {'node-addons': './a.js', 'node': './b.js'}   | 16.9    | .=./b.js | .=./b.js
          {'module-sync': './m.mjs', 'node': './b.js'}  | 20.19   | .=./m.mjs | .=./m.mjs
          {'module-sync': './m.mjs', 'node': './b.js'}  | 22.11   | .=./b.js | .=./b.js
          './m.mjs'                                     | 22.11   | .=./m.mjs |
          './a.js'                                      | 13.1    |          | .=./a.js
          {'./x': './a.js'}                             | 13.9    | .=./b.js ./x=./a.js | .=./b.js ./x=./a.js
          {'./x': './a.js'}                             | 13.10   | ./x=./a.js | ./x=./a.js
          './a'                                         | 13.12   |          | .=./a.js
          './a'                                         | 13.13   |          |
          './lib/../a.js'                               | 14.8    | .=./a.js | .=./a.js
          './lib/../a.js'                               | 14.9    |          |
          {'node': null, 'default': './a.js'}           | 14.5    | .=./a.js | .=./a.js
          {'node': null, 'default': './a.js'}           | 14.6    |          | .=./a.js
          {'node': null, 'default': './a.js'}           | 14.9    |          |
          {'0': './b.js', 'default': './a.js'}          | 13.6    | .=./a.js | .=./a.js
          {'0': './b.js', 'default': './a.js'}          | 24      |          |
          {'./x/': './lib/'}                            | 16.20   | ./x/c.js=./lib/c.js | ./x/c=./lib/c.js ./x/c.js=./lib/c.js
          {'./x/': './lib/'}                            | 17.0    |          |
          {'./x/*': './lib/*.js'}                       | 12.19   |          |
          {'./x/*': './lib/*.js'}                       | 12.20   | ./x/c=./lib/c.js | ./x/c=./lib/c.js
          {'./*.js': './lib/*.js'}                      | 16.8    |          |
          {'./*.js': './lib/*.js'}                      | 16.9    | ./c.js=./lib/c.js | ./c.js=./lib/c.js
          {'./*': './lib/*.js', './c': null}            | 24      |          |
          false                                         | 20.19   |          |
          """)
  void eachReleaseKeepsItsWays(String exports, String node, String imports, String requires) {
    pkg.manifest("{'main': 'b.js', 'exports': " + exports + "}");
    pkg.files("a.js", "b.js", "m.mjs", "lib/c.js");

    ReleaseListing release = list(node).latest();

    assertThat(spelled(release.imports())).isEqualTo(imports);
    assertThat(spelled(release.requires())).isEqualTo(requires);
  }

  @Test
  void withoutExportsEveryScriptIsOpen() {
    pkg.manifest("{'type': 'module', 'main': 'lib'}");
    pkg.files("lib/index.js", "a#b.cjs", "style.css", "node_modules/dep/index.js");

    PackageListing listing = list("20.18.1");

    assertThat(listing.latest().imports()).containsOnlyKeys(".", "./a%23b.cjs", "./lib/index.js");
    assertThat(listing.latest().requires())
        .containsOnlyKeys("./a#b.cjs", "./package", "./package.json");
    assertThat(listing.preExports().imports()).isEmpty();
    assertThat(listing.preExports().files().get("./lib/index.js"))
        .containsExactly(".", "./", "./lib", "./lib/", "./lib/index", "./lib/index.js");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "v24.1.0; strips-types",
        "10.x; pre-exports",
        "22.12 - 23.5; strips-types require-esm",
        ">= 16.9 < 16.14; pattern-trailers pattern-trailers-no-node-addons",
        ">16.8.0 <=16.9; pattern-trailers-no-node-addons patterns",
        "~12.22.1 || ^20.19; require-esm-no-ignore-invalid-exports patterns",
        ">24.0.0-1 >=24.0.0-99999999999999999999; strips-types",
        "engines; require-esm"
      })
  void rangeGivesItsCategoriesNewestFirst(String node, String categories) {
    pkg.manifest("{'engines': {'node': '23.1'}}");

    assertThat(list(node).releases())
        .map(ReleaseListing::category)
        .containsExactly(categories.split(" ", -1));
  }

  @Test
  void everyVersionIsInExactlyOneCategory() {
    for (int major = 12; major <= 24; major++) {
      for (int minor = 0; minor <= 22; minor++) {
        String version = major + "." + minor + ".1";
        assertThat(NodeRelease.within(VersionRange.parse(version))).as(version).hasSize(1);
      }
    }
    assertThat(NodeRelease.within(VersionRange.parse("*"))).hasSize(19);
  }

  @Test
  void enginesThatDoNotFitAreAProblemAndNoRangeIsAnError() {
    pkg.manifest("{'engines': {'node': '>=20', 'npm': '10'}}");

    assertThat(list("18").engines()).containsExactly(entry("node", ">=20"), entry("npm", "10"));
    assertThat(list("18").problems())
        .map(Diagnostic::cause)
        .containsExactly("\"engines.node\" is '>=20', which leaves out Node.js 18");
    assertThatThrownBy(() -> list("lts 20")).hasMessageContaining("range `lts 20`");
    assertThatThrownBy(() -> list(">20 <18")).hasMessageContaining("range `>20 <18`");
  }

  @Test
  void addedConditionsHold() {
    pkg.manifest("{'exports': {'dev': './a.js', 'default': './b.js'}}").files("a.js", "b.js");
    ListingOptions options = ListingOptions.defaults().withConditions(List.of("dev"));

    assertThat(ApiSnapshots.entries(pkg.path("."), options).latest().requires())
        .containsExactly(entry(".", "./a.js"));
  }

  @Test
  void allConditionsExpandsPatternsAndHeedsPrecedence() {
    pkg.manifest(
        """
        {'exports': {
          '.': {'node': {'import': './m.mjs'}, 'browser': './gone.js', 'default': ['no', './a.js']},
          './*': './lib/*', './secret/*': null, './c.js': {'types': './c.d.ts'}}}
        """);
    pkg.files("a.js", "m.mjs", "c.d.ts", "lib/c.js", "lib/d.css", "lib/secret/e.js");

    assertThat(list("24").allConditions().entrySet())
        .flatMap(
            subpath ->
                subpath.getValue().stream()
                    .map(one -> subpath.getKey() + " " + one.conditions() + " " + one.file())
                    .toList())
        .containsExactly(
            ". [default] ./a.js",
            ". [import, node] ./m.mjs",
            "./c.js [types] ./c.d.ts",
            "./d.css [default] ./lib/d.css");
  }

  @Test
  void brokenNestedManifestStopsOnlyItsOwnFiles() {
    pkg.manifest("{}").manifest("bad", "{").files("index.js", "bad/a.js");

    PackageListing listing = list("20.0.0");

    assertThat(listing.latest().requires()).containsKey(".").doesNotContainKey("./bad/a.js");
    assertThat(listing.problems()).singleElement().asString().startsWith("bad/package.json:1");
  }

  @Test
  void listingOutlivesItsZipFile(@TempDir Path folder) throws IOException {
    PackageListing listing;
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
      Files.writeString(zip.getPath("package.json"), "{\"name\": \"@a/b\", \"bin\": \"index.js\"}");
      Files.writeString(zip.getPath("index.js"), "");
      listing = ApiSnapshots.entries(zip.getPath("/"), ListingOptions.defaults());
    }

    assertThat(listing.binaries()).containsExactly(entry("b", "./index.js"));
    assertThat(listing.latest().imports()).containsOnlyKeys(".", "./index.js");
    assertThat(listing.allConditions()).containsOnlyKeys(".", "./index.js", "./package.json");
  }

  @Test
  void allThatATarballHoldsWasPublished(@TempDir Path folder) throws IOException {
    Map<String, String> files =
        Map.of("package.json", "{\"files\": [\"dist\"], \"exports\": \"./a.js\"}", "a.js", "");
    Path tarball =
        Files.write(folder.resolve("a.tgz"), Archives.tarball(Archives.in("package/", files)));

    PackageListing listing = ApiSnapshots.entries(tarball, ListingOptions.defaults());

    assertThat(listing.latest().imports()).containsExactly(entry(".", "./a.js"));
    assertThat(listing.problems()).isEmpty();
  }

  @Test
  void importReadsMainAsAUrlAndOnceTookNullForClosed() {
    pkg.manifest("{'main': 'lib/', 'exports': null}").files("lib.js", "lib/index.js");

    assertThat(list("24").latest().imports()).containsEntry(".", "./lib/index.js");
    assertThat(list("24").latest().requires()).containsEntry(".", "./lib.js");
    assertThat(list("13.12").latest().imports()).isEmpty();
  }

  private PackageListing list(String node) {
    return ApiSnapshots.entries(pkg.path("."), ListingOptions.defaults().withNode(node));
  }

  private static String spelled(Map<String, String> map) {
    return map.isEmpty()
        ? null
        : map.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
  }
}
