package dev.apisnapshot.internal.semver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VersionRangeTest {
  private final Map<String, String> takenByRange = new LinkedHashMap<>();
  private List<String> versions = List.of();

  @BeforeEach
  void readWhatNpmFinds() throws IOException {
    List<String> rows = Files.readAllLines(Path.of("src/test/resources/version-ranges.txt"));
    versions = List.of(rows.get(1).split(" ", -1));
    rows.stream()
        .skip(2)
        .map(row -> row.split(" ", 2))
        .forEach(row -> takenByRange.put(row[1], row[0]));
  }

  private static VersionRange range(String text) {
    return Objects.requireNonNull(VersionRange.parse(text), text);
  }

  private String takenBy(VersionRange range) {
    return versions.stream()
        .map(it -> range.covers(range(it)) ? "+" : "-")
        .collect(Collectors.joining());
  }

  @Test
  void takesWhatNpmTakesAndSoDoesItsSpelling() {
    Map<String, String> taken = new LinkedHashMap<>();
    Map<String, String> respelled = new LinkedHashMap<>();
    for (String text : takenByRange.keySet()) {
      taken.put(text, takenBy(range(text)));
      respelled.put(text, takenBy(range(range(text).toString())));
    }

    assertThat(taken).isNotEmpty().containsAllEntriesOf(takenByRange);
    assertThat(respelled).containsAllEntriesOf(takenByRange);
  }

  @Test
  void comparesEachPairAsNpmDoes() {
    List<String> wrong = new ArrayList<>();
    Map<String, VersionRange> parsed = new LinkedHashMap<>();
    takenByRange.keySet().forEach(text -> parsed.put(text, range(text)));
    parsed.forEach(
        (one, wide) ->
            parsed.forEach(
                (other, narrow) -> {
                  String wider = Objects.requireNonNull(takenByRange.get(one));
                  String narrower = Objects.requireNonNull(takenByRange.get(other));
                  boolean covers =
                      IntStream.range(0, versions.size())
                          .allMatch(i -> wider.charAt(i) == '+' || narrower.charAt(i) == '-');
                  if (wide.covers(narrow) != covers
                      || wide.toString().equals(narrow.toString()) != wider.equals(narrower)) {
                    wrong.add(one + " against " + other);
                  }
                }));

    assertThat(wrong).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    ">=14, >=14.6, true",
    "^1.0.0-rc.1, ^1, true",
    "^18 || >=20, ^18.18 || >=20.9, true",
    "^10.12 || >=12, >=12, false",
    "^1.2, ~1.2, false",
    "^0.2, ^0.3, false"
  })
  void knowsWhenACompatibleUpdateIsEnough(String before, String after, boolean enough) {
    assertThat(range(after).coversUpdatesOf(range(before))).isEqualTo(enough);
  }

  @ParameterizedTest
  @ValueSource(strings = {"latest", ">=", "1 -", "file:../a", "12345678901", "^1 | ^2"})
  void refusesWhatIsNoRange(String text) {
    assertThat(VersionRange.parse(text)).isNull();
  }
}
