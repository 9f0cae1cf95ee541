package dev.apisnapshot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CheckCommandTest {
  @Test
  void theUpdateCommandIsQuotedForTheShellOfTheSystem() {
    assertThat(CheckCommand.quoted("web\\client", true)).isEqualTo("web\\client");
    assertThat(CheckCommand.quoted("My Documents\\a", true)).isEqualTo("\"My Documents\\a\"");
    assertThat(CheckCommand.quoted("it's *", false)).isEqualTo("'it'\\''s *'");
  }
}
