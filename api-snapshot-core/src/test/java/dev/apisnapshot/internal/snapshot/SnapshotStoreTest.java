package dev.apisnapshot.internal.snapshot;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.apisnapshot.Project;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.packages.Settings;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"unix", "windows", "macos"})
class SnapshotStoreTest {
  private static final String TEXT = snapshot(".");

  private final FileSystem fileSystem;
  private final Project project;
  private final SnapshotStore store;

  SnapshotStoreTest(String system) {
    Configuration configuration =
        Map.of("windows", Configuration.windows(), "macos", Configuration.osX())
            .getOrDefault(system, Configuration.unix());
    fileSystem = Jimfs.newFileSystem(configuration.toBuilder().setMaxSize(1 << 20).build());
    project = new Project(fileSystem.getPath("project").toAbsolutePath());
    store =
        new SnapshotStore(project.path("out"), Settings.forSnapshots(project.options().build()));
  }

  @AfterEach
  void close() throws IOException {
    fileSystem.close();
  }

  @Test
  void keepsAwkwardSubpathsApart() {
    List<String> subpaths =
        List.of(".", "./index", "./Map", "./map", "./\u00E9", "./e\u0301", "./a?", "./a", "./a/b");
    SnapshotNames names =
        new SnapshotNames(Settings.forSnapshots(project.options().build()), subpaths, List.of());

    subpaths.forEach(subpath -> store.write(names.of(subpath, Surface.RUNTIME), snapshot(subpath)));

    assertThat(store.readAll())
        .map(file -> file.header().subpathIn("demo"))
        .containsExactlyInAnyOrderElementsOf(subpaths);
    assertThat(project.snapshots()).hasSameSizeAs(subpaths);
  }

  @Test
  void readsWhatWindowsToolsSave() throws IOException {
    String marked = "\uFEFF" + TEXT.replace("\n", "\r\n");
    project.write("out/a.snapshot.js", marked);
    Files.write(project.path("out/b.snapshot.js"), marked.getBytes(UTF_16LE));
    Files.write(project.path("out/c.snapshot.js"), TEXT.getBytes(UTF_16));

    assertThat(store.readAll()).map(StoredFile::text).containsExactly(TEXT, TEXT, TEXT);
  }

  @Test
  void seesOnlyItsOwnFiles() {
    project.write("out/notes.snapshot.js", "// mine");
    project.write("out/index.snapshot.js.orig", TEXT);
    project.write("out/other/package.snapshot.json", "{}");
    project.write("out/other/index.snapshot.js", TEXT);

    assertThat(store.readAll()).isEmpty();
  }

  @Test
  void neverReplacesAForeignFile() {
    project.write("out/index.snapshot.js", "// mine");

    assertThatThrownBy(() -> store.write("index.snapshot.js", TEXT))
        .hasMessageStartingWith("out/index.snapshot.js: this is in the way of a snapshot");
    assertThat(project.read("out/index.snapshot.js")).isEqualTo("// mine");
  }

  @Test
  void followsNoLink() throws IOException {
    project.write("elsewhere/fr.snapshot.js", TEXT);
    Files.createDirectories(project.path("out"));
    Files.createSymbolicLink(project.path("out/locale"), project.path("elsewhere"));
    Files.createSymbolicLink(
        project.path("out/fr.snapshot.js"), project.path("elsewhere/fr.snapshot.js"));

    assertThat(store.readAll()).isEmpty();
    for (String name : List.of("locale/fr.snapshot.js", "fr.snapshot.js")) {
      assertThatThrownBy(() -> store.write(name, snapshot("./fr")))
          .hasMessageContaining("in the way");
    }
    assertThat(project.read("elsewhere/fr.snapshot.js")).isEqualTo(TEXT);
  }

  @Test
  void aFullDiskLeavesTheOldFileWhole() {
    store.write("index.snapshot.js", TEXT);

    assertThatThrownBy(() -> store.write("index.snapshot.js", TEXT + " ".repeat(2 << 20)))
        .hasMessageStartingWith("out/index.snapshot.js: cannot be written");
    assertThat(project.snapshots()).isEqualTo(Map.of("index.snapshot.js", TEXT));
  }

  @Test
  void deletesTheFoldersThatItEmpties() {
    store.write("a/b/c.snapshot.js", TEXT);
    project.write("out/a/notes.txt", "mine");

    store.delete(store.readAll().get(0));

    assertThat(project.path("out/a/b")).doesNotExist();
    assertThat(project.snapshots()).containsOnlyKeys("a/notes.txt");
  }

  @Test
  void leavesALinkThatStandsForAScope() throws IOException {
    project.write("elsewhere/stays/index.snapshot.js", TEXT);
    Files.createDirectories(project.path("elsewhere/leaves"));
    Files.createSymbolicLink(project.path("@scope"), project.path("elsewhere"));

    new SnapshotStore(
            project.path("@scope/leaves"), Settings.forSnapshots(project.options().build()))
        .deleteAll(List.of());

    assertThat(project.path("@scope/leaves")).doesNotExist();
    assertThat(project.read("@scope/stays/index.snapshot.js")).isEqualTo(TEXT);
  }

  private static String snapshot(String subpath) {
    return SnapshotHeader.of("demo", subpath, List.of("import")).print() + "export {}\n";
  }
}
