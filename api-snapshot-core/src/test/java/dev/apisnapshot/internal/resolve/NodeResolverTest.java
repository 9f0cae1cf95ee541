package dev.apisnapshot.internal.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.MemoryPackage;
import dev.apisnapshot.internal.manifest.Manifests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NodeResolverTest {
  private final MemoryPackage pkg = MemoryPackage.create().files("a.js", "b.js", "lib/index.js");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          './a.js'                                            | me      | a.js
          './a.js'                                            | me/a.js | ERR_PACKAGE_PATH_NOT_EXPORTED
          {'default': './a.js', 'node': './b.js'}             | me      | a.js
          {'node': {'deno': './a.js'}, 'import': './b.js'}    | me      | b.js
          {'module-sync': './a.js', 'default': './b.js'}      | me      | a.js
          {'node-addons': './a.js', 'default': './b.js'}      | me      | a.js
          {'node': null, 'default': './a.js'}                 | me      | ERR_PACKAGE_PATH_NOT_EXPORTED
          {'node': [], 'default': './a.js'}                   | me      | ERR_PACKAGE_PATH_NOT_EXPORTED
          ['bad', null, 7, {'deno': './a.js'}, './b.js']      | me      | b.js
          ['./gone.js', './a.js']                             | me      | ERR_MODULE_NOT_FOUND
          ['bad', {'deno': './a.js'}]                         | me      | ERR_INVALID_PACKAGE_TARGET
          './lib/../a.js'                                     | me      | ERR_INVALID_PACKAGE_TARGET
          './lib/%2E%2e/a.js'                                 | me      | ERR_INVALID_PACKAGE_TARGET
          './NODE_MODULES/a.js'                               | me      | ERR_INVALID_PACKAGE_TARGET
          './%61.js'                                          | me      | a.js
          './lib'                                             | me      | ERR_UNSUPPORTED_DIR_IMPORT
          {'.': './a.js', 'import': './b.js'}                 | me      | ERR_INVALID_PACKAGE_CONFIG
          {'default': './a.js', '0': './b.js'}                | me      | ERR_INVALID_PACKAGE_CONFIG
          {'./*': './*.js'}                                   | me/lib/index | lib/index.js
          {'./*': './*.js'}                                   | me/lib/../a  | ERR_INVALID_MODULE_SPECIFIER
          {'./*': './*.js', './lib/*': null}                  | me/lib/index | ERR_PACKAGE_PATH_NOT_EXPORTED
          {'./*': './a.js', './x': './b.js'}                  | me/x    | b.js
          {'./*.js': './a.js', './x*': './b.js'}              | me/xy.js | b.js
          {'./*': './a.js', './*.js': './b.js'}               | me/x.js | b.js
          {'./x*': './a.js'}                                  | me/x    | ERR_PACKAGE_PATH_NOT_EXPORTED
          {'./lib/': './lib/'}                                | me/lib/index.js | ERR_PACKAGE_PATH_NOT_EXPORTED
          """)
  void exports(String exports, String specifier, String expected) {
    pkg.manifest("{'name': 'me', 'exports': " + exports + "}");

    assertThat(imported(specifier)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          ./a.js,                 a.js,                           a.js
          ./a,                    ERR_MODULE_NOT_FOUND,           a.js
          ./lib,                  ERR_UNSUPPORTED_DIR_IMPORT,     lib/index.js
          ./a.js?v=1#top,         a.js,                           MODULE_NOT_FOUND
          ./%61.js,               a.js,                           MODULE_NOT_FOUND
          ./lib%2Findex.js,       ERR_INVALID_MODULE_SPECIFIER,   MODULE_NOT_FOUND
          /work/pkg/a.js,         a.js,                           a.js
          file:///work/pkg/a.js,  a.js,                           MODULE_NOT_FOUND
          fs/promises,            node:fs/promises,               node:fs/promises
          node:test,              node:test,                      node:test
          test,                   ERR_MODULE_NOT_FOUND,           MODULE_NOT_FOUND
          node:nope,              ERR_UNKNOWN_BUILTIN_MODULE,     ERR_UNKNOWN_BUILTIN_MODULE
          @scope,                 ERR_INVALID_MODULE_SPECIFIER,   MODULE_NOT_FOUND
          '#none',                ERR_PACKAGE_IMPORT_NOT_DEFINED, MODULE_NOT_FOUND
          """)
  void importAndRequireDiffer(String specifier, String byImport, String byRequire) {
    assertThat(imported(specifier)).isEqualTo(byImport);
    assertThat(required(specifier)).isEqualTo(byRequire);
  }

  @Test
  void aFileComesBeforeAFolderUnlessASlashFollows() {
    pkg.files("lib.js");

    assertThat(required("./lib")).isEqualTo("lib.js");
    assertThat(required("./lib/")).isEqualTo("lib/index.js");
  }

  @ParameterizedTest
  @CsvSource({
    "api, api.js",
    "data, data.json",
    "./lib, lib/index.js",
    "gone.js, index.js",
    "., index.js"
  })
  void mainIsCompleted(String main, String expected) {
    String dep = "node_modules/dep/";
    pkg.manifest(dep, "{'main': '" + main + "'}")
        .files(dep + "api.js", dep + "data.json", dep + "lib/index.js", dep + "index.js");

    assertThat(imported("dep")).isEqualTo(dep + expected).isEqualTo(required("dep"));
  }

  @Test
  void onlyRequireLooksPastANearerPackageOfThatName() {
    pkg.files("node_modules/dep/index.js", "../node_modules/dep/extra.js");

    assertThat(required("dep/extra.js")).isEqualTo("../node_modules/dep/extra.js");
    assertThat(imported("dep/extra.js")).isEqualTo("ERR_MODULE_NOT_FOUND");
  }

  @Test
  void linksLeadToTheRealFile() {
    pkg.files("../store/dep/index.js").link("node_modules/@s/dep", "../store/dep");
    pkg.link("node_modules/loop", "node_modules/loop");

    assertThat(imported("@s/dep")).isEqualTo("../store/dep/index.js");
    assertThat(required("loop")).isEqualTo("MODULE_NOT_FOUND");
  }

  @Test
  void importsMapToFilesPackagesAndBuiltins() {
    pkg.files("node_modules/dep/x.js")
        .manifest(
            "{'imports': {'#a': {'require': './b.js', 'default': './a.js'},"
                + " '#dep/*': 'dep/*.js', '#fs': 'fs', '#up': '../a.js'}}");

    assertThat(imported("#a")).isEqualTo("a.js");
    assertThat(required("#a")).isEqualTo("b.js");
    assertThat(required("#dep/x")).isEqualTo("node_modules/dep/x.js");
    assertThat(imported("#fs")).isEqualTo("node:fs");
    assertThat(imported("#up")).isEqualTo("ERR_INVALID_PACKAGE_TARGET");
    assertThat(required("#b")).isEqualTo("ERR_PACKAGE_IMPORT_NOT_DEFINED");
  }

  @Test
  void theCheckedPackageFindsItselfAndNotAPublishedCopy() {
    pkg.manifest("{'name': 'me', 'main': 'a.js'}").files("../node_modules/me/index.js");

    assertThat(required("me")).isEqualTo("a.js");
    assertThat(imported("me/b.js")).isEqualTo("b.js");
  }

  @Test
  void aMissIsWordedAsInNode() {
    assertThat(resolution(pkg, "left-pad", Loader.IMPORT, Request.REQUIRE))
        .isEqualTo(new Resolution.Failure("MODULE_NOT_FOUND", "Cannot find module 'left-pad'"));
  }

  @Test
  void windowsPathsAndUrlsResolve() {
    MemoryPackage windows = MemoryPackage.onWindows().files("lib/a.js");
    Resolution file = new Resolution.File(windows.path("lib/a.js"));

    assertThat(resolution(windows, "file:///C:/work/pkg/lib/a.js", Loader.IMPORT, Request.IMPORT))
        .isEqualTo(file);
    assertThat(resolution(windows, "C:\\work\\pkg\\lib\\a", Loader.IMPORT, Request.REQUIRE))
        .isEqualTo(file);
    assertThat(resolution(windows, "./what?", Loader.IMPORT, Request.REQUIRE))
        .isInstanceOf(Resolution.Failure.class);
  }

  @Test
  void bundlersCompleteImportsAndReadTheirOwnFields() {
    String dep = "node_modules/dep/";
    pkg.manifest(dep, "{'main': 'cjs.js', 'module': 'esm.js', 'browser': 'web.js'}")
        .files(dep + "cjs.js", dep + "esm.js", dep + "web.js");

    assertThat(resolve("./lib", Loader.MODULE, Request.IMPORT)).isEqualTo("lib/index.js");
    assertThat(resolve("dep", Loader.MODULE, Request.IMPORT)).isEqualTo(dep + "esm.js");
    assertThat(resolve("dep", Loader.MODULE, Request.REQUIRE)).isEqualTo(dep + "cjs.js");
    assertThat(resolve("dep", Loader.BROWSER, Request.IMPORT)).isEqualTo(dep + "web.js");
  }

  @ParameterizedTest
  @CsvSource({
    "./a, b.js",
    "./lib, empty",
    "./unshipped, b.js",
    "fs, empty",
    "http, node_modules/web-http/index.js",
    "events, node_modules/events/index.js",
    "util, node:util",
    "./crypto, crypto.js"
  })
  void theBrowserMapReplacesFilesAndModules(String specifier, String expected) {
    pkg.files("crypto.js", "node_modules/web-http/index.js")
        .files("node_modules/events/index.js", "node_modules/util/index.js")
        .manifest(
            """
            {'dependencies': {'events': '3'},
             'browser': {'./a': './b.js', 'lib/index.js': false, './unshipped.js': './b.js',
                         'fs': false, 'crypto': false, 'http': 'web-http'}}
            """);

    assertThat(resolve(specifier, Loader.BROWSER, Request.REQUIRE)).isEqualTo(expected);
  }

  private String imported(String specifier) {
    return resolve(specifier, Loader.IMPORT, Request.IMPORT);
  }

  private String required(String specifier) {
    return resolve(specifier, Loader.IMPORT, Request.REQUIRE);
  }

  private String resolve(String specifier, Loader loader, Request request) {
    Resolution resolution = resolution(pkg, specifier, loader, request);
    if (resolution instanceof Resolution.File file) {
      return pkg.open().display(file.realPath());
    }
    if (resolution instanceof Resolution.Builtin builtin) {
      return "node:" + builtin.name();
    }
    return resolution instanceof Resolution.Failure failure ? failure.nodeErrorCode() : "empty";
  }

  private static Resolution resolution(
      MemoryPackage pkg, String specifier, Loader loader, Request request) {
    InputFiles files = pkg.open();
    return new NodeResolver(files, new Manifests(files))
        .resolve(specifier, pkg.path("importer.js"), loader, request);
  }
}
