package dev.apisnapshot.internal.commands.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.Project;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.commands.generate.GenerateRun;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.SnapshotId;
import dev.apisnapshot.result.SnapshotResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkflowTest {
  private Project project;

  @BeforeEach
  void createPackage(@TempDir Path folder) {
    project = new Project(folder);
    project.exports("{ '.': './index.js', './locale/fr': './fr.js' }");
    project.write("pkg/index.js", "export function greet(name) {}");
    project.write("pkg/index.d.ts", "export declare function greet(name: string): string");
    project.write("pkg/fr.js", "export const hello = 'bonjour'");
  }

  @Test
  void theFirstRunWritesAndTheSecondMatches() {
    PackageResult first = project.check();

    assertThat(first.status()).isEqualTo(Status.WRITTEN);
    assertThat(first.summary()).isEqualTo("demo: wrote 4 snapshots to out");
    assertThat(project.snapshots())
        .containsOnlyKeys(
            "package.snapshot.json",
            "index.snapshot.js",
            "index.snapshot.d.ts",
            "locale/fr.snapshot.js");
    assertThat(project.check().status()).isEqualTo(Status.MATCH);
  }

  @Test
  void underCiMissingSnapshotsFail() {
    PackageResult result = project.check(options -> options.hostEnvironment(Map.of("CI", "true")));

    assertThat(result.snapshots()).map(SnapshotResult::status).containsOnly(Status.DRIFT);
    assertThat(result.failureMessage("make update"))
        .startsWith("No snapshot of demo")
        .contains("none are written when CI is set")
        .endsWith("make update");
    assertThat(project.path("out")).doesNotExist();
  }

  @Test
  void driftFailsUntilItIsAccepted() {
    project.check();
    Map<String, String> stored = project.snapshots();
    project.write("pkg/index.js", "export function greet(name, locale) {}");

    PackageResult result = project.check();

    assertThat(result.hasChanges()).isTrue();
    assertThat(result.failureMessage("make update"))
        .startsWith(
            "API drift in demo, entry . (runtime)\n1 change: 1 patch\n  patch: greet() takes 2 parameters")
        .containsSubsequence(
            "--- out/index.snapshot.js (stored)\n",
            "-export function greet(_0) {}\n+export function greet(_0, _1) {}\n",
            "Snapshot: out/index.snapshot.js\n",
            "make update");
    SnapshotResult runtime = result.snapshot(SnapshotId.of(".", Surface.RUNTIME)).orElseThrow();
    assertThat(runtime.expected()).isEqualTo(stored.get("index.snapshot.js"));
    assertThat(project.snapshots()).isEqualTo(stored);

    assertThat(project.update().written()).containsExactly(runtime.path());
    assertThat(project.read("out/index.snapshot.js")).isEqualTo(runtime.actual());
    assertThat(project.check().status()).isEqualTo(Status.MATCH);
  }

  @Test
  void aReformattedSnapshotMatchesAndIsNotRewritten() {
    project.check();
    project.edit("out/index.snapshot.js", text -> text.replace("{}", "{\n};"));
    project.edit("out/index.snapshot.d.ts", text -> "\uFEFF" + text.replace(";\n", "\r\n"));
    project.edit("out/package.snapshot.json", text -> text.replace("  ", "\t"));
    Map<String, String> stored = project.snapshots();

    assertThat(project.check().status()).isEqualTo(Status.MATCH);
    assertThat(project.update().status()).isEqualTo(Status.MATCH);
    assertThat(project.snapshots()).isEqualTo(stored);
  }

  @Test
  void anAddedEntryIsMinorDriftAndIsNotWrittenByACheck() {
    project.check();
    project.exports("{ '.': './index.js', './locale/fr': './fr.js', './locale/ch': './fr.js' }");

    PackageResult result = project.check();

    assertThat(result.changes())
        .map(Change::toString)
        .containsExactly("minor: the entry `./locale/ch` was added");
    assertThat(project.path("out/locale/ch.snapshot.js")).doesNotExist();
  }

  @Test
  void aRemovedEntryIsMajorDriftAndAnUpdateDeletesOnlyOurFiles() {
    project.check();
    project.write("out/mine.snapshot.js", "// not generated");
    project.exports("'./index.js'");

    PackageResult result = project.check();

    assertThat(result.changes()).map(Change::rule).containsExactly("entry-removed");
    assertThat(result.failureMessage("")).startsWith("API drift in demo, entry ./locale/fr\n");
    assertThat(result.diff()).contains("-export var hello");
    assertThat(project.update().deleted())
        .containsExactly(project.path("out/locale/fr.snapshot.js"));
    assertThat(project.path("out/locale")).doesNotExist();
    assertThat(project.path("out/mine.snapshot.js")).exists();
  }

  @Test
  void aSurfaceThatFailsKeepsItsFileWhileTheOthersGoOn() {
    project.check();
    String stored = project.read("out/index.snapshot.js");
    project.write("pkg/index.js", "throw new Error('\\x1b[2Jbroken')");
    project.write("pkg/fr.js", "export const bye = 'au revoir'");

    PackageResult checked = project.check();
    PackageResult updated = project.update();

    assertThat(checked.snapshots())
        .map(SnapshotResult::status)
        .containsExactly(Status.MATCH, Status.ERROR, Status.MATCH, Status.DRIFT);
    assertThat(checked.failureMessage(""))
        .contains("Cannot check demo, entry . (runtime)\nindex.js:1", "broken")
        .doesNotContain("\u001B");
    assertThat(updated.status()).isEqualTo(Status.ERROR);
    assertThat(updated.written()).containsExactly(project.path("out/locale/fr.snapshot.js"));
    assertThat(project.read("out/index.snapshot.js")).isEqualTo(stored);
  }

  @Test
  void aMissingFileIsAnErrorAndNoRemoval() {
    project.check();
    Map<String, String> stored = project.snapshots();
    project.delete("pkg/fr.js");

    PackageResult result = project.update();

    assertThat(result.errors()).singleElement().asString().contains("fr.js");
    assertThat(result.changes()).isEmpty();
    assertThat(project.snapshots()).isEqualTo(stored);
  }

  @Test
  void aPackageOfWhichNothingLoadsGetsNoBaseline() {
    project.exports("'./fr.js'");
    project.write("pkg/fr.js", "export const = 1");

    assertThat(project.check().errors()).singleElement().asString().startsWith("fr.js:1");
    assertThat(project.path("out")).doesNotExist();
  }

  @Test
  void whatTheOptionsLeaveOutIsNeitherComparedNorDeleted() {
    project.check();
    Map<String, String> stored = project.snapshots();
    project.write("pkg/fr.js", "export const bye = 'au revoir'");

    for (UnaryOperator<Options.Builder> narrow :
        List.<UnaryOperator<Options.Builder>>of(
            options -> options.exclude(List.of("./locale/*")),
            options -> options.include(List.of(".")),
            options -> options.surfaces(Set.of(Surface.TYPES)))) {
      assertThat(project.check(options -> narrow.apply(options).update(true)).status())
          .isEqualTo(Status.MATCH);
    }
    assertThat(project.snapshots()).isEqualTo(stored);
  }

  @Test
  void aRenamedPackageIsMajorDrift() {
    project.check();
    project.edit("pkg/package.json", text -> text.replace("demo", "shown"));

    assertThat(project.check().changes()).map(Change::rule).contains("package-renamed");
    assertThat(project.update().deleted()).isEmpty();
    assertThat(project.read("out/index.snapshot.js")).contains("public API of `shown`");
    assertThat(project.check().status()).isEqualTo(Status.MATCH);
  }

  @Test
  void aSubpathThatChangesCaseMovesItsFile() {
    project.check();
    project.exports("{ '.': './index.js', './Locale/FR': './fr.js' }");

    project.update();

    assertThat(project.snapshots())
        .containsKey("Locale/FR.snapshot.js")
        .doesNotContainKey("locale/fr.snapshot.js");
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    project.exports("{ './*': './*.js' }");
    for (int i = 0; i < 8; i++) {
      project.write(
          "pkg/part" + i + ".js", "export * from './index.js'; export let n" + i + " = 0");
    }
    Options options = project.options().build();

    assertThat(GenerateRun.of(options, 6))
        .hasSize(10)
        .containsExactlyEntriesOf(GenerateRun.of(options, 1));
  }
}
