package dev.apisnapshot.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LexerTest {
  @Test
  void words() {
    reads("a $b _1 größe 名前 𐐀", "a $b _1 größe 名前 𐐀");
    reads("\\u0061b a\\u{62} #c", "ab ab c");
  }

  @Test
  void punctuation() {
    reads("...a=>b>>=c..", "... a => b > > = c . .");
  }

  @Test
  void strings() {
    reads("'\\x41\\u0042\\u{1F600}\\'\\q' \"\\\"\"", "AB😀'q \"");
    reads("'a\\\nb' '\\101\\n'", "ab A\n");
    reads("`a\n\\${b}$`", "a\n${b}$");
  }

  @Test
  void numbers() {
    reads("1_000 0xF_f 0o17 0b11 1_0n", "1000 255 15 3 10");
    reads(".5 5. 1E+3 1e-3", "0.5 5.0 1e3 1e-3");
  }

  @Test
  void aTemplateHasTheSameTextWithAnyLineEnding() {
    reads("`a\r\nb\rc`", "a\nb\nc");
  }

  @Test
  void aByteOrderMarkAndAShebangAreNoTokens() {
    reads("\uFEFF#!/bin/node\na\u00a0b", "a b");
  }

  @Test
  void anEscapedWordIsNoKeyword() {
    assertThat(lexer("\\u0074ype").at("type")).isFalse();
  }

  @Test
  void commentsBelongToTheNextToken() {
    Lexer lexer = lexer("a /* string */ // two\n b c");
    lexer.next();
    assertThat(lexer.commentsBefore()).map(Comment::content).containsExactly("string", "two");
    assertThat(lexer.lineBreakBefore()).isTrue();
    lexer.expect("b");
    assertThat(lexer.commentsBefore()).isEmpty();
    assertThat(lexer.lineBreakBefore()).isFalse();
  }

  private static void reads(String source, String values) {
    List<String> read = new ArrayList<>();
    for (Lexer lexer = lexer(source); !lexer.at(Token.END); lexer.next()) {
      read.add(lexer.value());
    }
    assertThat(String.join(" ", read)).isEqualTo(values);
  }

  private static Lexer lexer(String source) {
    return new Lexer(source, "a.js", "");
  }
}
