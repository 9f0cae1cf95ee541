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
        "addon.init(exports)",
        "addon.NAMES.forEach(name => { exports[name] = 1 })",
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

  @ParameterizedTest
  @ValueSource(strings = {"of Object.keys(addon)", "in addon"})
  void soHasACopyWithoutAPrototype(String keys) {
    String copying =
        """
        const define = Object.defineProperty, copy = Object.create(null)
        for (const key KEYS) Object.defineProperty(copy, key, { enumerable: true, get: () => addon[key] })
        copy.default = addon
        Object.freeze(copy)
        if (Object.defineProperty === define) exports.hash = copy.hash
        """
            .replace("KEYS", keys);
    String picking = "exports.all = copy; for (const k in addon) if (k[0] === 'E') exports[k] = 1";
    example.file("index.js", LOAD + copying).file("picks.js", LOAD + copying + picking);

    assertThat(example.snapshot("index.js")).isEqualTo("export function hash() {}");
    assertThat(example.error("picks.js")).contains("may come from the native addon of 'lib'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (const k of Object.keys(addon)) if (/^E_/.test(k)) exports[k] = addon[k]",
        "for (const k in addon) if (/^E_/.test(k)) exports[k] = addon[k]",
        "addon instanceof Map; for (const k of Object.keys(addon)) if (k[0] === 'E') exports[k] = 1",
        "for (const k in addon.codes) if (/^E_/.test(k)) exports[k] = 1",
        "for (const k of Reflect.ownKeys(addon.codes())) if (k.endsWith('Sync')) exports[k] = 1",
        "module.exports = Object.fromEntries(Object.entries(addon.codes).filter(([k]) => k[0] === 'E'))",
        "for (const k in { ...addon.codes }) if (/^E_/.test(k)) exports[k] = 1",
        "for (const f of Object.values(addon.all)) if (f.isPublic === true) exports[f.id] = f",
        "for (const k of addon.names()) if (/^E_/.test(k)) exports[k] = 1",
        "for (const k of addon.names()) if (!k.startsWith('_')) exports[k] = 1",
        "module.exports = require('pick')(addon, /^E_/)",
        "exports.errors = require('pick')(addon.codes, /^E_/)",
        "exports.all = { ...addon.codes }; exports.errors = require('pick')(addon.codes, /^E_/)"
      })
  void namesThatAScriptPicksFromTheAddonsAreAnError(String source) {
    example.file(
        "node_modules/pick/index.js",
        "module.exports = (from, by) => Object.fromEntries(Object.entries(from).filter(([k]) => by.test(k)))");
    assertThat(example.file("index.js", LOAD + source).error("index.js"))
        .contains(
            "may come from the native addon of 'lib'", "only inside a function", "`surfaces`");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "module.exports = require('dep')",
        "module.exports = { ...require('dep'), own: 1 }",
        "exports.codes = require('dep')"
      })
  void soAreThoseThatADependencyPicksAndThePackagePassesOn(String source) {
    installPickingDependency();

    assertThat(example.file("index.js", source).error("index.js"))
        .contains("may come from the native addon of 'dep'");
  }

  @Test
  void aDependencyOfWhichNoNameIsLeftCountsAsPassedOn() {
    installPickingDependency();
    example.file("index.js", "module.exports = { ...require('dep/codes'), own: 1 }");

    assertThat(example.error("index.js")).contains("may come from the native addon of 'dep'");
  }

  @Test
  void whatADependencyPicksForItselfIsNoError() {
    installPickingDependency();
    example.file("index.js", "const dep = require('dep'); exports.run = () => dep.open(dep.E_ONE)");

    assertThat(example.snapshot("index.js")).isEqualTo("export function run() {}");
  }

  private void installPickingDependency() {
    example
        .file("node_modules/dep/package.json", "{ \"name\": \"dep\" }")
        .file("node_modules/dep/addon.node", "")
        .file("node_modules/dep/index.js", "module.exports = { ...require('./codes'), open() {} }")
        .file(
            "node_modules/dep/codes.js",
            LOAD + "for (const k in addon) if (/^E_/.test(k)) exports[k] = addon[k]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exports.codes = {}; for (const k in addon.codes) exports.codes[k] = 1",
        "exports.codes = Object.assign({}, addon)",
        "exports.codes = {}; for (const k in addon) exports.codes[k] = 1",
        "exports.codes = {}; for (const k of addon.names()) exports.codes[k] = k.length"
      })
  void aWholeCopyIsNoPick(String source) {
    assertThat(example.file("index.js", LOAD + source).snapshot("index.js"))
        .contains("(the names in the native addon of");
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
