package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.FailOn;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.Breaks;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.DiffOutput;
import dev.apisnapshot.result.DiffResult;
import dev.apisnapshot.result.OutputFormat;
import dev.apisnapshot.result.PackageResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options accepted, accept and rules, in a check, an update and a diff. */
class AcceptedTest {
  private static final String FILE = "api-snapshot.yaml";
  private static final String API = "pkg/index.d.ts";
  private static final String FORMAT = "export declare function format(): void;\n";
  private static final String CLIENT =
      "export declare class Client { send(a: string): void; close(): void }\n";
  private static final String ACCEPTS_FORMAT =
      "accepted:\n  - export: format\n    rule: export-removed\n    reason: It never worked.\n";

  private Project project;

  @BeforeEach
  void storeAndRemoveFormat(@TempDir Path folder) {
    project = new Project(folder);
    project.exports("{ 'types': './index.d.ts' }");
    project.write(API, FORMAT + CLIENT);
    project.update();
    project.write(API, CLIENT);
  }

  @Test
  void anAcceptedBreakIsStillDriftAndShowsItsReason() {
    project.write(FILE, ACCEPTS_FORMAT);

    PackageResult result = check(options());

    assertThat(result.passed()).isFalse();
    assertThat(result.bump()).isEqualTo(Bump.PATCH);
    assertThat(result.changes().get(0).breaks()).contains(Breaks.CALLERS);
    assertThat(result.failureMessage("update"))
        .contains("Accepted:\n  patch: format was removed (accepted: It never worked.)");
    assertThat(diff(options()).markdown())
        .contains("### Accepted\n\n- format was removed (accepted: It never worked.)");
    assertThat(diff(options()).output(OutputFormat.JSON, false).report())
        .contains("\"accepted\": \"It never worked.\"");
  }

  @Test
  void eachRefusalNamesTheCommandUntilTheBreakIsAccepted() {
    String advice = "To accept these breaks, say why: tool --accept";
    assertThat(check(options().failOn(FailOn.MAJOR)).failureMessage("")).contains(advice);
    assertThat(check(options().guardBreaking(true).update(true)).failureMessage(""))
        .contains(advice);
    assertThat(release("1.0.1", options()).failureMessage()).endsWith(advice);
    assertThat(release("2.0.0", options()).report()).doesNotContain(advice);

    project.write(FILE, ACCEPTS_FORMAT);

    assertThat(check(options().failOn(FailOn.MINOR)).passed()).isTrue();
    assertThat(release("1.0.1", options()).passed()).isTrue();
    assertThat(release("1.0.0", options()).failureMessage()).endsWith("needs 1.0.1 or higher.");
    assertThat(check(options().guardBreaking(true).update(true)).summary())
        .isEqualTo("demo: wrote 1 snapshot to out, 1 accepted (It never worked.)");
  }

  @Test
  void acceptCreatesTheFileAndAddsEachBreakOnce() {
    project.write(API, CLIENT + "export declare const added: number;");

    assertThat(check(options().failOn(FailOn.MAJOR).accept("Unused.")).passed()).isTrue();
    diff(options().accept("Again."));

    assertThat(project.read(FILE))
        .isEqualTo(
            """
            accepted:
              - package: demo
                entry: .
                export: format
                rule: export-removed
                change: format was removed
                reason: Unused.
            """);
    assertThat(diff(options()).bump()).isEqualTo(Bump.MINOR);
  }

  @Test
  void theSystemPropertyAcceptsToo() {
    check(options().systemProperties(Map.of("snapshot.accept", "Unused.")));

    assertThat(project.read(FILE)).contains("reason: Unused.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "send(a: string, b: number): void, close(): void; PATCH",
        "send(a: string, b: number): void, close(): void, open?(): void; MINOR",
        "send(a: string, b: number, c: number): void, close(): void; MAJOR",
        "send(a: string, b: string): void, close(): void; MAJOR",
        "send(a: string, b: number): void, close(a: number): void; MAJOR"
      })
  void anItemCoversOnlyItsOwnChange(String members, Bump bump) {
    project.write(API, FORMAT + CLIENT.replace("a: string", "a: string, b: number"));
    check(options().accept("It needs b."));

    project.write(
        API, FORMAT + "export declare class Client {" + members.replace("void,", "void;") + "}");

    assertThat(diff(options()).bump()).isEqualTo(bump);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "interface In { f(PARAMETERS): void } export declare function make(): In; export {};",
        "declare function f(PARAMETERS): void; export { f as renamed };",
        "export default function (PARAMETERS): void;",
        "export declare namespace a.b { function f(PARAMETERS): void }",
        "declare namespace lib { function f(PARAMETERS): void } export = lib;",
        "declare global { function f(PARAMETERS): void } export {};"
      })
  void aSecondBreakWithTheSameSentenceFailsWhereverItIsDeclared(String api) {
    project.write(API, api.replace("PARAMETERS", ""));
    project.update();
    project.write(API, api.replace("PARAMETERS", "a: string"));
    check(options().accept("It needs a."));
    assertThat(diff(options()).bump()).isEqualTo(Bump.PATCH);

    project.write(API, api.replace("PARAMETERS", "a: string, b: string"));

    assertThat(diff(options()).bump()).isEqualTo(Bump.MAJOR);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "export declare function f(a: 1): {x: 1, k: 1}; export declare function f(a: 2): {y: 1, x: 1} # x: 1, k=k # , x: 1=",
        "interface O<T> { a?: T } export declare function f(o: O<string>): void; export {} # a?=a # : T=: T[]",
        "export declare function f(a: string): void; export type Long = 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa' | 'bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb' | 'c'; # a: string=a: Long # | 'c'=| 'c' | 'd'"
      })
  void anItemDoesNotCoverASecondEditThatKeepsItsSentence(String api, String first, String second) {
    project.write(API, api);
    project.update();
    project.edit(API, text -> replaced(text, first));
    check(options().accept("Meant."));
    assertThat(diff(options()).bump()).isEqualTo(Bump.PATCH);

    project.edit(API, text -> replaced(text, second));
    assertThat(diff(options()).text()).contains("major: ", "matches nothing");
  }

  private static String replaced(String text, String oldAndNew) {
    String[] parts = oldAndNew.split("=", -1);
    return text.replace(parts[0], parts[1]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "{ 'import': './index.d.ts', 'require': './other.d.ts' } # export type A = 1; GONE # export type B = 1;",
        "{ 'import': './index.d.ts', 'require': './other.d.ts' } # export interface A { GONE k: 1 } # b: 1;",
        "{ '.': './index.d.ts', './other': './other.d.ts' } # interface O { GONE NAME: 1 } export declare function NAME(): O; export {} # b: 1;"
      })
  void aRemovalThatIsAcceptedInOnePlaceIsNotAcceptedInAnother(
      String exports, String api, String gone) {
    project.exports(exports);
    BiConsumer<String, String> write =
        (name, text) ->
            project.write("pkg/" + name + ".d.ts", api.replace("GONE", text).replace("NAME", name));
    write.accept("index", gone);
    write.accept("other", gone);
    project.update();
    write.accept("index", "");
    check(options().accept("Meant."));
    assertThat(diff(options()).bump()).isEqualTo(Bump.PATCH);

    write.accept("other", "");
    assertThat(diff(options()).bump()).isEqualTo(Bump.MAJOR);
  }

  @Test
  void aRemovedPackageIsAcceptedForACheckAndADiffAlike() {
    project.write("all/package.json", "{ \"private\": true, \"workspaces\": [\"*\"] }");
    for (String name : List.of("a", "b")) {
      String manifest = "{ 'name': '" + name + "', 'types': 'index.d.ts' }";
      project.write("all/" + name + "/package.json", manifest.replace('\'', '"'));
      project.write("all/" + name + "/index.d.ts", FORMAT);
    }
    Supplier<Options.Builder> all =
        () -> options().packages(project.path("all")).workspace(true).outputDir("stored");
    check(all.get());
    project.delete("all/b");
    check(all.get().accept("Merged into a."));

    DiffOptions sides = DiffOptions.from("stored").withFailOn(FailOn.MAJOR);
    assertThat(
            ApiSnapshots.diffAll(sides, all.get().build())
                .output(OutputFormat.TEXT, false)
                .report())
        .contains("(accepted: Merged into a.)")
        .doesNotContain("major");
  }

  @Test
  void anItemWithoutARuleLeavesAdditionsAlone() {
    project.write(FILE, "accepted: [{export: Client, reason: Unstable.}]");
    project.write(API, FORMAT + CLIENT.replace("close()", "open?()"));

    assertThat(diff(options()).changes())
        .extracting(Change::bump)
        .containsExactly(Bump.MINOR, Bump.PATCH);
  }

  @Test
  void aDiffReportsItsOwnItemsThatMatchNothing() {
    project.write(
        FILE,
        ACCEPTS_FORMAT
            + "  - {export: parse, reason: Old.}\n"
            + "  - {package: other, export: print, reason: For another diff.}\n");

    assertThat(release("1.0.1", options()).report())
        .containsOnlyOnce("matches nothing")
        .contains("api-snapshot.yaml:5:5: the accepted change (export `parse`) matches nothing");
    assertThat(check(options()).warnings()).isEmpty();
  }

  @Test
  void inAWorkspaceAnItemIsReportedOnceAndOnlyIfNoPackageHasUseForIt() {
    for (String side : List.of("old", "new")) {
      project.write(side + "/package.json", "{ \"private\": true, \"workspaces\": [\"*\"] }");
      for (String name : List.of("a", "b")) {
        String manifest = "{ 'name': '" + name + "', 'types': 'index.d.ts' }";
        project.write(side + "/" + name + "/package.json", manifest.replace('\'', '"'));
        project.write(side + "/" + name + "/index.d.ts", FORMAT + CLIENT);
      }
    }
    project.write("new/a/index.d.ts", CLIENT);
    project.write(
        FILE,
        ACCEPTS_FORMAT
            + "  - {export: parse, reason: Old.}\n"
            + "  - {package: b, export: format, reason: Only a lost it.}\n"
            + "  - {package: c, export: format, reason: There is no c.}\n");
    Options options = options().packages(project.path("new")).workspace(true).build();

    String report =
        ApiSnapshots.diffAll(DiffOptions.from("old"), options)
            .output(OutputFormat.TEXT, false)
            .report();

    assertThat(report.lines().filter(line -> line.contains("matches nothing")))
        .map(line -> line.replaceFirst(".*yaml:(\\d+):.*", "$1"))
        .containsExactlyInAnyOrder("5", "6", "7");
  }

  @Test
  void aLoweredRuleDoesNotHideAnotherBreakOfTheSameMember() {
    String api = "interface O<T> { %s } export declare function f(o: O<string>): void; export {}";
    project.write(API, api.formatted("a?: T"));
    project.update();
    project.write(API, api.formatted("a: T[]"));
    project.write(FILE, "rules: {member-made-required: minor}");

    assertThat(diff(options()).bump()).isEqualTo(Bump.MAJOR);
  }

  @Test
  void aRuleMayHaveAnotherBump() {
    project.write(API, "/** @deprecated */\n" + FORMAT + CLIENT);
    project.write(FILE, "rules: {deprecated: patch}");
    assertThat(check(options().failOn(FailOn.MINOR)).passed()).isTrue();

    project.write(FILE, "rules: {deprecated: major}");
    assertThat(diff(options()).bump()).isEqualTo(Bump.MAJOR);
    assertThat(check(options().guardBreaking(true).update(true)).passed()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "rules: {depreciated: patch} # 1:9: there is no rule `depreciated` # nearest is `deprecated`",
        "rules: {deprecated: none} # cannot be `none` # patch, minor or major",
        "accepted: [{rule: export-remove, reason: x}] # 1:19: there is no rule # `export-removed`",
        "accepted: [{exprot: a, reason: x}] # has no key `exprot` # nearest is `export`",
        "accepted: [{export: a}] # has no reason # Add `reason:`",
        "accepted: [{package: a, reason: x}] # would let every break through # Name the export",
        "accepted: [format] # cannot be `format` # `export: format`",
        "accepted: {export: a, reason: x} # cannot be a map # with `- `",
        "accept: Always. # it would accept every break # for one run"
      })
  void aWrongItemIsOneClearError(String yaml, String cause, String remedy) {
    project.write(FILE, yaml);

    assertThatThrownBy(this::options).hasMessageContainingAll(FILE, cause, remedy);
  }

  @Test
  void whatTheBuilderIsGivenIsCheckedToo() {
    assertThatThrownBy(() -> check(options().rules(Map.of("deprecate", Bump.PATCH))))
        .hasMessageContaining("The nearest is `deprecated`");
    assertThatThrownBy(() -> options().accept("true")).hasMessageContaining("Say why");
    assertThatThrownBy(() -> options().accept("Gr\uFFFD\uFFFDe")).hasMessageContaining("UTF-8");
  }

  private Options.Builder options() {
    return ApiSnapshots.optionsIn(project.path(""), CommandKind.CHECK)
        .packages(project.path("pkg"))
        .outputDir("out")
        .acceptCommand("tool --accept")
        .hostEnvironment(Map.of())
        .systemProperties(Map.of());
  }

  private static PackageResult check(Options.Builder options) {
    return ApiSnapshots.check(options.build()).packages().get(0);
  }

  private static DiffResult diff(Options.Builder options) {
    return ApiSnapshots.diff("out", "pkg", options.build());
  }

  private static DiffOutput release(String version, Options.Builder options) {
    DiffOptions sides = DiffOptions.from("out").withFromVersion("1.0.0").withToVersion(version);
    return ApiSnapshots.diffAll(sides, options.build()).output(OutputFormat.TEXT, true);
  }
}
