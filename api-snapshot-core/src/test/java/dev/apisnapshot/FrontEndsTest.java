package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A front end sees the public API alone. Sources are read, so a name for reflection counts too. */
class FrontEndsTest {
  private static final Pattern BEHIND_THE_API =
      Pattern.compile(
          "dev[./]apisnapshot[./]internal|org\\.graalvm|com\\.oracle|com\\.fasterxml|org\\.snakeyaml|org\\.apache\\.commons");

  /** Any module but the engine's, so that a new one is covered unasked. */
  static List<Path> frontEnds() throws IOException {
    try (Stream<Path> modules = Files.list(Path.of(".."))) {
      return modules
          .filter(module -> module.getFileName().toString().startsWith("api-snapshot-"))
          .filter(module -> Files.isDirectory(module.resolve("src/main/java")))
          .filter(module -> !Files.exists(module.resolve("src/main/java/dev/apisnapshot/internal")))
          .sorted()
          .toList();
    }
  }

  @Test
  void noFrontEndIsLeftOut() throws IOException {
    assertThat(frontEnds())
        .map(module -> module.getFileName().toString())
        .contains(
            "api-snapshot-cli",
            "api-snapshot-gradle-plugin",
            "api-snapshot-junit5",
            "api-snapshot-maven-plugin");
  }

  @ParameterizedTest
  @MethodSource("frontEnds")
  void aFrontEndNamesNothingBehindThePublicApi(Path module) throws IOException {
    try (Stream<Path> files = Files.walk(module.resolve("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readAllLines(file))
            .as(file.toString())
            .noneMatch(BEHIND_THE_API.asPredicate());
      }
    }
  }
}
