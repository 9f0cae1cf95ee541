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
}
