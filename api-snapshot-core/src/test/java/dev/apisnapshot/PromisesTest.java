package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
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

  @Test
  void aBrokenFileThatOnlyACommandNeedsIsAWarning() {
    manifest("'bin': 'cli.cjs'");
    project.write("pkg/cli.cjs", "#!/usr/bin/env node\nrequire('./template')");
    project.write("pkg/template/package.json", "{ <%= name %> }");
    project.update();

    PackageResult result = project.check();

    assertThat(result.status()).isEqualTo(Status.MATCH);
    assertThat(result.warnings()).singleElement().asString().contains("template/package.json");
  }

  @Test
  void soIsABrokenCatalog() {
    project.write("pnpm-workspace.yaml", "catalog: [oops\n  a: : :");
    manifest("'peerDependencies': { 'a': 'catalog:', 'b': 'workspace:^' }");
    project.update();

    PackageResult result = project.check();

    assertThat(result.status()).isEqualTo(Status.MATCH);
    assertThat(result.warnings()).singleElement().asString().contains("the peer dependency `a`");
  }

  @Test
  void sourcesSayNothingOfWhatIsOnlyBuilt() {
    String manifest =
        """
        { "name": "p", "type": "module", "exports": "./dist/index.js", "main": "dist/umd.cjs",
          "bin": { "p": "dist/cli.js" }, "sideEffects": ["./dist/**"] }""";
    project.write("pkg/package.json", manifest);
    project.write("pkg/src/index.js", "export const a = 1");
    project.write("pkg/dist/index.js", "export const a = 1");
    project.write("pkg/dist/umd.cjs", "exports.a = 1");
    project.write("pkg/src/cli.js", "");
    project.write("pkg/dist/cli.js", "");
    project.write("pkg/dist/style.css", "");
    project.update();
    project.delete("pkg/dist");
    project.delete("pkg/index.js");
    UnaryOperator<Options.Builder> fromSources = options -> options.importMode(ImportMode.SRC);

    assertThat(project.check(fromSources).status()).isEqualTo(Status.MATCH);

    project.exports("'./dist/index.js'");
    project.edit(
        "pkg/package.json", text -> text.replace("\"demo\"", "\"p\", \"sideEffects\": false"));
    assertThat(project.check(fromSources).changes())
        .extracting(Change::rule)
        .containsOnly("bin-removed", "main-field-narrowed", "side-effects-dropped");
    project.check(options -> fromSources.apply(options).update(true));
    assertThat(stored()).doesNotContain("brokenCommands");
  }

  @Test
  void anIgnoredExportIsNotMissedInTheMainFile() {
    manifest("'main': 'old.cjs'");
    project.write("pkg/index.js", "export const a = 1, b = 1, c = 1");
    project.write("pkg/old.cjs", "exports.a = exports.b = 1");
    project.update();

    assertThat(stored())
        .containsSubsequence(
            "\"tools that ignore exports get\": \"commonjs\"",
            "\"with only these names\": \"a, b\"");
    for (String name : List.of("b", "c")) {
      assertThat(project.check(options -> options.ignore(List.of(name))).status())
          .isEqualTo(Status.MATCH);
    }
  }

  @Test
  void aConditionDoesNotChangeWhatTheMainFileLacks() {
    project.write(
        "pkg/package.json",
        """
        { "name": "p", "type": "module", "main": "old.cjs",
          "exports": { "legacy": "./old.cjs", "default": "./index.js" } }""");
    project.write("pkg/old.cjs", "exports.other = 1");
    project.check(options -> options.conditions(List.of("legacy")).update(true));

    assertThat(project.check().status()).isEqualTo(Status.MATCH);
  }
}
