package dev.apisnapshot.internal.commands.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.internal.semver.VersionNumber;
import dev.apisnapshot.result.Bump;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VersionStepTest {
  @ParameterizedTest
  @CsvSource({
    "1.2.3, 1.2.3, NONE",
    "1.2.3, 1.2.3+build.2, NONE",
    "1.2.3, 1.2.4, PATCH",
    "1.2.3, 1.3.0, MINOR",
    "1.9.0, 1.10.0, MINOR",
    "1.2.3, 2.0.0, MAJOR",
    "v1.2.3, 3.1.0, MAJOR",
    "0.2.3, 0.2.4, MINOR",
    "0.2.3, 0.3.0, MAJOR",
    "0.2.3, 1.0.0, MAJOR",
    "0.0.3, 0.0.4, MAJOR",
    "1.2.3, 1.2.4-rc.1, PATCH",
    "1.2.3, 1.3.0-SNAPSHOT, MINOR",
    "1.2.3, 2.0.0-beta.1, MAJOR",
    "2.0.0-beta.9, 2.0.0-beta.10, MAJOR",
    "2.0.0-rc.1, 2.0.0, MAJOR",
    "0.3.0-rc.1, 0.3.0, MAJOR",
    "1.3.0-beta.1, 1.3.0, MINOR",
    "1.3.1-beta.1, 1.3.1, PATCH",
    "2.0.0-beta.1, 2.0.0-beta.1, NONE",
    "2.0.0-rc10, 2.0.0-rc9, MAJOR",
    "1.0, 1.1-SNAPSHOT, MINOR",
    "1, 2, MAJOR",
    "1.0.0.Final, 1.0.1.Final, PATCH",
    "2.0.0-RELEASE, 2.0.1-RELEASE, PATCH",
    "1.0.0.Final, 1.0, NONE",
    "1.4.0, 2.0.0-RC1, MAJOR",
    "2.0.0.CR1, 2.0.0.Final, MAJOR",
    "2.0.0-rc.1, 2.0.0-SNAPSHOT, MAJOR",
    "1.1-SNAPSHOT, 1.1-SNAPSHOT, MINOR",
  })
  void aStepAllowsThisBumpAndNoLarger(String from, String to, Bump largest) {
    for (Bump needed : Bump.values()) {
      assertThat(step(from, to, needed).passed())
          .as(needed.label())
          .isEqualTo(needed.compareTo(largest) <= 0);
    }
  }

  @Test
  void aLowerVersionNeverPasses() {
    assertThat(step("2.0.0", "2.0.0-rc.1", Bump.NONE).passed()).isFalse();
    assertThat(step("2.0.0", "2.0-SNAPSHOT", Bump.NONE).passed()).isFalse();
    assertThat(step("2.0.0-rc9", "2.0.0-rc10", Bump.NONE).passed()).isFalse();
    assertThat(step("2.0.0", "1.9.0", Bump.NONE).message()).endsWith("which is lower.");
  }

  @Test
  void namesTheLowestReleaseThatWouldPass() {
    assertThat(step("0.4.2", "0.4.3", Bump.MAJOR).message()).endsWith("needs 0.5.0 or higher.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.2.3.4",
        "1.0.0.SP1",
        "01.2.3",
        "1.0.0-a..b",
        "1.x",
        "latest",
        "${project.version}",
        "1.2.99999999999999999999"
      })
  void refusesWhatIsNoVersion(String version) {
    assertThatThrownBy(() -> step(version, "1.0.0", Bump.NONE))
        .hasMessageStartingWith("package.json: `" + version + "` is not a semantic version");
  }

  private static VersionStep step(String from, String to, Bump needed) {
    return new VersionStep(
        VersionNumber.parse(from, "package.json", ""),
        VersionNumber.parse(to, "package.json", ""),
        needed);
  }
}
