package dev.apisnapshot.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadErrorTest {
  private final ExamplePackage example = new ExamplePackage();

  @Test
  void aThrowShowsItsPlaceTheImportsAndWhatWasPrinted() {
    example
        .file("index.mjs", "import './lib/a.cjs'")
        .file("lib/a.cjs", "require('./b.cjs')")
        .file(
            "lib/b.cjs",
            "console.log('reading', __filename)\n  throw new RangeError('no table', { cause: 'empty' })");
    assertThat(example.error("index.mjs"))
        .isEqualTo(
            """
        lib/b.cjs:2:9: RangeError: no table
          | Caused by: 'empty'
          | Import chain: index.mjs -> lib/a.cjs -> lib/b.cjs
          | It printed:
          |   reading lib/b.cjs
        Correct the error, set any variables that it needs with the `env` option, or leave this entry out with the `exclude` option.""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      a.mjs | import 'absent'                 | a.mjs:2:8: Error [ERR_MODULE_NOT_FOUND]: Cannot find package 'absent' | `external`
      a.cjs | require('@scope/absent/deep')   | a.cjs:2:1: Error [MODULE_NOT_FOUND]: Cannot find module | Install '@scope/absent'
      a.mjs | await import('./absent.js')     | a.mjs:2:14: Error [ERR_MODULE_NOT_FOUND] | `exclude`
      a.mjs | export { gone } from './b.mjs'  | a.mjs:2:22: SyntaxError: The requested module './b.mjs' does not provide an export named 'gone' | rebuild
      a.mjs | let a = ;                       | a.mjs:2:9: SyntaxError | rebuild
      a.cjs | let a = ;                       | a.cjs:2:9: SyntaxError | rebuild
      a.js  | export {}; let a = ;            | a.js:2:20: SyntaxError | rebuild
      a.cjs | require('./bad.json')           | bad.json:2:3: SyntaxError | JSON
      a.mjs | throw 'plain'                   | a.mjs:2:1: Uncaught 'plain' | `exclude`
      a.mjs | null.size                       | a.mjs:2: | TypeError
      a.cjs | require('./source.ts')          | a.cjs:2:1: TypeError | Compile it
      a.mjs | import 'dep'                    | node_modules/dep/index.js:1:7: Error: unsupported | Name 'dep' in the `external` option
      a.mjs | await new Promise(() => setTimeout(() => { throw new Error('late') })) | a.mjs:2:50: Error: late | `exclude`
      """)
  void eachFailureIsLocatedAndHasARemedy(String file, String source, String start, String remedy) {
    example
        .file(file, "// 'absent'\n" + source)
        .file("b.mjs", "export const here = 1")
        .file("bad.json", "{\n  oops }")
        .file("source.ts", "")
        .file("node_modules/dep/package.json", "{\"name\": \"dep\"}")
        .file("node_modules/dep/index.js", "throw new Error('unsupported')");
    assertThat(example.error(file)).startsWith(start).contains(remedy);
  }
}
