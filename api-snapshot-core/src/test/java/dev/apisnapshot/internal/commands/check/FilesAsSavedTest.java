package dev.apisnapshot.internal.commands.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.apisnapshot.Project;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way to save a file gives the clean result, or a message that names the cause. */
class FilesAsSavedTest {
  private Project project;

  @BeforeEach
  void createWorkspace(@TempDir Path folder) {
    project = new Project(folder);
    createWorkspaceIn(project);
  }

  private static void createWorkspaceIn(Project project) {
    project.write("package.json", "{\n\"workspaces\": [\"pkg\"]\n}\n");
    project.write(
        "pkg/package.json",
        "{\n\"name\": \"demo\",\n\"type\": \"module\",\n\"exports\": \"./index.js\"\n}\n");
    project.write("pkg/index.js", "export * from './part.js'\nexport const grüße = `a\nb`\n");
    project.write("pkg/part.js", "// Ünï\nexport function title(a) {}\n");
    project.write(
        "pkg/index.d.ts",
        "export * from './part.js'\n/** @deprecated\n */\nexport const grüße: `a\nb`\n");
    project.write("pkg/part.d.ts", "// Ünï\nexport function title(a: 'İı'): void\n");
  }

  private static PackageResult check(Project project) {
    return project.check(
        options -> options.packages(project.path("")).workspace(true).typeWidening(false));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, LF", "UTF-8, false, CRLF", "UTF-8, true, CRLF", "UTF-8, false, CR",
    "UTF-16LE, true, CRLF", "UTF-16BE, true, LF", "UTF-16LE, false, LF", "UTF-16BE, false, CRLF",
    "UTF-32LE, true, CRLF", "UTF-32BE, true, LF", "UTF-32LE, false, LF", "UTF-32BE, false, LF"
  })
  void anEncodingChangesNothingUnlessNodeCannotReadIt(
      Charset charset, boolean marked, String lineEnd) throws IOException {
    assertThat(check(project).status()).isEqualTo(Status.WRITTEN);
    UnaryOperator<String> saved =
        text ->
            (marked ? "\uFEFF" : "")
                + text.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));

    save("pkg/index.d.ts", saved, charset);
    save("pkg/part.d.ts", saved, charset);
    for (String name : List.of("package.json", "pkg/package.json", "pkg/index.js", "pkg/part.js")) {
      String text = project.read(name);
      save(name, saved, charset);
      if (!charset.equals(StandardCharsets.UTF_8)) {
        assertThat(check(project).errors())
            .singleElement()
            .asString()
            .contains(
                name.replace("pkg/", "") + ":1: this file is encoded as " + charset,
                "Save it as UTF-8");
        project.write(name, text);
      }
    }
    assertThat(check(project).status()).isEqualTo(Status.MATCH);

    project.write("pnpm-workspace.yaml", "packages:\n  - 'pkg'\n");
    project.delete("package.json");
    save("pnpm-workspace.yaml", saved, charset);
    save("out", saved, charset);
    assertThat(check(project).status()).isEqualTo(Status.MATCH);

    project.write("pkg/part.js", "export function title(a, b) {}");
    assertThat(check(project).changes())
        .extracting(Change::message)
        .singleElement()
        .asString()
        .contains("title");
  }

  private void save(String name, UnaryOperator<String> change, Charset charset) throws IOException {
    try (Stream<Path> paths = Files.walk(project.path(name))) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        Files.writeString(file, change.apply(Files.readString(file)), charset);
      }
    }
  }

  @Test
  void snapshotsThatWereConvertedToCrlfTwiceAreNoDrift() throws IOException {
    check(project);

    save("out", text -> text.replace("\n", "\r\r\n"), StandardCharsets.UTF_8);

    assertThat(check(project).status()).isEqualTo(Status.MATCH);
  }

  @Test
  void aZeroInTheSecondByteIsNoUtf16() {
    project.write("pkg/part.js", "'\0';export function title(a) {}");

    assertThat(check(project).errors()).isEmpty();
  }

  /** In memory, as the JVM of a test may be unable to name such folders on disk. */
  @ParameterizedTest
  @ValueSource(
      strings = {"My Documents", "José/e\u0301", "100%", "a%20b%2F", "#1 (copy)", "[x]{y},z!&'$"})
  void theNameOfAFolderChangesNothing(String name) throws IOException {
    check(project);
    for (Configuration system :
        List.of(Configuration.unix(), Configuration.windows(), Configuration.osX())) {
      try (FileSystem disk = Jimfs.newFileSystem(system)) {
        Project moved = new Project(disk.getPath(name).toAbsolutePath());
        createWorkspaceIn(moved);

        assertThat(check(moved).errors()).isEmpty();
        assertThat(moved.snapshots()).isEqualTo(project.snapshots());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "pkg/index.js, index.js, index.js is a symbolic link in a loop",
    "pkg/part.js, part.js, part.js is a symbolic link in a loop",
    "pkg/part.d.ts, part.d.ts, part.d.ts is a symbolic link in a loop",
    "pkg/package.json, package.json, package.json is a symbolic link in a loop",
    "pkg/part.js, gone.js, part.js is a symbolic link that leads nowhere",
    "pkg, pkg, 'a symbolic link that leads nowhere, or in a loop'",
    "out, out, symbolic link"
  })
  void aBrokenLinkIsNamed(String name, String target, String cause) throws IOException {
    project.delete(name);
    Files.createSymbolicLink(project.path(name), Path.of(target));

    assertThat(project.check().errors()).first().asString().contains(cause);
  }

  @Test
  void linksBackUpAddNoSubpaths() throws IOException {
    project.exports("{ './*': './*.js' }");
    project.write("pkg/sub/a.js", "");
    Files.createSymbolicLink(project.path("pkg/sub/up"), Path.of(".."));
    Files.createSymbolicLink(project.path("pkg/sub/here"), Path.of("."));
    Files.createSymbolicLink(project.path("pkg/sub/loop"), Path.of("loop"));

    assertThat(project.check().errors()).isEmpty();
    assertThat(project.snapshots().keySet().stream().filter(name -> name.startsWith("sub/")))
        .containsExactly("sub/a.snapshot.js");
  }
}
