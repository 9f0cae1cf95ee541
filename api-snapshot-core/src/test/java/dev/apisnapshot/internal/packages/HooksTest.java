package dev.apisnapshot.internal.packages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.Project;
import dev.apisnapshot.config.ExportNames;
import dev.apisnapshot.config.Hooks;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.config.SnapshotContext;
import dev.apisnapshot.result.Outcome;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HooksTest {
  private Project project;

  @BeforeEach
  void createPackage(@TempDir Path root) {
    project = new Project(root);
    project.exports("{ '.': './index.js', './extra': './extra.js' }");
    project.write(
        "pkg/index.js",
        """
        export class _Base { static make() {} close() {} }
        export class Client extends _Base {}
        export const parts = { Base: _Base }
        export function _debug() {}
        """);
    project.write(
        "pkg/index.d.ts",
        """
        export declare class _Base { close(): void }
        export declare class Client extends _Base {}
        export declare function _debug(level: number): void
        """);
    project.write("pkg/extra.js", "export function extra() {}");
    project.write("pkg/extra.d.ts", "export declare function extra(): 'v1'");
  }

  private PackageResult check(Hooks hooks) {
    return project.check(options -> options.hooks(hooks));
  }

  private static Hooks editing(BiConsumer<SnapshotContext, ExportNames> edit) {
    return new Hooks() {
      @Override
      public void editExports(SnapshotContext context, ExportNames exports) {
        edit.accept(context, exports);
      }
    };
  }

  private static Hooks rewriting(UnaryOperator<String> rewrite) {
    return new Hooks() {
      @Override
      public String rewrite(SnapshotContext context, String text) {
        return rewrite.apply(text);
      }
    };
  }

  static class SkipsExtra implements Hooks {
    @Override
    public boolean skipEntry(PackageContext context, String subpath) {
      return subpath.equals("./extra");
    }
  }

  @Test
  void aSkippedEntryIsNotLoadedAndItsSnapshotsStay() {
    project.check();
    Map<String, String> before = project.snapshots();
    project.write("pkg/extra.js", "throw new Error()");

    PackageResult result =
        project.check(options -> options.update(true).set("hooks", SkipsExtra.class.getName()));

    assertThat(result.status()).isEqualTo(Status.MATCH);
    assertThat(project.snapshots()).isEqualTo(before);
  }

  @Test
  void aDroppedExportIsSeenOnlyThroughThoseThatRemain() {
    Hooks hooks = editing((context, exports) -> exports.removeIf(name -> name.startsWith("_")));
    assertThat(check(hooks).errors()).isEmpty();
    assertThat(project.read("out/index.snapshot.js")).doesNotContain("_Base", "_debug");
    assertThat(project.read("out/index.snapshot.d.ts")).doesNotContain("_debug");

    for (String file : List.of("pkg/index.js", "pkg/index.d.ts")) {
      project.edit(file, text -> text.replace("_debug", "_trace"));
    }
    project.edit("out/index.snapshot.js", text -> text + "// so that it is parsed\n");
    assertThat(check(hooks).status()).isEqualTo(Status.MATCH);

    for (String file : List.of("pkg/index.js", "pkg/index.d.ts")) {
      project.edit(file, text -> text.replace("close", "end"));
    }
    assertThat(check(hooks).snapshots()).filteredOn(Outcome::hasChanges).hasSize(2);
  }

  @Test
  void whatOneEntryDropsIsPrintedByTheNextThatExportsIt() {
    project.write("pkg/extra.d.ts", "export { _debug } from './index.js'");

    check(
        editing(
            (at, exports) ->
                exports.removeIf(name -> at.subpath().equals(".") && name.equals("_debug"))));

    assertThat(project.read("out/extra.snapshot.d.ts")).contains("function _debug(_0: number)");
  }

  @Test
  void aRenamedExportIsRenamedWhereverItIsUsed() {
    project.write("pkg/extra.d.ts", "export { _Base as Extra } from './index.js'");

    check(editing((context, exports) -> exports.rename("_Base", "Base")));

    assertThat(project.read("out/index.snapshot.js")).contains("Client extends Base");
    assertThat(project.read("out/index.snapshot.d.ts")).contains("Client extends Base");
    assertThat(project.read("out/extra.snapshot.d.ts")).contains("{ Base as Extra } from 'demo'");
  }

  @Test
  void aRewrittenTextIsComparedAsAnApi() {
    Hooks hooks = rewriting(text -> text.replaceAll("'v\\d'", "string").replace("\n", "\r\n"));
    check(hooks);
    assertThat(project.read("out/extra.snapshot.d.ts")).contains("extra(): string;\n");

    project.edit("pkg/extra.d.ts", text -> text.replace("v1", "v2"));
    project.edit("out/extra.snapshot.d.ts", text -> text.replace("(): ", "( ) : "));
    assertThat(check(hooks).status()).isEqualTo(Status.MATCH);

    project.edit("pkg/extra.d.ts", text -> text.replace("extra()", "extra(a: 1)"));
    assertThat(check(hooks).status()).isEqualTo(Status.DRIFT);
  }

  @Test
  void aCommentThatChangesIsNoDrift() {
    check(rewriting(text -> "// build 1\n" + text));

    assertThat(check(rewriting(text -> "// build 2\n" + text)).status()).isEqualTo(Status.MATCH);
  }

  @Test
  void aRewriteMayNotLoseExportsOrBreakTheText() {
    assertThat(check(rewriting(text -> "")).failureMessage("")).contains("lost exports: extra.");
    assertThat(check(rewriting(text -> text + "}")).failureMessage(""))
        .contains("The hook rewrite returned no valid snapshot: line");
    assertThat(project.snapshots()).isEmpty();
  }

  @Test
  void aHookThatThrowsIsNamed() {
    PackageResult result = check(editing((context, exports) -> exports.rename("_Base", "Client")));

    assertThat(result.failureMessage("")).contains("The hook editExports failed", "another export");
  }

  @Test
  void aClassThatCannotServeIsRefused() {
    assertThatThrownBy(() -> Options.builder().set("hooks", "no.Such").build())
        .hasMessageContaining("The option hooks cannot be `no.Such`");
    assertThatThrownBy(() -> Options.builder().set("hooks", "java.lang.String").build())
        .hasMessageContaining("does not implement");
  }
}
