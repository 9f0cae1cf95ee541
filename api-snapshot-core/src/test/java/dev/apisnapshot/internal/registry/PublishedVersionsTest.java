package dev.apisnapshot.internal.registry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedVersionsTest {
  private static final String LISTED =
      """
      {"dist-tags": {"latest": "1.2.0", "next": "3.0.0-rc.1"},
       "versions": {"0.9.0": {}, "1.0.0": {}, "1.2.0": {}, "1.10.0": {}, "2.0.0": {},
         "2.1.0": {"deprecated": "broken"}, "3.0.0-rc.1": {}}}
      """;

  /** The answers are those of npm-pick-manifest. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      '', 1.2.0
      *, 1.2.0
      x, 1.2.0
      next, 3.0.0-rc.1
      beta, -
      v1.0.0, 1.0.0
      =1.0.0, 1.0.0
      1.0.1, -
      1, 1.2.0
      v2, 2.0.0
      1.0.x, 1.0.0
      ^1.3, 1.10.0
      ~2.1, 2.1.0
      >=2, 2.0.0
      <1.2.0, 1.0.0
      >= 0.9 < 1, 0.9.0
      0.1 - 1.1, 1.0.0
      ^0.9 || ^5, 0.9.0
      ^3, -
      ^3.0.0-rc.0, 3.0.0-rc.1
      1.0.0.0, -
      1nonsense, -
      """)
  void picksWhatNpmWould(String wanted, String version) {
    PublishedVersions published = PublishedVersions.read(LISTED.getBytes(UTF_8)).orElseThrow();

    assertThat(published.pick(wanted, "latest").orElse("-")).isEqualTo(version);
  }
}
