package dev.apisnapshot.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.resolve.Loader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealmFidelityTest {
  private final ExamplePackage example = new ExamplePackage();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "['Java', 'Graal', 'load', 'print', 'quit', 'Polyglot', 'arguments', 'Packages', 'host', 'Temporal'].every(name => !(name in globalThis))",
        "[Array.fromAsync, Error.isError,  RegExp.escape, Promise.try, Symbol.dispose, WebAssembly].every(Boolean)",
        "(async () => { using a = null; await using b = null; for (using c of []); }).length === 0",
        "!Math.sumPrecise && !Uint8Array.fromBase64",
        "(() => { const o = {}; Error.captureStackTrace(o); return o.stack.includes(__filename) })()",
        "(Error.prepareStackTrace = (_, sites) => sites, new Error().stack[0].getFileName() === __filename)",
        "(Error.prepareStackTrace = (_, sites) => sites, new Error().stack[0].getLineNumber() === 1)",
        "new Intl.NumberFormat().format(1234.5) === '1,234.5' && new Date(0).getTimezoneOffset() === 0",
        "new Intl.DateTimeFormat().format() === '1/1/2026' && [0].map(new Intl.DateTimeFormat().format)[0] === '1/1/1970'",
        "new Intl.DateTimeFormat().formatToParts().map(part => part.value).join('') === '1/1/2026'",
        "new (class extends Date {})().constructor !== Date && new Date().constructor === Date",
        "(() => { const start = new Date(); while (new Date() - start < 5); return true })()",
        "(() => { let log = ''; const s = new DisposableStack(); s.defer(() => log += 1); s.adopt(2, n => log += n); s.move()[Symbol.dispose](); return s.disposed && log === '21' })()"
      })
  void theLanguageIsThatOfNode(String claim) {
    assertThat(example.file("index.js", "exports.seen = String(" + claim + ")").seen("index.js"))
        .isEqualTo("true");
  }

  @Test
  void timeChanceAndPathsAreTheSameOnEveryMachine() {
    String source =
        "exports.seen = [Date.now(), new Date(), Math.random(), require(__dirname + '/../lib/a/b')].join()";
    ExamplePackage onWindows =
        new ExamplePackage(Jimfs.newFileSystem(Configuration.windows()).getPath("C:\\lib"));
    for (ExamplePackage copy : List.of(example, onWindows)) {
      copy.file("index.js", source).file("a/b.js", "module.exports = __filename");
    }
    assertThat(onWindows.seen("index.js"))
        .isEqualTo(example.seen("index.js"))
        .endsWith("/package/a/b.js");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export const width = window.innerWidth",
        "export class Tab extends HTMLElement {}; customElements.define('x-tab', Tab)",
        "export class Tab extends globalThis.HTMLElement {}",
        "if (typeof document === 'undefined') throw new Error('only for browsers')"
      })
  void aMissingBrowserGlobalEarnsASecondTry(String source) {
    example.file("index.mjs", source);
    assertThat(example.loaded("index.mjs").neededBrowser()).isTrue();
    assertThat(example.under(Loader.BROWSER).loaded("index.mjs").neededBrowser()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (typeof window === 'undefined') require('absent')",
        "if (typeof window === 'undefined') misspelt()"
      })
  void otherFailuresEarnNone(String source) {
    assertThat(example.file("index.js", source).error("index.js"))
        .startsWith("index.js:1:")
        .doesNotContain("second try");
  }

  @Test
  void aSubpathThatOnlyNodeCanRunIsNotLoadedByBrowsers() {
    example
        .file(
            "package.json",
            "{\"exports\": {\".\": \"./disk.js\", \"./*\": \"./*\"}, \"browser\": {\"path\": false}}")
        .file("disk.js", "exports.home = require('path').join('a')")
        .under(Loader.BROWSER);
    EntryPoint subpath =
        new EntryPoint("./disk.js", Loader.BROWSER, example.entry("disk.js").script(), null, false);
    try (RuntimeExtractor extractor = example.extractor()) {
      assertThat(extractor.extract(subpath)).isEqualTo(new RuntimeOutcome.NotForBrowsers());
    }
    assertThat(example.error("disk.js")).as("the root entry").contains("join is not a function");
  }

  @Test
  void aFailedSecondTryShowsBothErrors() {
    assertThat(
            example
                .file("index.js", "window.ready = true\nthrow new Error('no licence')")
                .error("index.js"))
        .startsWith("index.js:2:7: Error: no licence")
        .contains("second try", "index.js:1:1: ReferenceError: window is not defined");
  }
}
