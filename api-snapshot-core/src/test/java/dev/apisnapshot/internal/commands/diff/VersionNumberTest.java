package dev.apisnapshot.internal.commands.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.internal.semver.VersionNumber;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VersionNumberTest {
  @Test
  void ordersEachPairAsNpmDoes() throws IOException {
    List<String> rows =
        Files.readAllLines(Path.of("src/test/resources/version-order.txt")).stream()
            .filter(row -> !row.startsWith("#"))
            .toList();
    List<VersionNumber> versions =
        rows.stream()
            .map(row -> VersionNumber.of(row.substring(row.indexOf(' '))).orElseThrow())
            .toList();

    assertThat(versions)
        .isNotEmpty()
        .map(
            one ->
                versions.stream().map(other -> sign(one, other)).collect(Collectors.joining())
                    + " "
                    + one.text())
        .isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource({
    "1.2.0, '', 1.2.0",
    "v1.2, '', 1.2",
    "v2.0.0-rc.1, '', 2.0.0-rc.1",
    "@acme/web@1.2.0, @acme/web, 1.2.0",
    "vue-2-v1.2.0, vue-2, 1.2.0",
    "web-1.2.0.Final, web, 1.2.0.Final",
    "packages/web/v1.2.0, packages/web, 1.2.0",
    "lib_2.13-1.2.0, lib_2.13, 1.2.0",
  })
  void aTagNamesAVersionAfterItsPrefix(String name, String prefix, String version) {
    assertThat(VersionTag.of(name, List.of("lib_2.13")))
        .contains(new VersionTag(name, prefix, VersionNumber.of(version).orElseThrow()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"v1", "build-1234", "latest", "2026.01.15", "v1.x", "es2015.1"})
  void otherTagsNameNone(String name) {
    assertThat(VersionTag.of(name, List.of("web"))).isEmpty();
  }

  private static String sign(VersionNumber one, VersionNumber other) {
    return one.isBelow(other) ? "<" : other.isBelow(one) ? ">" : "=";
  }
}
