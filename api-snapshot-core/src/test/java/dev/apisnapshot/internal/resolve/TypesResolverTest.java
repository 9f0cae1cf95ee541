package dev.apisnapshot.internal.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.MemoryPackage;
import dev.apisnapshot.internal.manifest.Manifests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesResolverTest {
  private final MemoryPackage pkg =
      MemoryPackage.create()
          .files("a.d.ts", "a.d.mts", "a.d.cts", "b.d.ts", "index.d.ts", "plain.js")
          .files("lib/index.d.ts", "lib/a.d.ts");

  @ParameterizedTest
  @CsvSource({
    "./a.js, a.d.ts",
    "./a.jsx, a.d.ts",
    "./a.mjs, a.d.mts",
    "./a.cjs, a.d.cts",
    "./a.ts, a.d.ts",
    "./a.mts, a.d.mts",
    "./a.d.ts, a.d.ts",
    "./a.d.cts, a.d.cts",
    "./a.d, a.d.ts",
    "./a, a.d.ts",
    "./lib, lib/index.d.ts",
    "., index.d.ts",
    "./look.css, look.d.css.ts",
    "./Box.vue, Box.vue.d.ts",
    "./user.service, user.service.d.ts",
    "./plain.js, untyped plain.js",
    "./data.json, untyped data.json",
    "./b.mjs, missing"
  })
  void relativeImports(String specifier, String expected) {
    pkg.files("look.d.css.ts", "Box.vue.d.ts", "user.service.d.ts", "data.json");

    assertThat(resolve(specifier)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'exports': {'types': './b.d.ts', 'default': './a.js'}                    | me | b.d.ts
          'exports': {'default': './a.js', 'types': './b.d.ts'}                    | me | a.d.ts
          'exports': {'import': './plain.js', 'types': './b.d.ts'}                 | me | b.d.ts
          'exports': ['./a.ts', './b.js']                                          | me | b.d.ts
          'exports': {'node': [], 'default': './b.js'}                             | me | b.d.ts
          'exports': {'./x*': './b.js'}                                            | me/x | b.d.ts
          'exports': ['bad', './plain.js', './a.mjs']                              | me | a.d.mts
          'exports': {'module-sync': './a.mjs', 'default': './b.js'}               | me | b.d.ts
          'exports': {'import': null, 'types': './b.d.ts'}                         | me | missing
          'exports': {'types@<=5.0': './a.d.ts', 'types': './b.d.ts'}              | me | b.d.ts
          'exports': {'types@>=5.2': './a.d.ts', 'types': './b.d.ts'}              | me | a.d.ts
          'exports': {'types@soon': './a.d.ts', 'types': './b.d.ts'}               | me | b.d.ts
          'exports': './plain.js', 'types': 'a.d.ts'                               | me | untyped plain.js
          'types': 'a.d.ts', 'typings': 'b.d.ts'                                   | me | b.d.ts
          'types': 'lib', 'main': ''                                               | me | lib/index.d.ts
          'main': 'a.mjs'                                                          | me | a.d.mts
          'main': 'plain.js'                                                       | me | index.d.ts
          'types': 'a.d.ts', 'typesVersions': {'>=4.0': {'*': ['none/*', 'lib/*']}} | me | lib/a.d.ts
          'types': 'a.d.ts', 'typesVersions': {'<=5.0': {'*': ['lib/*']}}          | me | a.d.ts
          'typesVersions': {'*': {'*': ['lib/*']}}                                 | me | lib/index.d.ts
          'typesVersions': {'>= 4.2.0-0': {'*': ['lib/*'], 'x': ['b.d.ts']}}       | me/x | b.d.ts
          'imports': {'#m': {'node': './plain.js', 'default': './a.js'}}           | #m | a.d.ts
          'imports': {'#m/*': 'dep/*'}                                             | #m/x | dep/x untyped
          'imports': {'#m': './a.js'}                                              | #n | missing
          """)
  void packageFields(String fields, String specifier, String expected) {
    pkg.manifest("{'name': 'me', " + fields + "}");

    assertThat(resolve(specifier)).isEqualTo(expected);
  }

  @Test
  void aDependencysOwnTypesComeBeforeThoseFromDefinitelyTyped() {
    pkg.files("node_modules/typed/index.d.ts", "node_modules/@types/typed/index.d.ts")
        .files("node_modules/@s/plain/x.js", "../node_modules/@types/s__plain/x.d.ts");

    assertThat(resolve("typed")).isEqualTo("typed node_modules/typed/index.d.ts");
    assertThat(resolve("@s/plain/x"))
        .isEqualTo("@s/plain/x ../node_modules/@types/s__plain/x.d.ts");
    assertThat(resolve("absent")).isEqualTo("absent untyped");
    assertThat(resolve("node:fs")).isEqualTo("node:fs untyped");
  }

  @Test
  void aNullHidesTheFallbacksAfterIt() {
    pkg.manifest("node_modules/dep", "{'exports': [null, './a.js']}")
        .files("node_modules/dep/a.d.ts");

    assertThat(resolve("dep")).isEqualTo("dep untyped");
  }

  @Test
  void aTypesPackageGoesByTheNameThatItDescribes() {
    pkg.manifest("{'name': '@types/me'}");

    assertThat(resolve("me/lib")).isEqualTo("lib/index.d.ts");
  }

  @Test
  void aBuildFoldersManifestSetsTheFormatAndKeepsThePackagesName() {
    pkg.manifest("{'name': 'me', 'exports': './a.js'}").manifest("lib", "{'type': 'module'}");

    assertThat(resolver().resolve("me", pkg.path("lib/a.d.ts"), Loader.IMPORT, Request.IMPORT))
        .isEqualTo(new TypesResolution.Own(pkg.path("a.d.ts")));
    assertThat(resolver().isEsm(pkg.path("lib/a.d.ts"))).isTrue();
    assertThat(resolver().isEsm(pkg.path("lib/a.d.cts"))).isFalse();
    assertThat(resolver().isEsm(pkg.path("a.d.ts"))).isFalse();
    assertThat(resolver().isEsm(pkg.path("a.d.mts"))).isTrue();
  }

  @Test
  void referencePathsNeedNoDotAndNoExtension() {
    assertThat(resolver().resolvePath("lib/a.d.ts", pkg.path("b.d.ts")))
        .isEqualTo(resolver().resolvePath("lib/a", pkg.path("b.d.ts")))
        .isEqualTo(pkg.path("lib/a.d.ts"));
    assertThat(resolver().resolvePath("gone.d.ts", pkg.path("b.d.ts"))).isNull();
  }

  private TypesResolver resolver() {
    InputFiles files = pkg.open();
    return new TypesResolver(files, new Manifests(files));
  }

  private String resolve(String specifier) {
    InputFiles files = pkg.open();
    TypesResolution found =
        resolver().resolve(specifier, pkg.path("importer.d.ts"), Loader.IMPORT, Request.IMPORT);
    if (found instanceof TypesResolution.Own own) {
      return files.display(own.file());
    }
    if (found instanceof TypesResolution.Dependency other) {
      return other.specifier()
          + " "
          + (other.file() == null ? "untyped" : files.display(other.file()));
    }
    return found instanceof TypesResolution.Untyped untyped
        ? "untyped " + files.display(untyped.file())
        : "missing";
  }
}
