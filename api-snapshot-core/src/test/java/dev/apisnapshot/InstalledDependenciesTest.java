package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.PackageResult;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A change is judged with the declarations of the dependencies that are installed. */
class InstalledDependenciesTest {
  private static final String FROM_DEPENDENCY = "import('sizes').Size";
  private static final String SPELLED_OUT = "'s' | 'm'";

  @TempDir Path folder;
  private Project project;

  @BeforeEach
  void createPackage() {
    project = new Project(folder);
    project.write(
        "pkg/package.json",
        """
        { "name": "demo", "type": "module", "exports": { "types": "./index.d.ts" },
          "dependencies": { "sizes": "*", "pipes": "*" } }""");
  }

  @Test
  void aliasOfADependencyIsWhatItStandsFor() {
    install("sizes", "export type Size = 's' | 'm';");

    assertThat(rules(FROM_DEPENDENCY, SPELLED_OUT)).containsExactly("restated");
    assertThat(rules(FROM_DEPENDENCY, "'s'")).containsExactly("input-narrowed");
  }

  @Test
  void dependencyFindsItsOwnVersionOfAnother() {
    install("sizes", "export type { Size } from 'base';");
    install("base", "export type Size = 'xl';");
    install("sizes/node_modules/base", "export type Size = 's' | 'm';");

    assertThat(rules(FROM_DEPENDENCY, SPELLED_OUT)).containsExactly("restated");
  }

  @Test
  void typesPackageStandsInForADependency() {
    install("@types/sizes", "declare namespace all { type Size = 's' | 'm' } export = all;");

    assertThat(rules(FROM_DEPENDENCY, SPELLED_OUT)).containsExactly("restated");
  }

  @Test
  void typesPackageGivesGlobalsAndModules() {
    install(
        "@types/platform",
        """
        declare module 'inner' { type Size = Platform.Size }
        declare module 'sizes' { export * from 'inner' }
        declare namespace Platform { type Size = 's' | 'm' }
        """);

    assertThat(rules("Platform.Size", SPELLED_OUT))
        .containsExactly("declarations-mended", "restated");
    assertThat(rules(FROM_DEPENDENCY, SPELLED_OUT)).containsExactly("restated");
  }

  @Test
  void parameterMayTakeTheBaseClassOfWhatItTook() {
    install(
        "pipes",
        "export class Pipe { read(): void } export class Fork extends Pipe { split(): void }");

    assertThat(rules("import('pipes').Fork", "import('pipes').Pipe"))
        .containsExactly("input-widened");
    assertThat(rules("import('pipes').Pipe", "import('pipes').Fork"))
        .containsExactly("input-narrowed");
  }

  @Test
  void missingOrBrokenDependencyIsUnprovenAndNoError() {
    assertThat(rules(FROM_DEPENDENCY, SPELLED_OUT)).containsExactly("unproven");

    install("sizes", "export type Size = ;");
    assertThat(rules(FROM_DEPENDENCY, SPELLED_OUT)).containsExactly("unproven");
  }

  @Test
  void diffTakesThemFromTheOlderSideIfTheNewerIsSnapshots() {
    install("sizes", "export type Size = 's' | 'm';");
    declare(SPELLED_OUT);
    project.update();
    declare(FROM_DEPENDENCY);

    assertThat(ApiSnapshots.diff("pkg", "out", project.options().build()).changes())
        .extracting(Change::bump)
        .containsExactly(Bump.PATCH);
  }

  private void install(String name, String declarations) {
    project.write("node_modules/" + name + "/index.d.ts", declarations);
  }

  private void declare(String type) {
    project.write("pkg/index.d.ts", "export declare function pack(size: " + type + "): void;");
  }

  private List<String> rules(String before, String after) {
    declare(before);
    project.update();
    declare(after);
    PackageResult result = project.check();
    assertThat(result.errors()).isEmpty();
    return result.changes().stream().map(Change::rule).toList();
  }
}
