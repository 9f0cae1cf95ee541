package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What entries share is recorded briefly, and does not depend on which of them a run looks at. */
class SharingTest {
  private static final String CLASSES =
      "export class A {} export class B {} export class C {} export class D {}";

  private Project project;

  @BeforeEach
  void recordThreeEntriesWithTheSameClasses(@TempDir Path folder) {
    project = new Project(folder);
    project.write(
        "pkg/package.json",
        """
        { "name": "p", "type": "module",
          "exports": { ".": "./index.js", "./a": "./a.js", "./b": "./b.js" } }""");
    project.write("pkg/index.js", CLASSES);
    project.write("pkg/a.js", "export * from './index.js'");
    project.write("pkg/b.js", "export { A as 'a, b', B } from './index.js'");
    project.update();
  }

  private String stored() {
    return project.snapshots().get("package.snapshot.json");
  }

  @Test
  void anEntryTakesOneLine() {
    assertThat(stored())
        .contains(
            """
              "shared values": {
                "./a": { "import, require": { ".": "*" } },
                "./b": { "import, require": { ".": "B, a%2c b = A" } }
              },
            """);
  }

  @Test
  void leavingOutAnEntryChangesNothing() {
    String whole = stored();

    for (String subpath : List.of(".", "./a", "./b")) {
      assertThat(project.check(options -> options.exclude(List.of(subpath))).status())
          .isEqualTo(Status.MATCH);
      project.check(options -> options.update(true).exclude(List.of(subpath)));
      assertThat(stored()).isEqualTo(whole);
    }
  }

  @Test
  void aCopyIsFoundWithoutTheEntryThatBothName() {
    project.write("pkg/a.js", CLASSES);

    assertThat(project.check(options -> options.exclude(List.of("."))).changes())
        .extracting(Change::message)
        .containsExactly(
            "`./b` no longer shares `B`, `a, b` with `./a`, so instanceof and === fail across them");
  }

  @Test
  void anIgnoredExportMayBeCopied() {
    project.write("pkg/b.js", "export { A as 'a, b' } from './index.js'; export class B {}");

    assertThat(project.check().changes()).extracting(Change::rule).containsExactly("value-copied");
    assertThat(project.check(options -> options.ignore(List.of("B"))).status())
        .isEqualTo(Status.MATCH);
  }

  @Test
  void anUpdateRecordsWhatANewExportShares() {
    project.write("pkg/b.js", "export { A as 'a, b', B, C } from './index.js'");
    project.update();
    project.write("pkg/b.js", "export { A as 'a, b', B } from './index.js'; export class C {}");

    assertThat(project.check().changes()).extracting(Change::rule).containsExactly("value-copied");
  }
}
