package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The branches of {@code exports} that no standard loader takes. */
class BranchesTest {
  private static final String PLAIN =
      """
      { "name": "p", "type": "module", "exports": {
        ".": { "types": "./index.d.ts", "browser": "./index.js", "default": "./index.js" },
        "./more": { "types": "./more.d.ts" } } }""";
  private static final String BRANCHED =
      """
      { "name": "p", "type": "module", "exports": {
        ".": { "types@<5": "./old.d.ts", "types": "./index.d.ts",
          "browser": { "require": "./web.cjs", "default": "./index.js" }, "default": "./index.js" },
        "./more": { "types": "./more.d.ts" } } }""";

  private Project project;

  @BeforeEach
  void writeBranchesThatDiffer(@TempDir Path folder) {
    project = new Project(folder);
    project.write("pkg/package.json", BRANCHED);
    project.write("pkg/index.js", "export const a = 1");
    project.write("pkg/index.d.ts", "export const a: 1");
    project.write("pkg/more.d.ts", "export interface More { b: 1 }");
    project.write("pkg/web.cjs", "exports.web = 1");
    project.write("pkg/old.d.ts", "export const a: import('./more.js').More");
  }

  private void breakBoth() {
    project.write("pkg/web.cjs", "throw new Error('broken')");
    project.write("pkg/old.d.ts", "export const = ;");
  }

  private void recordInFormatOne() {
    project.write("pkg/package.json", PLAIN);
    project.update();
    project.markAsFormatOne();
    project.write("pkg/package.json", BRANCHED);
  }

  @Test
  void eachThatDiffersHasAFile() {
    project.update();

    assertThat(project.snapshots().get("index@browser-require.snapshot.js")).contains("web");
    assertThat(project.snapshots().get("index@import-ts4.7-4.9.snapshot.d.ts"))
        .contains("Loaded by: import-ts4.7-4.9, require-ts4.7-4.9\n");
    assertThat(project.snapshots().get("more.snapshot.d.ts")).doesNotContain("-ts4");
    assertThat(project.check().status()).isEqualTo(Status.MATCH);
  }

  @Test
  void oneWithTheSameApiLeavesNoTrace() {
    project.write("pkg/web.cjs", "exports.a = 1");
    project.write("pkg/old.d.ts", "export declare const a: 1;");
    project.update();

    assertThat(project.snapshots().toString()).doesNotContain("browser-require", "-ts4");
  }

  @Test
  void anUpdateDeletesTheFileOfOneThatIsGone() {
    project.update();
    project.write("pkg/package.json", PLAIN);
    project.update();

    assertThat(project.snapshots().toString()).doesNotContain("browser-require", "-ts4");
  }

  @Test
  void anUpdateDeletesTheFileOfOneThatBroke() {
    project.update();
    breakBoth();
    project.update();

    assertThat(project.snapshots().keySet()).noneMatch(name -> name.contains("@"));
    assertThat(project.snapshots().get("package.snapshot.json"))
        .contains(
            "noScriptFor", "[\"browser-require\"]", "noDeclarationsFor", "[\"import-ts4.7-4.9\"]");
    assertThat(project.check().status()).isEqualTo(Status.MATCH);
  }

  @Test
  void aFilteredRunKeepsThem() {
    project.update();
    Map<String, String> whole = project.snapshots();

    project.check(options -> options.update(true).exclude(List.of("./more")));
    project.check(options -> options.update(true).surfaces(Set.of(Surface.TYPES)));

    assertThat(project.snapshots()).isEqualTo(whole);
  }

  @Test
  void formatOneMatchesAndAnUpdateAddsThem() {
    recordInFormatOne();

    assertThat(project.check().status()).isEqualTo(Status.MATCH);
    project.check(options -> options.update(true).guardBreaking(true));
    assertThat(project.snapshots()).containsKey("index@browser-require.snapshot.js");
  }

  @Test
  void oneThatNeverWorkedIsAWarning() {
    recordInFormatOne();
    breakBoth();

    var result = project.check(options -> options.strict(true));

    assertThat(result.status()).isEqualTo(Status.MATCH);
    assertThat(result.warnings().toString()).contains("web.cjs", "old.d.ts");
  }
}
