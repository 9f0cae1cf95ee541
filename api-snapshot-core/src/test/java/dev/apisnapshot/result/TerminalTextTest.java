package dev.apisnapshot.result;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TerminalTextTest {
  @Test
  void spellsOutWhatATerminalWouldObey() {
    assertThat(TerminalText.harmless("\u001B[2J\r\u009B\u202E\uD800"))
        .isEqualTo("\\u001B[2J\\u000D\\u009B\\u202E\\uD800");
  }

  @Test
  void keepsText() {
    assertThat(TerminalText.harmless("é😀\t\n")).isEqualTo("é😀\t\n");
    assertThat(TerminalText.harmlessLine("a\nb")).isEqualTo("a\\nb");
  }

  @Test
  void spellsOutTheStartOfACommandToARunner() {
    assertThat(TerminalText.harmless("::a::\n \t::b::\nc ##[d] ##vso[e]"))
        .isEqualTo("\\u003A:a::\n \t\\u003A:b::\nc \\u0023#[d] \\u0023#vso[e]");
    assertThat(TerminalText.harmless("a::b ## [c]")).isEqualTo("a::b ## [c]");
  }

  @Test
  void noPartOfADiagnosticBeginsALineOfItsOwn() {
    Diagnostic problem = Diagnostic.in("a\nb.js", "c\nd\re", "f\r\ng").forEntry("./h\ni");

    assertThat(problem.message()).isEqualTo("a\\nb.js: c\n  | d\\u000De\nf\n  | g");
    assertThat(new ApiSnapshotException(problem)).hasMessage(problem.message());
    assertThat(problem.oneLine()).hasLineCount(1);
  }
}
