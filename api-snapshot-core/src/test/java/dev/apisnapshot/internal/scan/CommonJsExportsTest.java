package dev.apisnapshot.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected names are those that Node.js 24 detects. */
class CommonJsExportsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      exports.a = module.exports.b = exports['c\\x41'] = 0                           | a b cA
      exports.a += 1; other.exports.b = 1; exports.c.d = 1; exports.e = 1            | e
      module.exports = { a, b: c, 'd': e, f: 1, g }                                  | a b d
      module.exports = { a: b.c, d }                                                 | a
      module.exports = { a: require('a'), b: require('b') }                          | a
      module.exports = { a() {}, b }                                                 | a
      module.exports = { a, get b() {}, c }                                          | a
      0 && (module.exports = { a, ...rest, b })                                      | a b
      Object.defineProperty(exports, 'a', { value: 1 })                              | a
      Object.defineProperty(exports, 'a', { enumerable: true, get() { return m.a } }) | a
      Object.defineProperty(exports, 'a', { get() { return f() } }); exports.b = 1   | b
      /* exports.a = 1 */ 'exports.b = 1'; exports.c = 1 // exports.d = 1            | c
      x = n / (exports.a = 1) / 2; y = /[/]exports.b = '/; exports.c = 1             | a c
      if (x) /exports.a = 1/.test(y); {} /'/.test(y); exports.b = 1                  | b
      `exports.a = ${`${exports.b = {}}`} exports.c = 1`; exports.d = 1              | b d
      """)
  void detectsNames(String source, String names) {
    assertThat(String.join(" ", CommonJsExports.detect(source).names())).isEqualTo(names);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "module.exports = require('first'); module.exports = require('x')",
        "module.exports = { ...require('x') }",
        "module.exports = { a: require('x') }",
        "tslib.__exportStar(require('x'), exports); { __exportStar(require('nested'), exports) }",
        """
      var _x = require("x");
      Object.keys(_x).forEach(function (key) {
        if (key === "default" || key === "__esModule") return;
        if (Object.prototype.hasOwnProperty.call(_exportNames, key)) return;
        if (key in exports && exports[key] === _x[key]) return;
        Object.defineProperty(exports, key, { enumerable: true, get: function () { return _x[key]; } });
      });
      """,
        """
      const x = require('x');
      Object.keys(x).forEach(function (k) {
        if (k !== 'default' && !exports.hasOwnProperty(k)) exports[k] = x[k];
      });
      """
      })
  void detectsReexports(String source) {
    assertThat(CommonJsExports.detect(source).reexports()).containsExactly("x");
  }
}
