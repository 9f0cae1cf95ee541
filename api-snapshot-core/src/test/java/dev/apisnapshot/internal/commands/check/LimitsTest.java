package dev.apisnapshot.internal.commands.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.apisnapshot.Project;
import dev.apisnapshot.result.PackageResult;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The limits of docs/sandbox.md. scripts/checks/check-faults.mjs meets them again in a small heap.
 */
class LimitsTest {
  private Project project;

  @BeforeEach
  void createPackage(@TempDir Path folder) {
    project = new Project(folder);
    project.exports("{ '.': './index.js', './other': './other.js' }");
    project.write("pkg/index.js", "export const a = 1");
    project.write("pkg/index.d.ts", "export const a: number");
    project.write("pkg/other.js", "export const b = 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"index.js", "index.d.ts"})
  void aHugeFileFailsItsEntryAlone(String name) throws IOException {
    grow("pkg/" + name);

    assertThat(project.check().errors())
        .singleElement()
        .asString()
        .contains(name, "limit of 256 MiB");
    assertThat(project.snapshots()).containsKey("other.snapshot.js");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pkg/package.json", "out/index.snapshot.js"})
  void aHugeManifestOrSnapshotFailsThePackage(String name) throws IOException {
    project.check();
    grow(name);

    assertThat(project.check().errors())
        .singleElement()
        .asString()
        .contains(name.substring(4), "limit of 256 MiB");
  }

  /** The file is sparse, and takes no room. */
  private void grow(String name) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(project.path(name).toFile(), "rw")) {
      file.setLength((256 << 20) + 1);
    }
  }

  @Test
  void tooManySubpathsAreRefusedUntilSomeAreChosen() {
    project.exports(
        IntStream.rangeClosed(0, 100_000)
            .mapToObj(n -> "'./" + n + "': './other.js'")
            .collect(Collectors.joining(",", "{", "}")));

    assertThat(project.check().errors())
        .singleElement()
        .asString()
        .contains("package.json", "100001 subpaths", "`include`");
    assertThat(project.check(options -> options.include(List.of("./7"))).written()).hasSize(2);
  }

  @Test
  void foldersThatAllLinkToEachOtherAreRefused() throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
      Project linked = new Project(disk.getPath("/project"));
      linked.exports("{ './*': './*.js' }");
      for (int from = 0; from < 12; from++) {
        Files.createDirectories(linked.path("pkg/" + from));
        for (int to = 0; to < 12; to++) {
          Files.createSymbolicLink(linked.path("pkg/" + from + "/" + to), linked.path("pkg/" + to));
        }
      }

      assertThat(linked.check().errors())
          .singleElement()
          .asString()
          .contains("200,000 files and folders", "links");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "pkg/package.json, '{\"exports\": ', [, package.json:1",
    "pkg/index.js, 'export const a = ', (, index.js",
    "pkg/index.d.ts, 'export type A = ', (, index.d.ts:1",
    "pnpm-workspace.yaml, 'packages: ', '- ', pnpm-workspace.yaml"
  })
  void deepNestingIsRefusedWithItsPlace(String file, String start, String open, String place) {
    project.write(file, start + (file.endsWith("yaml") ? "\n" : "") + open.repeat(1_000_000));

    PackageResult result =
        project.check(
            options ->
                file.startsWith("pkg")
                    ? options
                    : options.packages(project.path("")).workspace(true));

    assertThat(result.errors())
        .singleElement()
        .asString()
        .startsWith(place)
        .containsPattern("nest|stack size");
  }

  @Test
  void bracesWithoutEndAreRefused() {
    project.write("pnpm-workspace.yaml", "packages:\n- '" + "{a,b}".repeat(40) + "'");

    assertThat(
            project.check(options -> options.packages(project.path("")).workspace(true)).errors())
        .singleElement()
        .asString()
        .contains("pnpm-workspace.yaml:2", "10,000 choices");
  }
}
