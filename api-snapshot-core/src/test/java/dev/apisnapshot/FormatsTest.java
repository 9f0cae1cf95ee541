package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.files.Digest;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each folder in src/test/resources/formats/N holds a package, its options and the snapshots that
 * the first release with format N wrote. Users have such files, so these are never written anew: a
 * release that fails here needs a migration. A folder without a package has that of format 1.
 */
class FormatsTest {
  private static final Path FORMATS = Path.of("src/test/resources/formats");

  @TempDir Path folder;

  static List<Path> sets() throws IOException {
    try (Stream<Path> paths = Files.walk(FORMATS, 2)) {
      return paths
          .filter(path -> path.getNameCount() == FORMATS.getNameCount() + 2)
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 65041ff3c2f5700ba0a47bb8d8f95d99440109220651805bb94b8dd4c48bfa6a",
    "2, 2239b6cee686cc9cfa4599dda30124e279046a043781c3540a5241ab97ed7a84"
  })
  void theSnapshotsAreAsTheyWereWritten(String format, String checksum) throws IOException {
    Digest digest = new Digest();
    for (Path set : sets()) {
      if (set.startsWith(FORMATS.resolve(format))) {
        new Project(set).snapshots().forEach((name, text) -> digest.add(name).add(text));
      }
    }

    assertThat(digest.finish()).isEqualTo(checksum);
  }

  @Test
  void guardedUpdateBringsASnapshotOfNoExportsToTheNewFormat() {
    Project project = new Project(folder);
    project.replacePackage(
        Map.of(
            "package.json",
            "{\"name\":\"p\",\"type\":\"module\",\"exports\":\"./index.js\"}",
            "index.js",
            "",
            "index.d.ts",
            ""));
    project.check(options -> options.update(true));
    Map<String, String> current = project.snapshots();
    project.markAsFormatOne();

    PackageResult result = project.check(options -> options.update(true).guardBreaking(true));

    assertThat(result.status()).isEqualTo(Status.WRITTEN);
    assertThat(project.snapshots()).isEqualTo(current);
  }

  @ParameterizedTest
  @MethodSource("sets")
  void eachSnapshotIsReadWholeAndMatches(Path set) throws IOException {
    Project project = new Project(folder);
    Path first = FORMATS.resolve("1").resolve(set.getFileName());
    Path inputs = Files.exists(set.resolve("pkg")) ? set : first;
    copy(inputs, "pkg", project, "");
    copy(inputs, "options.properties", project, "");
    // Equal bytes would match without being read.
    copy(set, "out", project, "\n");
    Map<String, String> stored = project.snapshots();

    PackageResult result =
        project.check(
            options -> withOptionsOf(project, options).hostEnvironment(Map.of("CI", "1")));

    assertThat(result.errors()).isEmpty();
    assertThat(result.changes()).isEmpty();
    assertThat(result.status()).isEqualTo(Status.MATCH);
    assertThat(result.warningMessages())
        .filteredOn(warning -> warning.contains("an update would record more"))
        .hasSize(set.equals(first) ? 1 : 0);
    assertThat(project.snapshots()).hasSizeGreaterThan(1).isEqualTo(stored);

    PackageResult update =
        project.check(options -> withOptionsOf(project, options).update(true).guardBreaking(true));

    assertThat(update.passed()).isTrue();
    assertThat(update.changes()).isEmpty();
    assertThat(update.warningMessages()).noneMatch(warning -> warning.contains("format 1"));
    assertThat(project.snapshots().keySet()).isEqualTo(stored.keySet());
    assertThat(project.snapshots().values())
        .allMatch(text -> text.contains("(format 2)") || text.contains("\"format\": 2"));
  }

  private static void copy(Path set, String part, Project project, String end) throws IOException {
    try (Stream<Path> paths = Files.walk(set)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        if (file.startsWith(set.resolve(part))) {
          project.write(set.relativize(file).toString(), Files.readString(file) + end);
        }
      }
    }
  }

  private static Options.Builder withOptionsOf(Project project, Options.Builder options) {
    if (Files.exists(project.path("options.properties"))) {
      project
          .read("options.properties")
          .lines()
          .map(line -> line.split("=", 2))
          .forEach(pair -> options.set(pair[0], pair[1]));
    }
    return options;
  }
}
