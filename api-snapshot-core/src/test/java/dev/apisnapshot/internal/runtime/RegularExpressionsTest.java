package dev.apisnapshot.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No script may notice that an expression is compiled only at its first match. */
class RegularExpressionsTest {
  private final ExamplePackage example = new ExamplePackage();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/(a)[(]\\((?:b)(?=c)(c)(d)?/.exec('a((bc').join() === 'a((bc,a,c,'",
        "/[\\](](a)[^](b)/.exec('(a-b').join() === '(a-b,a,b'",
        "/a/gimsy.flags === 'gimsy' && /a/i.ignoreCase && !/a/i.global && /a/.source === 'a'",
        "'aXbx'.replace(/(x)/gi, '[$1]') === 'a[X]b[x]' && 'a1b'.split(/(\\d)/).join() === 'a,1,b'",
        "(r => r.test('aa') && r.test('aa') && r.lastIndex === 2 && !r.test('aa'))(/a/y)",
        "(r => r.test('ab') && r.exec('ab')[1] === 'b' && RegExp.$1 === 'b')(/a(b)/)",
        "/(?<first>a)/.exec('a').groups.first === 'a' && /(a)/.exec('a').groups === undefined",
        "/^\\p{L}$/u.test('\\u{10400}') && !/^.$/.test('\\u{10400}') && /(?<=a)b/.exec('bab').index === 2",
        "/(a)/d.exec('ba').indices[1][0] === 1 && new RegExp('a/g', 'i').test('A/G')",
        "[['('], ['a**'], ['[b-a]'], ['a{2,1}'], ['(?'], ['\\\\'], ['a', 'gg'], ['a', 'x'], ['b', 'g/i']]"
            + ".every(given => { try { new RegExp(...given) } catch (e) { return e instanceof SyntaxError } })"
      })
  void theyBehaveAsInNode(String claim) {
    assertThat(seen(claim)).isEqualTo("true");
  }

  /** The flag d changes neither syntax nor matches, and has the expression compiled at once. */
  @Test
  void everyShortPatternIsTakenAsIfCompiledAtOnce() {
    String differing =
        """
        (() => {
          const pieces = ['a', '(', ')', '(a)', '(?<n>a)', '(?!', '[', ']', '\\\\', '\\\\1', '*']
          const outcome = (pattern, flags) => {
            let regex
            try { regex = new RegExp(pattern + '|', flags) } catch (e) { return e.message }
            return JSON.stringify(regex.exec('aa(]'))
          }
          return pieces.flatMap(a => pieces.flatMap(b => pieces.map(c => a + b + c)))
            .filter(pattern => outcome(pattern, '') !== outcome(pattern, 'd')).join(' ') || 'none'
        })()
        """;
    assertThat(seen(differing)).isEqualTo("none");
  }

  private String seen(String expression) {
    return example.file("index.js", "exports.seen = String(" + expression + ")").seen("index.js");
  }
}
