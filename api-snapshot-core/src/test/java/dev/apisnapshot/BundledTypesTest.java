package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The types of a bundled dependency are recorded as the package's own. */
class BundledTypesTest {
  private static final String INNER = "pkg/node_modules/inner/index.d.ts";

  private Project project;

  @BeforeEach
  void passOnADependency(@TempDir Path folder) {
    project = new Project(folder);
    describe("");
    project.write("pkg/index.js", "export const own = 1");
    project.write("pkg/index.d.ts", "export * from 'inner'; export const own: number");
    project.write("pkg/node_modules/inner/package.json", "{ \"name\": \"inner\" }");
    project.write(INNER, "export interface Cursor { line: number; column: number }");
  }

  private void describe(String more) {
    project.write(
        "pkg/package.json",
        """
        { "name": "p", "type": "module", "exports": "./index.js", %s
          "dependencies": { "inner": "*" } }"""
            .formatted(more));
  }

  private void bundle() {
    describe("\"bundleDependencies\": [\"inner\"],");
  }

  private static Options.Builder named(Options.Builder options) {
    return options.bundled(List.of("inner"));
  }

  private String stored() {
    return project.snapshots().get("index.snapshot.d.ts");
  }

  private void storeInFormatOne() {
    project.update();
    project.markAsFormatOne();
    assertThat(stored()).contains("format 1", "from 'inner'");
    bundle();
  }

  @Test
  void theOptionNamesOne() {
    project.check(options -> named(options).update(true));
    project.write(INNER, "export interface Cursor { line: number }");

    assertThat(project.check(BundledTypesTest::named).changes())
        .extracting(Change::rule)
        .containsExactly("member-removed");
  }

  @Test
  void anExternalOneStaysAnImport() {
    bundle();
    project.check(options -> options.external(List.of("inner")).update(true));

    assertThat(stored()).contains("from 'inner'").doesNotContain("Cursor");
  }

  @Test
  void oneThatIsNotInstalledIsAnError() {
    bundle();
    project.delete("pkg/node_modules");
    PackageResult result = project.update();

    assertThat(result.status()).isEqualTo(Status.ERROR);
    assertThat(result.errors())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("index.d.ts:1", "'inner' is named in bundleDependencies, but is not installed");
  }

  @Test
  void aMisspelledNameIsAWarning() {
    assertThat(project.check(options -> options.bundled(List.of("iner")).update(true)).warnings())
        .extracting(Diagnostic::cause)
        .containsExactly("'iner' is named in the option bundled, but is not installed");
  }

  @Test
  void formatOneMatchesAndItsUpdateIsNoBreak() {
    storeInFormatOne();

    assertThat(project.check().status()).isEqualTo(Status.MATCH);
    assertThat(project.check(options -> options.ignore(List.of("Cursor.line"))).status())
        .isEqualTo(Status.MATCH);
    assertThat(project.check(options -> options.update(true).guardBreaking(true)).changes())
        .isEmpty();
    assertThat(stored()).contains("column: number").doesNotContain("'inner'");
    assertThat(project.check().status()).isEqualTo(Status.MATCH);
  }

  @Test
  void formatOneNeedsNoInstallationAndIsNotCrossCheckedAnew() {
    storeInFormatOne();
    project.write(INNER, "export const absentAtRunTime: number");
    assertThat(project.check(options -> options.strict(true)).status()).isEqualTo(Status.MATCH);

    project.delete("pkg/node_modules");
    assertThat(project.check().status()).isEqualTo(Status.MATCH);
  }

  @Test
  void formatOneStillShowsThePackagesOwnChanges() {
    storeInFormatOne();
    project.write(
        "pkg/index.d.ts",
        "export * from 'inner'; export const own: number; export type Id = string");

    assertThat(project.check().changes()).extracting(Change::rule).containsExactly("export-added");
  }
}
