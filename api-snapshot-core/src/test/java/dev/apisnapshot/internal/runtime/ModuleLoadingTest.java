package dev.apisnapshot.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.internal.resolve.Loader;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModuleLoadingTest {
  private final ExamplePackage example = new ExamplePackage();

  @Test
  void modulesOfBothKindsRunInTheOrderOfTheirImports() {
    example
        .file(
            "index.mjs",
            "import './a.mjs'; import './b.cjs'; import './c.mjs'; export const seen = order")
        .file("a.mjs", "globalThis.order = 'a'")
        .file("b.cjs", "order += 'b'; require('./d.mjs'); import('./e.mjs')")
        .file("c.mjs", "order += 'c'")
        .file("d.mjs", "order += 'd'")
        .file("e.mjs", "order += 'e'");
    assertThat(example.seen("index.mjs")).isEqualTo("abdc");
  }

  @Test
  void starExportOfCommonJsGivesOnlyTheNamesThatNodeDetects() {
    example
        .file(
            "index.mjs",
            "import * as all from './star.mjs'; export const seen = Object.keys(all).join()")
        .file("star.mjs", "export * from './outer.cjs'")
        .file("outer.cjs", "module.exports = require('./inner.cjs')")
        .file(
            "inner.cjs",
            "exports.plain = 1; exports['com' + 'puted'] = 2; if (0) exports.never = 3");
    assertThat(example.seen("index.mjs")).isEqualTo("module.exports,never,plain");
  }

  @Test
  void requireOfAnEsModuleMarksADefaultExportAndHonoursModuleExports() {
    example
        .file(
            "index.cjs",
            """
            const keys = file => Object.keys(require(file)).join('+')
            exports.seen = [keys('./named.mjs'), keys('./default.mjs'), require('./whole.mjs')].join()
            """)
        .file("named.mjs", "export const a = 1")
        .file("default.mjs", "export default 1")
        .file("whole.mjs", "const value = 'whole'; export { value as 'module.exports' }");
    assertThat(example.seen("index.cjs")).isEqualTo("a,__esModule+default,whole");
  }

  @Test
  void topLevelAwaitCanBeImportedButNotRequired() {
    example
        .file("index.mjs", "export { seen } from './late.mjs'")
        .file(
            "late.mjs",
            "export const seen = await new Promise(done => setTimeout(done, 1e9, 'late'))");
    assertThat(example.seen("index.mjs")).isEqualTo("late");
    assertThat(example.under(Loader.REQUIRE).outcome("index.mjs"))
        .isEqualTo(new RuntimeOutcome.NotRequirable());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      require('absent')                | MODULE_NOT_FOUND
      await import('absent')           | ERR_MODULE_NOT_FOUND
      await import('./data')           | ERR_MODULE_NOT_FOUND
      require('node:absent')           | ERR_UNKNOWN_BUILTIN_MODULE
      require('./awaits.mjs')          | ERR_REQUIRE_ASYNC_MODULE
      require('./index.mjs')           | ERR_REQUIRE_CYCLE_MODULE
      require('./addon.node')          | ERR_DLOPEN_FAILED
      await import('./data.json')      | ERR_IMPORT_ATTRIBUTE_MISSING
      await import('./style.css')      | ERR_UNKNOWN_FILE_EXTENSION
      import.meta.resolve('absent')    | ERR_MODULE_NOT_FOUND
      require(7)                       | ERR_INVALID_ARG_TYPE
      """)
  void failuresCanBeCaughtAndHaveNodesCodes(String attempt, String code) {
    example
        .file(
            "index.mjs",
            """
            import { createRequire } from 'node:module'
            const require = createRequire(import.meta.url)
            export let seen
            try { %s } catch (error) { seen = error.code }
            """
                .formatted(attempt))
        .file("awaits.mjs", "await 0")
        .file("addon.node", "")
        .file("data.json", "{}")
        .file("style.css", "");
    assertThat(example.seen("index.mjs")).isEqualTo(code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"export {}", "import.meta", "await 0", "const require = 0", "class module {}"})
  void syntaxThatOnlyAModuleAllowsMakesAFileOne(String syntax) {
    example
        .file("index.mjs", "import './unmarked.js'; export const seen = kind")
        .file("unmarked.js", syntax + "\nglobalThis.kind = typeof __filename");
    assertThat(example.seen("index.mjs")).isEqualTo("undefined");
  }

  @Test
  void commonJsAllowsAShebangAReturnAndSloppyCode() {
    example.file(
        "index.js",
        "#!/usr/bin/env node\nleak = 010; var module; this.seen = `${leak} ${arguments.length}`\nreturn // end");
    assertThat(example.seen("index.js")).isEqualTo("8 5");
  }

  @Test
  void commonJsCyclesSeePartialExports() {
    example
        .file("index.js", "exports.seen = 'early'; exports.seen = require('./other')")
        .file("other.js", "module.exports = require('./').seen + '!'");
    assertThat(example.seen("index.js")).isEqualTo("early!");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "require.main !== module && Boolean(module.parent)",
        "module.children[0] === require.cache[require.resolve('./child')]",
        "module.children[0].parent === module && module.children[0].loaded && !module.loaded",
        "module.paths[0] === __dirname + '/node_modules'",
        "(delete require.cache[require.resolve('./child')], require('./child') !== child)",
        "(require.extensions['.txt'] = m => { m.exports = 'hook' }, require('./note.txt') === 'hook')",
        "require.resolve('dep', { paths: [__dirname + '/nested'] }).endsWith('/dep/index.js')",
        "require.resolve('fs') === 'fs' && require('fs') === require('node:fs')",
        "require(__dirname + '/nested/../child') === child",
        "module instanceof require('module') && require('module')._cache === require.cache",
        "Object.hasOwn(module, 'exports') && require('module').Module === module.constructor"
      })
  void moduleObjectsAreAsInNode(String claim) {
    example
        .file("index.js", "const child = require('./child'); exports.seen = String(" + claim + ")")
        .file("child.js", "")
        .file("note.txt", "not JavaScript")
        .file("nested/node_modules/dep/index.js", "");
    assertThat(example.seen("index.js")).isEqualTo("true");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "import.meta.url.endsWith('/package/a%20b/index.mjs') && import.meta.main === false",
        "import.meta.filename === import.meta.dirname + '/index.mjs'",
        "import.meta.resolve('./absent.js') === new URL('absent.js', import.meta.url).href",
        "import.meta.resolve('fs') === 'node:fs'",
        "await import(import.meta.resolve('./other.mjs')) === await import('./other.mjs')",
        "(await new Function('return import(`./other.mjs`)')()).n === 1",
        "(await import('./other.mjs?again')).n === 1",
        "(await import('data:text/javascript,export default 2')).default === 2",
        "(await import('node:path')).join === (await import('path')).default.join"
      })
  void importMetaAndDynamicImportAreAsInNode(String claim) {
    example
        .file("a b/index.mjs", "export const seen = String(" + claim + ")")
        .file("a b/other.mjs", "export const n = 1");
    assertThat(example.seen("a b/index.mjs")).isEqualTo("true");
  }

  @Test
  void aLinkedDependencyIsOneModuleAndFindsItsOwnDependencies() {
    example
        .file(
            "index.js",
            "exports.seen = String(require('dep') === require('alias')) + require('dep').inner")
        .file("/store/dep@1/node_modules/dep/index.js", "exports.inner = require('inner')")
        .file("/store/inner@1/node_modules/inner/index.js", "module.exports = '!'")
        .link("/store/dep@1/node_modules/inner", "/store/inner@1/node_modules/inner")
        .link("node_modules/dep", "/store/dep@1/node_modules/dep")
        .link("node_modules/alias", "/store/dep@1/node_modules/dep");
    assertThat(example.seen("index.js")).isEqualTo("true!");
  }

  @Test
  void externalDependenciesCanBeImportedCalledAndExtended() {
    example
        .option("external", "ui")
        .file(
            "index.mjs",
            """
            import ui, { Component, memo } from 'ui'
            import * as all from 'ui/extra'
            const { createContext } = all
            const [first] = ui.a.b(`${createContext().Provider}`, await new all.Thing().start())
            export class Panel extends Component { open() {} }
            export const Row = memo(function (props) {})
            """);
    assertThat(example.snapshot("index.mjs"))
        .isEqualTo("export class Panel {\n  open() {}\n}\nexport function Row(_0) {}");
  }

  @Test
  void bundlersTakeAnySyntaxLenientImportsAndAssets() {
    example
        .under(Loader.MODULE)
        .file("package.json", "{\"type\": \"commonjs\"}")
        .file(
            "index.js",
            """
            import main, { computed } from './compiled'
            import * as all from './compiled'
            import { title } from './data.json'
            import classes from './box.module.css'
            import './global.css'
            import { passed } from './star'
            export const seen = [main, computed, all.computed, title, classes.box, passed, require('./data').title].join()
            """)
        .file(
            "compiled.js",
            "Object.assign(exports, { __esModule: true, default: 'main', computed: 'c' })")
        .file("star.js", "export * from './umd'")
        .file("umd.js", "(function (out) { out.passed = 'p' })(exports)")
        .file("data.json", "{\"title\": \"t\"}")
        .file("box.module.css", ".box {}")
        .file("global.css", "* {}");
    assertThat(example.seen("index.js")).isEqualTo("main,c,c,t,box,p,t");
  }

  @Test
  void bundlersSupplyImportMetaEnv() {
    example
        .under(Loader.MODULE)
        .option("env", "MODE=test")
        .file("index.js", "export const seen = import.meta.env.MODE");
    assertThat(example.seen("index.js")).isEqualTo("test");
  }

  @Test
  void entriesEvaluatedInParallelSeeNothingOfEachOther() {
    example.file("counter.mjs", "let n = 0; export function next() { return String(++n) }");
    List<String> files = IntStream.range(0, 16).mapToObj(i -> i + ".mjs").toList();
    files.forEach(
        file ->
            example.file(file, "import { next } from './counter.mjs'; export const seen = next()"));
    assertThat(files.parallelStream().map(example::seen)).containsOnly("1");
  }

  @Test
  void loadersShareAnEvaluationOnlyIfTheyResolveAlike() {
    example
        .file(
            "package.json",
            "{\"imports\": {\"#x\": {\"dev\": \"./dev.mjs\", \"default\": \"./x.mjs\"}}}")
        .file("index.mjs", "export * from '#x'")
        .file("x.mjs", "export const x = 1")
        .file("dev.mjs", "export const dev = 1");
    try (RuntimeExtractor extractor = example.extractor()) {
      Object imported = evaluationUnder(Loader.IMPORT, extractor);
      assertThat(evaluationUnder(Loader.REQUIRE, extractor)).isSameAs(imported);
      assertThat(evaluationUnder(Loader.custom("dev"), extractor)).isNotEqualTo(imported);
    }
  }

  private Object evaluationUnder(Loader loader, RuntimeExtractor extractor) {
    return extractor.load(example.under(loader).entry("index.mjs"), Inspector.KINDS);
  }
}
