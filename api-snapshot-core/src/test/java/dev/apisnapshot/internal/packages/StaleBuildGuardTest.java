package dev.apisnapshot.internal.packages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.Archives;
import dev.apisnapshot.Project;
import dev.apisnapshot.result.PackageResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StaleBuildGuardTest {
  private Project project;

  @BeforeEach
  void buildPackage(@TempDir Path root) throws IOException {
    project = new Project(root);
    project.exports("'./dist/index.js'");
    writeAt(10, "pkg/src/deep/greet.ts");
    writeAt(20, "pkg/dist/index.js");
  }

  private void writeAt(int second, String name) throws IOException {
    project.write(name, "export function greet() {}");
    setTime(second, name);
  }

  private void setTime(int second, String name) throws IOException {
    Files.setLastModifiedTime(project.path(name), FileTime.from(Instant.ofEpochSecond(second)));
  }

  private PackageResult check() {
    return project.check(options -> options.sources(List.of("src")).update(true));
  }

  @Test
  void namesASourceThatIsNewerThanTheBuildAndWritesNothing() throws IOException {
    writeAt(30, "pkg/src/deep/greet.ts");

    assertThat(check().failureMessage(""))
        .contains("src/deep/greet.ts: this source is newer", "dist/index.js");
    assertThat(project.snapshots()).isEmpty();
    assertThat(project.check().errors()).as("without the option").isEmpty();
  }

  @Test
  void anIncrementalBuildIsABuild() throws IOException {
    writeAt(30, "pkg/src/deep/greet.ts");
    writeAt(30, "pkg/dist/deep/greet.js");

    assertThat(check().errors()).isEmpty();
  }

  @Test
  void testsAndTheFilesOfEditorsAreNoSources() throws IOException {
    writeAt(30, "pkg/src/greet.test.ts");
    writeAt(30, "pkg/src/.greet.ts.swp");

    assertThat(check().errors()).isEmpty();
  }

  @Test
  void anEntryAmongTheSourcesNeedsNoBuild() throws IOException {
    project.exports("'./src/index.js'");
    writeAt(5, "pkg/src/index.js");

    assertThat(check().errors()).isEmpty();
  }

  @Test
  void anArchiveIsAsOldAsItsFile() throws IOException {
    Map<String, String> files = Map.of("package.json", "{}", "index.js", "exports.a = 1");
    Files.write(project.path("a.tgz"), Archives.tarball(Archives.in("package/", files)));
    setTime(5, "a.tgz");

    assertThat(project.check(it -> it.set("packages", "a.tgz").set("sources", "pkg/src")).errors())
        .singleElement()
        .asString()
        .contains("greet.ts: this source is newer", "a.tgz");
  }

  @Test
  void aMistypedSourceDoesNotDisarmTheGuard() {
    assertThat(project.check(options -> options.set("sources", "scr")).failureMessage(""))
        .contains("scr: the sources option names this, but it does not exist");
  }
}
