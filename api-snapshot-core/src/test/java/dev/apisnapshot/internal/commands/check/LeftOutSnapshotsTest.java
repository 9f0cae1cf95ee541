package dev.apisnapshot.internal.commands.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.Project;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.DiffResult;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A stored snapshot that a run does not reach stays, is named, and causes no drift. */
class LeftOutSnapshotsTest {
  private Project project;

  @BeforeEach
  void createPackage(@TempDir Path folder) {
    project = new Project(folder);
    project.exports("{ '.': { 'types': './index.d.ts' }, './b': { 'types': './b.d.ts' } }");
    project.write("pkg/index.d.ts", "export interface Options { k: string }");
    project.write(
        "pkg/b.d.ts",
        "import type { Options } from './index.js'; export type F = (o: Options) => void");
  }

  private void assertLeftOut(UnaryOperator<Options.Builder> filter, String part) {
    Map<String, String> before = project.snapshots();
    Map<String, String> cache = Map.of("API_SNAPSHOT_CACHE", "cache");
    // The second check is answered from the cache.
    for (boolean update : List.of(false, false, true)) {
      PackageResult result =
          project.check(it -> filter.apply(it).hostEnvironment(cache).update(update));
      assertThat(result.status()).as(result.failureMessage("")).isEqualTo(Status.MATCH);
      assertThat(result.warningMessages()).anyMatch(it -> it.contains(part + " are not checked"));
    }
    assertThat(project.snapshots()).isEqualTo(before);
    DiffResult diff = ApiSnapshots.diff("out", "pkg", filter.apply(project.options()).build());
    assertThat(diff.changes()).isEmpty();
    assertThat(diff.text()).contains(part);
    assertThat(diff.markdown()).contains(part);
  }

  @Test
  void aTypeStaysWithTheEntryThatAFilterLeavesOut() {
    project.check();

    assertLeftOut(it -> it.include(List.of("./b")), "`.`");
    assertLeftOut(it -> it.exclude(List.of(".")), "`.`");
    project.edit("pkg/b.d.ts", text -> text.replace("o: Options", "o: Options, more: 1"));
    assertThat(project.check(it -> it.include(List.of("./b"))).status()).isEqualTo(Status.DRIFT);
  }

  @Test
  void anEntryThatWasAlwaysLeftOutHidesNoType() {
    project.check(it -> it.include(List.of("./b")));
    assertThat(project.check(it -> it.include(List.of("./b"))).warningMessages()).isEmpty();
    project.write("pkg/index.d.ts", "export interface Options { k: number }");

    assertThat(project.check(it -> it.include(List.of("./b"))).status()).isEqualTo(Status.DRIFT);
  }

  @Test
  void aTypeMovesOnceTheSnapshotOfItsEntryIsDeleted() {
    project.check();
    project.delete("out/index.snapshot.d.ts");

    project.check(it -> it.exclude(List.of(".")).update(true));

    assertThat(project.read("out/b.snapshot.d.ts")).contains("k: string");
  }

  @Test
  void aSurfaceThatIsLeftOutIsNamed() {
    project.exports("'./index.js'");
    project.write("pkg/index.js", "export {}");
    project.check();

    assertLeftOut(it -> it.surfaces(Set.of(Surface.TYPES)), "the surface `runtime`");
  }

  @Test
  void aConditionThatIsLeftOutKeepsItsFile() {
    project.exports("{ 'development': { 'types': './b.d.ts' }, 'types': './index.d.ts' }");
    project.check(it -> it.set("conditions", "development"));

    assertLeftOut(it -> it, "the condition `development`");
    project.write("pkg/index.d.ts", "export interface Options { k: string }; export type G = 1");
    project.update();
    assertThat(project.snapshots()).containsKey("index@development.snapshot.d.ts");
  }

  @Test
  void aDeepFileIsRemovedOnlyWhenItIsGone() {
    project.write("pkg/package.json", "{ \"name\": \"demo\", \"types\": \"index.d.ts\" }");
    project.check(it -> it.include(List.of("./b")));

    assertLeftOut(it -> it, "`./b.js`");
    project.delete("pkg/b.d.ts");
    assertThat(project.check().bump()).isEqualTo(Bump.MAJOR);
  }

  @Test
  void aSnapshotWithAnotherExtensionIsNamed() {
    project.check();

    assertThat(project.check(it -> it.extensionDts(".api.d.ts").update(true)).warningMessages())
        .anyMatch(it -> it.contains("out/index.snapshot.d.ts") && it.contains("another extension"));
  }

  @Test
  void theReportIsNoEntry() {
    project.exports("{ './*': './*' }");
    project.check(it -> it.report(project.path("pkg/api.html")));
    assertThat(project.path("pkg/api.html")).exists();

    assertThat(project.check().status()).isEqualTo(Status.MATCH);
    project.write("pkg/page.html", "<!doctype html>");
    assertThat(project.check().status()).isEqualTo(Status.DRIFT);
  }

  @Test
  @DisabledOnOs({OS.WINDOWS, OS.MAC})
  void anUpdateRenamesWhatAMergeLeftClashing() {
    project.exports("{ './Map': { 'types': './index.d.ts' }, './map': { 'types': './b.d.ts' } }");
    project.check();
    Map<String, String> apart = project.snapshots();
    project.write("out/Map.snapshot.d.ts", project.read("out/Map+1.snapshot.d.ts"));
    project.delete("out/Map+1.snapshot.d.ts");

    PackageResult merged = project.check();

    assertThat(merged.status()).isEqualTo(Status.MATCH);
    assertThat(merged.warningMessages()).anyMatch(it -> it.contains("only by case"));
    project.update();
    assertThat(project.snapshots()).isEqualTo(apart);
  }
}
