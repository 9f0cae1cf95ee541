package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The promises of package.json that no before/after case can hold. */
class PromisesTest {
  private Project project;

  @BeforeEach
  void writeAnEntry(@TempDir Path folder) {
    project = new Project(folder);
    project.write("pkg/index.js", "export const a = 1");
  }

  private void manifest(String fields) {
    project.write(
        "pkg/package.json",
        "{ \"name\": \"p\", \"type\": \"module\", \"exports\": { \".\": \"./index.js\", \"./b\": \"./index.js\" }, %s }\n"
            .formatted(fields.replace('\'', '"')));
  }

  private String stored() {
    return project.snapshots().get("package.snapshot.json");
  }

  @Test
  void aCarriageReturnBreaksACommandButAWindowsCheckoutChangesNothing() {
    assumeTrue(File.separatorChar == '/');
    manifest("'bin': 'cli.js'");
    project.write("pkg/cli.js", "#!/usr/bin/env node\n");
    project.update();
    project.write("pkg/cli.js", "#!/usr/bin/env node\r\n");
    assertThat(project.check().changes())
        .extracting(Change::rule)
        .containsExactly("command-broken");

    manifest("'bin': 'cli.js'\r\n");
    assertThat(project.check().status()).isEqualTo(Status.MATCH);

    manifest("'bin': 'cli.js'");
    project.update();
    manifest("'bin': 'cli.js'\r\n");
    assertThat(stored()).contains("carriage return");
    assertThat(project.check().status()).isEqualTo(Status.MATCH);
  }

  @Test
  void aCommandThatWasAlwaysBrokenIsAWarning() {
    manifest("'bin': 'cli.js'");
    project.write("pkg/cli.js", "\uFEFF#!/usr/bin/env node\n");
    project.update();

    PackageResult result = project.check();

    assertThat(result.status()).isEqualTo(Status.MATCH);
    assertThat(result.warnings()).singleElement().asString().contains("cli.js", "byte order mark");
  }

  @Test
  void soIsAMainFileThatNeverLoaded() {
    manifest("'main': 'old.cjs'");
    project.write("pkg/old.cjs", "throw new Error('broken')");
    project.update();

    PackageResult result = project.check();

    assertThat(result.status()).isEqualTo(Status.MATCH);
    assertThat(result.warnings().toString()).contains("names a file that does not load");
  }

  @Test
  void aWorkspaceGivesTheRangesThatItWouldPublish() {
    project.write(
        "pnpm-workspace.yaml",
        "packages: [pkg, core]\ncatalog:\n  a: 1.10\ncatalogs:\n  old: { b: ^2 }\n");
    project.write("core/package.json", "{ \"name\": \"core\", \"version\": \"3.1.0\" }");
    manifest(
        "'peerDependencies': { 'a': 'catalog:', 'b': 'catalog:old', 'core': 'workspace:^', 'd': 'workspace:4.x',"
            + " 'e': 'npm:@s/f@5', 'g': 'next', 'h': 'https://me:word@example.com/h.tgz' }");

    project.update();

    assertThat(stored().replace('"', '\''))
        .contains(
            "'a': '~1.10.0'",
            "'b': '^2.0.0'",
            "'core': '^3.1.0, lockstep'",
            "'d': '^4.0.0'",
            "'e': 'npm:@s/f@^5.0.0'",
            "'g': '*'",
            "'h': 'https://example.com/h.tgz'");
  }

  @Test
  void aRunWithoutTheRootEntryLosesNoPromise() {
    manifest("'main': 'index.js', 'sideEffects': ['index.js']");
    project.update();

    assertThat(stored()).contains("\"main\"", "module, side effects");
    assertThat(project.check(options -> options.exclude(List.of("."))).status())
        .isEqualTo(Status.MATCH);
  }
}
