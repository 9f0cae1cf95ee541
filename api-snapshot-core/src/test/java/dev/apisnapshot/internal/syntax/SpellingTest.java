package dev.apisnapshot.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-1",
        "0.1",
        "0.000001",
        "1e-7",
        "-1.5e-7",
        "100000000000000000000",
        "1e+21",
        "2e+23",
        "5e-324",
        "5.684341886080802e-14",
        "1.7976931348623157e+308",
        "NaN",
        "-Infinity"
      })
  void numbersAreSpelledAsInJavaScript(String spelling) {
    assertThat(Literals.number(Double.parseDouble(spelling))).isEqualTo(spelling);
  }

  @Test
  void stringsAreEscapedOnlyWhereNeeded() {
    assertThat(Literals.quote("é😀\"/")).isEqualTo("'é😀\"/'");
    assertThat(Literals.quote("'\\\n*/")).isEqualTo("'\\'\\\\\\n*\\/'");
    assertThat(Literals.quote("\0\u2028\ud800")).isEqualTo("'\\u0000\\u2028\\ud800'");
  }

  @Test
  void reservedWordsAreIdentifierNames() {
    assertThat(new String[] {"a", "$", "größe", "class"}).allMatch(Identifiers::isIdentifierName);
    assertThat(new String[] {"", "1a", "a-b", "a\u00ad"}).noneMatch(Identifiers::isIdentifierName);
    assertThat(new String[] {"class", "await", "static"}).allMatch(Identifiers::isReservedWord);
    assertThat(new String[] {"type", "async", "of"}).noneMatch(Identifiers::isReservedWord);
  }

  @Property(tries = 200, seed = "1")
  void aQuotedStringSurvivesAFileAndTheLexer(@ForAll short[] codeUnits) {
    StringBuilder value = new StringBuilder();
    for (short unit : codeUnits) {
      value.append((char) unit);
    }
    byte[] file = Literals.quote(value.toString()).getBytes(StandardCharsets.UTF_8);
    Lexer lexer = new Lexer(new String(file, StandardCharsets.UTF_8), "a.js", "");
    assertThat(lexer.value()).isEqualTo(value.toString());
  }

  @Property(tries = 200, seed = "1")
  void aFiniteNumberSurvivesTheLexer(@ForAll @LongRange(max = 0x7fefffffffffffffL) long bits) {
    double value = Double.longBitsToDouble(bits);
    assertThat(new Lexer(Literals.number(value), "a.js", "").number()).isEqualTo(value);
  }
}
