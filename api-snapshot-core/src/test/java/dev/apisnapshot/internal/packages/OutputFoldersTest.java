package dev.apisnapshot.internal.packages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.Project;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.CheckResult;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFoldersTest {
  private Project project;

  @BeforeEach
  void createPackages(@TempDir Path folder) {
    project = new Project(folder);
    createPackage("web/a", "alpha");
    createPackage("web/b", "@acme/beta");
  }

  @Test
  void severalPackagesGetAFolderEach() {
    check("out", "web/a", "web/b");

    assertThat(project.snapshots())
        .containsKeys("alpha/index.snapshot.js", "@acme/beta/index.snapshot.js");
  }

  @Test
  void onePackagesErrorDoesNotStopTheNext() {
    project.write("web/a/package.json", "{\n  broken");

    CheckResult result = check("out", "web/a", "missing", "web/b");

    assertThat(result.packages())
        .map(one -> one.name() + " " + one.status().label())
        .containsExactly("a error", "missing error", "@acme/beta written");
    assertThat(result.failureMessage("")).startsWith("Cannot check a\npackage.json:2");
  }

  @Test
  void twoPackagesCannotShareAFolder() {
    createPackage("web/c", "Alpha");

    CheckResult result = check("out", "web/a", "web/c");

    assertThat(result.errors()).hasSize(2).allMatch(error -> error.cause().contains("would share"));
    assertThat(project.path("out")).doesNotExist();
  }

  @Test
  void aRunFromAboveFindsTheSnapshotsOfAModule() {
    String byDefault = Options.builder().build().outputDir();
    project.check(
        options -> options.cwd(project.path("web")).packages(Path.of("a")).outputDir(byDefault));

    PackageResult result = check(byDefault, "web/a").packages().get(0);

    assertThat(result.status()).isEqualTo(Status.MATCH);
    assertThat(result.context().outputDir()).isEqualTo(project.path("web/__snapshots__/alpha"));
  }

  @Test
  void aFolderThatCannotBeWrittenIsToldOnce() {
    project.write("out", "a file");

    CheckResult result = check("out", "web/a");

    assertThat(result.status()).isEqualTo(Status.ERROR);
    assertThat(result.failureMessage("")).containsOnlyOnce("cannot be written");
  }

  private void createPackage(String folder, String name) {
    project.write(folder + "/package.json", "{ \"name\": \"" + name + "\" }");
    project.write(folder + "/index.js", "exports.run = () => {}");
  }

  private CheckResult check(String outputDir, String... packages) {
    return ApiSnapshots.check(
        project.options().outputDir(outputDir).set("packages", String.join(",", packages)).build());
  }
}
