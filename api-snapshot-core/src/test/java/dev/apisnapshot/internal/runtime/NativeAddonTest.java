package dev.apisnapshot.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NativeAddonTest {
  private static final String WITH_BUILDS =
      """
      { "name": "lib", "optionalDependencies": { "lib-linux-x64-gnu": "1", "lib-darwin-arm64": "1" } }
      """;
  private static final String LOAD = "const addon = require('./addon.node');\n";

  private final ExamplePackage example = new ExamplePackage().file("package.json", WITH_BUILDS);

  @ParameterizedTest
  @ValueSource(strings = {"lib-linux-x64-gnu", "lib-darwin-arm64", "something-else"})
  void theSnapshotIsTheSameWhicheverBuildIsInstalled(String build) {
    example
        .file("node_modules/" + build + "/package.json", "{ \"main\": \"lib.node\" }")
        .file("node_modules/" + build + "/lib.node", "parse formats")
        .file(
            "index.js",
            """
            const addon = require(`lib-${process.platform}-${process.arch}-gnu`)
            exports.parse = addon.parse
            exports.formats = addon.formats()
            exports.formats.png.alias = 'apng'
            exports.parseFile = file => addon.parse(file)
            if (typeof addon.flush === 'function') exports.flush = addon.flush
            """);
    assertThat(example.snapshot("index.js").lines())
        .containsExactlyInAnyOrder(
            "export function parse() {}",
            "export function parseFile(_0) {}",
            "export var formats /* unreadable */");
  }

  @Test
  void aMemberThatIsTestedForCountsIfTheInstalledBuildNamesIt() {
    example
        .file("node_modules/lib-darwin-arm64/lib.node", "parse\0flush\0")
        .file(
            "index.js",
            LOAD + "if (typeof addon.flush === 'function') exports.flush = addon.flush");
    assertThat(example.snapshot("index.js")).isEqualTo("export function flush() {}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "addon = require('./build/Release/lib')",
        "addon = require(require.resolve(__dirname + '/build/lib.node'))",
        "addon = require('./build/Release/' + fs.readdirSync(__dirname + '/build/Release')[0])",
        "if (fs.existsSync(__dirname + '/lib.linux.node')) addon = require('./lib.linux.node')",
        "const m = { exports: {} }; process.dlopen(m, __dirname + '/lib.node'); addon = m.exports",
        "addon = {}; process.dlopen({ exports: addon }, __dirname + '/lib.node')"
      })
  void anAddonNeedNotBeBuilt(String load) {
    example
        .file("package.json", "{ \"name\": \"lib\" }")
        .file("binding.gyp", "{}")
        .file(
            "index.js",
            "const fs = require('fs'); let addon\n" + load + "\nexports.hash = addon.hash");
    assertThat(example.snapshot("index.js")).isEqualTo("export function hash() {}");
  }

  @Test
  void aMissingAddonIsAnErrorInAPackageThatShowsNoSignOfOne() {
    example.file("package.json", "{ \"name\": \"lib\" }").file("index.js", LOAD);
    assertThat(example.error("index.js")).contains("Cannot find module './addon.node'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "module.exports = addon",
        "module.exports = addon; module.exports.extra = 1",
        "module.exports = addon.create()",
        "module.exports = { ...addon, extra: 1 }",
        "Object.assign(exports, addon.constants)",
        "for (const name in addon) exports[name + 'Sync'] = addon[name]",
        "for (const name of Object.keys(addon)) if (/^E_/.test(name)) exports[name] = addon[name]",
        "addon.init(exports)",
        "for (const name of addon.names()) exports[name] = addon.get(name)",
        "addon.names().forEach(name => { exports[name.toUpperCase()] = 1 })",
        "process.dlopen({ exports }, __dirname + '/addon.node')"
      })
  void namesThatOnlyTheAddonKnowsAreAnError(String source) {
    assertThat(example.file("index.js", LOAD + source).error("index.js"))
        .contains("The names of the exports come from the native addon of 'lib'", "`surfaces`");
  }

  @Test
  void aScriptThatRestatesEachNameHasToldThem() {
    example.file("index.js", LOAD + "module.exports = addon; module.exports.hash = addon.hash");
    assertThat(example.snapshot("index.js")).isEqualTo("export function hash() {}");
  }

  @Test
  void aCopyBelowTheExportsSaysWhatItLacks() {
    example.file("index.js", LOAD + "exports.codes = { ...addon.codes, OWN: 1 }");
    assertThat(example.snapshot("index.js"))
        .contains("OWN: 1", "(the names in the native addon of");
  }

  @Test
  void whatAScriptAddsToAClassOfTheAddonIsRecorded() {
    example.file("index.js", LOAD + "(exports.Db = addon.Db).prototype.each = function (row) {}");
    assertThat(example.snapshot("index.js")).contains("each");
  }

  @Test
  void aBundlersCopyForAnImportHasTheMembers() {
    example.file(
        "index.js",
        LOAD
            + """
            const copy = Object.create(Object.getPrototypeOf(addon))
            for (const key of Object.getOwnPropertyNames(addon)) copy[key] = addon[key]
            exports.hash = copy.hash
            """);
    assertThat(example.snapshot("index.js")).isEqualTo("export function hash() {}");
  }

  @Test
  void theWarningTellsOfNamesThatCannotBeSeen() {
    example.file(
        "index.js", LOAD + "for (const key in addon.codes) if (/^E_/.test(key)) exports[key] = 1");

    RuntimeOutcome.Loaded loaded = example.loaded("index.js");

    assertThat(loaded.surface().origin().compilation().warnings().get(0).remedy())
        .contains("exports that it chooses by them may be missing");
  }

  @Test
  void aLoopThatNamesNoExportIsNoError() {
    example.file(
        "index.js",
        LOAD + "const known = new Set(addon.names()); exports.has = name => known.has(name)");
    assertThat(example.snapshot("index.js")).isEqualTo("export function has(_0) {}");
  }

  @Test
  void aFallbackIsStillTaken() {
    example
        .file("addon.node", "")
        .file(
            "index.js",
            "try { exports.seen = require('./addon.node') } catch { exports.seen = 'js' }");
    assertThat(example.seen("index.js")).isEqualTo("js");
  }
}
