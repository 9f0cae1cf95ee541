package dev.apisnapshot.internal.commands.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.apisnapshot.Project;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No name in a package writes outside its output folder, or ends the header early. */
class AwkwardNamesTest {
  static List<String> names() {
    return List.of(
        "..",
        ".",
        "../../up",
        "@../..",
        "@a/../../../up",
        "/root",
        "C:\\up",
        "..\\..\\up",
        "a:stream",
        "%2e%2e/up",
        "con",
        "nul.txt",
        "a.",
        "a ",
        " ",
        "{package}",
        "$1",
        "a\0b",
        "x".repeat(400),
        "*/ export const evil = 1 /*",
        "`${a}`",
        "a\n * Loaded by: nobody",
        "a\r\nb",
        "a\u2028b",
        "\ud800",
        "\\u{41}",
        "\"'",
        "<<<<<<< HEAD");
  }

  @ParameterizedTest
  @MethodSource("names")
  void asAPackagesNameAndAsASubpath(String name) throws IOException {
    for (Configuration system : List.of(Configuration.unix(), Configuration.windows())) {
      try (FileSystem disk = Jimfs.newFileSystem(system)) {
        Project project = new Project(disk.getPath("a/b/c").toAbsolutePath());
        project.write(
            "pkg/package.json", "{\"name\": " + quoted(name) + ", \"types\": \"a.d.ts\"}");
        project.write("pkg/a.d.ts", "export type A = 1");
        String subpath = "./" + name;
        UnaryOperator<Options.Builder> named =
            options -> options.outputDir("out/{package}").entries(Map.of(subpath, "a.d.ts"));

        PackageResult first = project.check(named);

        assertThat(first.errors()).isEmpty();
        Path folder = first.context().outputDir();
        assertThat(folder).startsWithRaw(project.path("out")).isNotEqualTo(project.path("out"));
        assertThat(filesOf(disk).stream().filter(file -> !file.startsWith(project.path("pkg"))))
            .hasSize(3)
            .allMatch(file -> file.startsWith(folder));
        project.snapshots().forEach(AwkwardNamesTest::assertHeaderIsWhole);
        assertThat(project.check(named).status()).isEqualTo(Status.MATCH);
        // With other bytes, the stored files are parsed.
        project
            .snapshots()
            .keySet()
            .forEach(file -> project.edit("out/" + file, text -> text + "\n"));
        assertThat(project.check(named).status()).isEqualTo(Status.MATCH);
      }
    }
  }

  private static void assertHeaderIsWhole(String file, String text) {
    if (file.endsWith(".d.ts")) {
      assertThat(text.substring(0, text.indexOf("*/")).split("[\n\r\u2028\u2029]", -1)).hasSize(4);
    }
  }

  private static String quoted(String text) {
    return text.chars()
        .mapToObj(c -> "\\u%04x".formatted(c))
        .collect(Collectors.joining("", "\"", "\""));
  }

  private static List<Path> filesOf(FileSystem disk) throws IOException {
    try (Stream<Path> paths = Files.walk(disk.getRootDirectories().iterator().next())) {
      return paths.filter(Files::isRegularFile).toList();
    }
  }
}
