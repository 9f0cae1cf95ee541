package dev.apisnapshot.config;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CommandTextTest {
  @Test
  void theUpdateCommandIsQuotedForTheShellOfTheSystem() {
    assertThat(CommandText.quoted("web\\client", true)).isEqualTo("web\\client");
    assertThat(CommandText.quoted("My Documents\\a", true)).isEqualTo("\"My Documents\\a\"");
    assertThat(CommandText.quoted("it's *", false)).isEqualTo("'it'\\''s *'");
  }
}
