package dev.apisnapshot.internal.guards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Options;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModeTest {
  @ParameterizedTest
  @CsvSource({
    "CI, true, READ_ONLY",
    "CI, woodpecker, READ_ONLY",
    "CI, false, CHECK",
    "CI, 0, CHECK",
    "CI, No, READ_ONLY",
    "CI, off, READ_ONLY",
    "UPDATE_SNAPSHOT, YES, UPDATE",
    "UPDATE_SNAPSHOT, on, CHECK",
    "CI, '', CHECK",
    "UPDATE_SNAPSHOT, 1, UPDATE",
    "UPDATE_SNAPSHOT, 0, CHECK",
    "UPDATE_SNAPSHOT, '', CHECK",
  })
  void followsTheEnvironment(String name, String value, Mode mode) {
    assertThat(modeWith(Map.of(name, value), Map.of())).isEqualTo(mode);
  }

  @ParameterizedTest
  @CsvSource({"true, UPDATE", "'', UPDATE", "false, READ_ONLY", "${snapshot.update}, READ_ONLY"})
  void onlyAClearYesUpdatesUnderCi(String value, Mode mode) {
    assertThat(modeWith(Map.of("CI", "1"), Map.of("snapshot.update", value))).isEqualTo(mode);
  }

  private static Mode modeWith(Map<String, String> environment, Map<String, String> properties) {
    return Mode.of(
        Options.builder().hostEnvironment(environment).systemProperties(properties).build());
  }
}
