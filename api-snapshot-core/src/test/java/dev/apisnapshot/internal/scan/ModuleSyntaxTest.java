package dev.apisnapshot.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModuleSyntaxTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "export{a}",
        "import'./a.js'",
        "import a from 'a'",
        "import{a}from'a'",
        "f(...import.meta.env)",
        "x = a.return / 2; export { x } // /",
        "const a = <p>it's</p>\nexport default a",
        "#!/usr/bin/env node --it's\nexport /* c */ default 1",
        "function f() { return import.meta.url }",
        "var r = /[/'`]/, t = `${{a: `}`}.a}`; export * from 'a'",
        "if (a) /`/.test(b); x = i++ / 2; export const c = (a) / 2"
      })
  void modules(String source) {
    assertThat(ModuleSyntax.isIn(source)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "import('a')",
        "exports.export = { import: 1, export() {} }; exports.import.meta = 2",
        "// export default 1\n/* import 'a' */ 'export {}'",
        "`\nexport const ${name} = 1\nexport default 2`",
        "return /export {}/",
        "'a\\\r\nexport {}'",
        "class A { #import\nother; m() { return this.#import.meta } }",
        "class A { import\nother }",
        "`never closed ${"
      })
  void scripts(String source) {
    assertThat(ModuleSyntax.isIn(source)).isFalse();
  }
}
