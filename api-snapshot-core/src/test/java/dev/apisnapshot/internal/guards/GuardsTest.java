package dev.apisnapshot.internal.guards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.Project;
import dev.apisnapshot.Repository;
import dev.apisnapshot.config.FailOn;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GuardsTest {
  private static final String TYPES = "out/index.snapshot.d.ts";

  @TempDir Path root;
  private Project project;

  @BeforeEach
  void recordAPackage() {
    project = new Project(root);
    project.exports("{ '.': './index.js', './a': './a.js' }");
    project.write("pkg/index.js", "export function greet() {}");
    project.write("pkg/index.d.ts", "export declare function greet(): string");
    project.write("pkg/a.js", "export const a = 1");
    assertThat(project.check(options -> options.guardBreaking(true)).status())
        .isEqualTo(Status.WRITTEN);
  }

  @Test
  void anUpdateThatWouldAcceptABreakWritesNothingAtAll() {
    Map<String, String> before = project.snapshots();
    project.exports("{ '.': './index.js', './b': './a.js' }");

    PackageResult result = guardedUpdate();

    assertThat(result.passed()).isFalse();
    assertThat(result.status()).isEqualTo(Status.DRIFT);
    assertThat(project.snapshots()).isEqualTo(before);
    assertThat(result.failureMessage("UPDATE"))
        .containsSubsequence(
            "major: ", "minor: ", "--- ", "Nothing was written.", "--allow-breaking")
        .containsOnlyOnce("guardBreaking refused")
        .doesNotContain("UPDATE");
  }

  @Test
  void aGuardedUpdateAcceptsAnAddition() {
    project.exports("{ '.': './index.js', './a': './a.js', './b': './index.js' }");

    assertThat(guardedUpdate().status()).isEqualTo(Status.WRITTEN);
  }

  @ParameterizedTest
  @CsvSource({"true, WRITTEN", "'', WRITTEN", "false, DRIFT", "${snapshot.allowBreaking}, DRIFT"})
  void onlyAClearYesLiftsTheGuard(String property, Status status) {
    project.exports("{ '.': './index.js' }");

    PackageResult result =
        project.check(
            options ->
                options
                    .update(true)
                    .guardBreaking(true)
                    .systemProperties(Map.of("snapshot.allowBreaking", property)));

    assertThat(result.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({"any, false, false", "minor, false, false", "major, true, false"})
  void failOnSetsWhichDriftFails(String level, boolean additionPasses, boolean removalPasses) {
    Map<String, String> before = project.snapshots();
    project.exports("{ '.': './index.js', './a': './a.js', './b': './a.js' }");
    PackageResult addition = project.check(options -> options.set("failOn", level));
    project.exports("{ '.': './index.js', './b': './a.js' }");
    PackageResult removal = project.check(options -> options.set("failOn", level));

    assertThat(addition.passed()).isEqualTo(additionPasses);
    assertThat(addition.status()).isEqualTo(Status.DRIFT);
    assertThat(addition.failureMessage("UPDATE")).contains("minor: ", "+++ ", "UPDATE");
    assertThat(removal.passed()).isEqualTo(removalPasses);
    assertThat(removal.failureMessage("UPDATE")).doesNotContain("does not fail");
    assertThat(project.snapshots()).isEqualTo(before);
  }

  @Test
  void failOnDoesNotExcuseMissingSnapshotsUnderCi() {
    project.delete("out");

    assertThat(
            project
                .check(options -> options.failOn(FailOn.MAJOR).hostEnvironment(Map.of("CI", "1")))
                .passed())
        .isFalse();
  }

  static Stream<Named<Consumer<Project>>> losses() {
    return Stream.of(
        named("declarations deleted", project -> project.delete(TYPES)),
        named("declarations emptied", project -> project.write(TYPES, "")),
        named(
            "cut after the header",
            project -> project.edit(TYPES, text -> text.substring(0, text.indexOf("*/") + 3))),
        named(
            "cut inside a region",
            project ->
                project.edit(TYPES, text -> text.substring(0, text.indexOf("export declare")))),
        named("unreadable", project -> project.edit(TYPES, text -> text + "interface {")),
        named(
            "header damaged",
            project -> project.edit(TYPES, text -> text.replace("Loaded by", "Loa"))),
        named("merge conflict", project -> project.edit(TYPES, text -> text + "<<<<<<< ours\n")),
        named(
            "a loader dropped",
            project -> project.edit("out/a.snapshot.js", text -> text.replace(", require", ""))),
        named("script deleted", project -> project.delete("out/a.snapshot.js")),
        named("package snapshot deleted", project -> project.delete("out/package.snapshot.json")),
        named(
            "package snapshot damaged",
            project -> project.edit("out/package.snapshot.json", text -> text + "}")));
  }

  @ParameterizedTest
  @MethodSource("losses")
  void aLossInTheBaselineGetsPastNeitherGuard(Consumer<Project> loss) {
    loss.accept(project);
    Map<String, String> before = project.snapshots();

    assertThat(project.check(options -> options.failOn(FailOn.MAJOR)).passed()).isFalse();
    assertThat(guardedUpdate().failureMessage("UPDATE"))
        .contains("guardBreaking refused the update");
    assertThat(project.snapshots()).isEqualTo(before);

    project.check(options -> options.update(true).guardBreaking(true).allowBreaking(true));
    assertThat(project.check().status()).isEqualTo(Status.MATCH);
  }

  @Test
  void aCommittedFolderThatWasDeletedIsNoFirstRun() throws Exception {
    new Repository(root).release("v1");
    project.delete("out");

    assertThat(guardedUpdate().failureMessage("UPDATE"))
        .contains("committed but have been deleted");
    assertThat(project.check(options -> options.guardBreaking(true)).passed()).isFalse();
    assertThat(project.snapshots()).isEmpty();
  }

  @Test
  void aPackageThatLeftItsWorkspaceIsABreak() {
    project.write("pkg/package.json", "{ \"workspaces\": [\"*\"] }");
    for (String name : List.of("one", "two")) {
      project.write("pkg/" + name + "/package.json", "{ \"name\": \"" + name + "\" }");
      project.write("pkg/" + name + "/index.js", "exports.a = 1");
    }
    Options options =
        project.options().outputDir("api").workspace(true).update(true).guardBreaking(true).build();
    ApiSnapshots.check(options);
    project.delete("pkg/two");

    assertThat(ApiSnapshots.check(options).failureMessage("UPDATE"))
        .contains("guardBreaking refused");
    assertThat(project.path("api/two/index.snapshot.js")).exists();
  }

  private PackageResult guardedUpdate() {
    return project.check(options -> options.update(true).guardBreaking(true));
  }
}
