package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Declarations that never worked get a warning; those that stop working are drift. */
class DeclarationFlawsTest {
  private static final String FLAWED =
      """
      import type { Point } from 'src/model/point.js';
      import type { Part } from './part';
      type Unused = RetryBudget;
      """;
  private static final String USES_GLOBAL =
      "import type { View } from 'ui';\ntype Unused = JSX.Element;";

  private Project project;

  @BeforeEach
  void createAPackage(@TempDir Path folder) {
    project = new Project(folder);
    project.write(
        "pkg/package.json",
        """
        { "name": "p", "type": "module", "exports": "./index.js", "dependencies": { "ui": "1" } }""");
    project.write("pkg/index.js", "export const a = 1");
    project.write("pkg/part.d.ts", "export type Part = 1");
    declare("");
  }

  private void declare(String text) {
    project.write("pkg/index.d.ts", text + "\nexport declare const a: number;\nexport {};");
  }

  private void install() {
    project.write("pkg/node_modules/ui/index.d.ts", "import './jsx.js';\nexport type View = 1;");
    project.write(
        "pkg/node_modules/ui/jsx.d.ts",
        "declare namespace JSX { interface Element {} }\ndeclare module 'virtual:*' {}");
  }

  @Test
  void whatWasAlwaysSoIsAWarningEvenWhenStrict() {
    declare(FLAWED);
    project.update();

    PackageResult result = project.check(options -> options.strict(true));

    assertThat(result.status()).isEqualTo(Status.MATCH);
    assertThat(result.warningMessages())
        .satisfiesExactly(
            it -> assertThat(it).contains("index.d.ts:1: ", "`src/model/point.js`"),
            it -> assertThat(it).contains("index.d.ts:3: ", "`RetryBudget`"),
            it -> assertThat(it).contains("index.d.ts:2: ", "`./part`"));
  }

  @Test
  void whatIsNewIsNamedFromTheCacheToo() {
    project.update();
    declare(FLAWED);

    Map<String, String> cached = Map.of("API_SNAPSHOT_CACHE", project.path("cache").toString());
    for (int run = 0; run < 2; run++) {
      assertThat(project.check(options -> options.hostEnvironment(cached)).changes())
          .extracting(Change::message)
          .satisfiesExactlyInAnyOrder(
              it -> assertThat(it).contains("`src/model/point.js`"),
              it -> assertThat(it).contains("`RetryBudget`"),
              it -> assertThat(it).contains("`./part`"));
      assertThat(project.path("cache")).isNotEmptyDirectory();
    }
  }

  @Test
  void whatADependencyDeclaresBreaksNobody() {
    install();
    project.update();
    declare(USES_GLOBAL + "\nimport type * as routes from 'virtual:routes';");

    PackageResult result = project.check();

    assertThat(result.changes()).extracting(Change::rule).containsOnly("dependency-global-used");
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void anInstallChangesNoSnapshot() {
    declare(USES_GLOBAL);
    project.update();
    install();

    assertThat(project.check().status()).isEqualTo(Status.MATCH);
  }

  @Test
  void aPathOutOfThePackageIsNoDependency() {
    project.update();
    install();
    declare("import type { View } from './node_modules/ui/index.js';");

    assertThat(project.check().changes())
        .extracting(Change::message)
        .anyMatch(it -> it.contains("`./node_modules/ui/index.js`, which is not a dependency"));
  }

  @Test
  void withoutPackageJsonNoImportIsJudged() {
    project.delete("pkg/package.json");
    declare("import type { View } from 'ui';\nimport type { Part } from './part';");

    PackageResult result =
        project.check(options -> options.update(true).entries(Map.of(".", "index.js")));

    assertThat(result.errors()).isEmpty();
    assertThat(result.warnings()).isEmpty();
    assertThat(project.snapshots().get("package.snapshot.json")).doesNotContain("types", "undecl");
  }
}
