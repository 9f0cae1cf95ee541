package dev.apisnapshot.internal.commands.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.Project;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoaderFilesTest {
  private Project project;

  @BeforeEach
  void createDualPackage(@TempDir Path folder) {
    project = new Project(folder);
    project.exports("{ 'import': './index.js', 'require': './index.cjs' }");
    project.write("pkg/index.js", "export function zip() {}");
    project.write("pkg/index.cjs", "exports.zip = function () {}");
    project.check();
  }

  @Test
  void aLoaderHasItsOwnFileOnlyWhileItDiffers() {
    assertThat(project.read("out/index.snapshot.js")).contains("Loaded by: import, require\n");

    project.write("pkg/index.cjs", "exports.unzip = function () {}");
    assertThat(project.check().diff()).contains("-export function zip", "+export function unzip");
    project.update();
    assertThat(project.read("out/index.snapshot.js")).contains("Loaded by: import\n");
    assertThat(project.read("out/index@require.snapshot.js")).contains("Loaded by: require\n");

    project.write("pkg/index.js", "export function unzip() {}");
    project.update();
    assertThat(project.snapshots()).containsOnlyKeys("package.snapshot.json", "index.snapshot.js");
    assertThat(project.check().status()).isEqualTo(Status.MATCH);
  }

  @Test
  void topLevelAwaitLosesRequire() {
    project.exports("'./index.js'");
    project.update();
    project.write("pkg/index.js", "await 0; export function zip() {}");

    PackageResult result = project.check();

    assertThat(result.changes())
        .map(Change::toString)
        .containsExactly("major: `.` is no longer loaded by require");
    assertThat(result.diff()).contains("- * Loaded by: import, require\n+ * Loaded by: import\n");
  }

  @Test
  void startingToNeedABrowserIsDrift() {
    project.write("pkg/index.js", "document.title; export function zip() {}");
    project.write("pkg/index.cjs", "document.title; exports.zip = function () {}");

    assertThat(project.check().bump()).isEqualTo(Bump.MAJOR);
    project.update();
    assertThat(project.read("out/index.snapshot.js")).contains("Loaded by: browser\n");
  }

  @Test
  void twoBuildsThatNeedABrowserAreBothRecorded() {
    project.write("pkg/index.js", "document.title; export function zip() {}");
    project.write("pkg/index.cjs", "document.title; exports.unzip = function () {}");

    project.update();

    assertThat(project.read("out/index@browser%2Brequire.snapshot.js")).contains("unzip");
  }

  @Test
  void aFileStaysWhileOneOfItsLoadersFails() {
    Map<String, String> stored = project.snapshots();
    project.write("pkg/index.js", "export function unzip() {}");
    project.write("pkg/index.cjs", "throw new Error('broken')");

    PackageResult result = project.update();

    assertThat(result.status()).isEqualTo(Status.ERROR);
    assertThat(result.hasChanges()).isTrue();
    assertThat(project.snapshots()).isEqualTo(stored);
  }
}
