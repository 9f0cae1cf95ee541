package dev.apisnapshot.internal.commands.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.Project;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DamagedSnapshotsTest {
  private Project project;
  private Map<String, String> intact;

  @BeforeEach
  void storeSnapshots(@TempDir Path folder) {
    project = new Project(folder);
    project.exports("'./index.js'");
    project.write("pkg/index.js", "export function greet() {}");
    project.write("pkg/index.d.ts", "export declare function greet(): void");
    project.check();
    intact = project.snapshots();
  }

  @ParameterizedTest
  @CsvSource({
    "index.snapshot.js, export function",
    "index.snapshot.js, ' * Loaded by'",
    "index.snapshot.js, /**",
    "index.snapshot.d.ts, export declare",
    "package.snapshot.json, '  \"name\"'",
  })
  void aMergeConflictIsAnErrorThatAnUpdateMends(String file, String line) {
    project.edit("out/" + file, text -> text.replace(line, "<<<<<<< HEAD\n=======\n" + line));

    assertErrorThenMended("out/" + file + ":", "merge conflict markers");
  }

  @ParameterizedTest
  @CsvSource({
    "index.snapshot.js, greet(), greet((",
    "index.snapshot.js, Loaded by, Eaten by",
    "index.snapshot.d.ts, void, <",
    "package.snapshot.json, \"bin\":, bin",
  })
  void anUnreadableSnapshotIsAnErrorThatAnUpdateMends(String file, String good, String bad) {
    project.edit("out/" + file, text -> text.replace(good, bad));

    assertErrorThenMended("out/" + file + ":", "the snapshot cannot be read");
  }

  @Test
  void aCopyIsAnErrorThatAnUpdateMends() {
    project.write("out/index2.snapshot.js", project.read("out/index.snapshot.js"));

    assertErrorThenMended("out/index2.snapshot.js:", "a second snapshot of the same entry point");
  }

  @ParameterizedTest
  @CsvSource({"index.snapshot.js", "package.snapshot.json"})
  void aDeletedSnapshotIsDrift(String file) {
    project.delete("out/" + file);

    PackageResult result = project.check();

    assertThat(result.status()).isEqualTo(Status.DRIFT);
    assertThat(result.changes()).singleElement().asString().contains("major", "could not prove");
    project.update();
    assertThat(project.snapshots()).isEqualTo(intact);
  }

  @ParameterizedTest
  @CsvSource({
    "index.snapshot.js, format 2, format 3",
    "package.snapshot.json, '\"format\": 2', '\"format\": 3'"
  })
  void aNewerFormatIsNeverOverwritten(String file, String ours, String newer) {
    project.edit("out/" + file, text -> text.replace(ours, newer));
    Map<String, String> stored = project.snapshots();

    assertThat(project.update().errors())
        .singleElement()
        .asString()
        .contains("out/" + file, "upgrade api-snapshot");
    assertThat(project.snapshots()).isEqualTo(stored);
  }

  @Test
  void aForeignFileInASnapshotsPlaceIsNeverOverwritten() {
    project.write("out/index.snapshot.js", "// mine");

    assertThat(project.update().errors()).singleElement().asString().contains("in the way");
    assertThat(project.read("out/index.snapshot.js")).isEqualTo("// mine");
  }

  private void assertErrorThenMended(String place, String cause) {
    PackageResult result = project.check();

    assertThat(result.errors()).singleElement().asString().startsWith(place).contains(cause);
    assertThat(result.hasChanges()).isFalse();
    assertThat(project.update().status()).isEqualTo(Status.WRITTEN);
    assertThat(project.snapshots()).isEqualTo(intact);
  }

  @Test
  void emptiedSnapshotsAreNoFirstRun() {
    intact.keySet().forEach(name -> project.write("out/" + name, ""));

    assertThat(project.check().errors())
        .singleElement()
        .asString()
        .contains("out/package.snapshot.json", "empty");
    project.update();
    assertThat(project.snapshots()).isEqualTo(intact);
  }
}
