package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.DiffResult;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The option ignore names exports and members that are neither recorded nor compared. */
class IgnoreTest {
  private static final Pattern IGNORED = Pattern.compile("«([^»]*)»");
  private static final Pattern GUARDED = Pattern.compile("‹([^|›]*)\\|([^›]*)›");

  /** A package of ignore.txt, which explains the marks. */
  record Example(String title, String patterns, Map<String, String> files) {
    static Example parse(String text) {
      String[] parts = text.split("(?m)^--- ", -1);
      String[] head = parts[0].strip().split(" \\| ", -1);
      Map<String, String> files = new TreeMap<>();
      Arrays.stream(parts)
          .skip(1)
          .map(file -> file.split("\n", 2))
          .forEach(file -> files.put(file[0], file[1]));
      return new Example(head[0], head[1], files);
    }

    Map<String, String> with(String ignored, String guarded) {
      Map<String, String> texts = new TreeMap<>(files);
      texts.replaceAll(
          (name, text) ->
              GUARDED.matcher(IGNORED.matcher(text).replaceAll(ignored)).replaceAll(guarded));
      texts.put(
          "package.json",
          files.keySet().stream()
              .map(name -> name.substring(0, name.indexOf('.')))
              .distinct()
              .map(
                  name ->
                      "\"%s\": \"./%s.js\""
                          .formatted(name.equals("index") ? "." : "./" + name, name))
              .map(line -> files.containsKey("index.js") ? line : line.replace(".js", ".d.ts"))
              .collect(Collectors.joining(", ", "{ \"name\": \"demo\", \"exports\": { ", " } }")));
      return texts;
    }

    @Override
    public String toString() {
      return title;
    }
  }

  private Project project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new Project(folder);
  }

  static Stream<Example> examples() throws IOException {
    try (InputStream file = IgnoreTest.class.getResourceAsStream("/ignore.txt")) {
      String text = new String(file.readAllBytes(), StandardCharsets.UTF_8);
      return Arrays.stream(text.split("(?m)^=== ")).skip(1).map(Example::parse);
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void onlyWhatIsIgnoredMayComeAndGo(Example example) {
    project.replacePackage(example.with("$1", "$1"));
    assertThat(project.update().errors()).isEmpty();
    Map<String, String> whole = project.snapshots();
    assertOnlyGuardedChangesCount(example);
    assertThat(project.snapshots()).isEqualTo(whole);

    project.replacePackage(example.with("$1", "$1"));
    PackageResult update =
        project.check(it -> it.set("ignore", example.patterns()).update(true).guardBreaking(true));
    assertThat(update.passed()).as(update.failureMessage("")).isTrue();
    assertThat(project.snapshots()).isNotEqualTo(whole);
    assertThat(project.check().passed()).as("without the option").isFalse();
    assertOnlyGuardedChangesCount(example);
  }

  private void assertOnlyGuardedChangesCount(Example example) {
    for (String ignored : List.of("$1", "")) {
      project.replacePackage(example.with(ignored, "$1"));
      PackageResult result = project.check(it -> it.set("ignore", example.patterns()).strict(true));
      assertThat(result.status()).as(result.failureMessage("")).isEqualTo(Status.MATCH);
    }
    project.replacePackage(example.with("$1", "$2"));
    assertThat(check(example.patterns()).changes()).isNotEmpty();
  }

  private PackageResult check(String patterns) {
    return project.check(options -> options.set("ignore", patterns));
  }

  private void declare(String declarations) {
    project.exports("{ 'types': './index.d.ts' }");
    project.write("pkg/index.d.ts", declarations);
  }

  @Test
  void aTypeThatIsStillUsedBecomesInternalWithoutAWarning() {
    declare(
        """
        interface OnlyForIgnored {}
        export interface unstable_Options { retries: number }
        export declare function unstable_run(input: OnlyForIgnored): void;
        export declare function connect(options: unstable_Options): void;
        export {};
        """);

    assertThat(check("unstable_*").warnings()).isEmpty();
    assertThat(project.read("out/index.snapshot.d.ts"))
        .contains("\ninterface unstable_Options {")
        .doesNotContain("OnlyForIgnored", "unstable_run");
  }

  @Test
  void aMemberStaysWhileAKeptTypeNeedsIt() {
    declare(
        """
        export interface Debuggable { debug(): void }
        export declare class Implementing implements Debuggable { debug(): void }
        export interface Picked { debug: 1 }
        export interface Heir extends Picked {}
        export type Part = Pick<Heir, 'debug'>;
        export declare enum Level { debug, info }
        export declare function trace(level: Level.debug): void;
        export interface Free { debug: 2 }
        """);
    check("Implementing.debug, Picked.debug, Level.debug, Free.debug");

    assertThat(project.read("out/index.snapshot.d.ts"))
        .contains("implements Debuggable {\n  debug(): void;", "debug: 1", "  debug,")
        .doesNotContain("debug: 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export declare const box: Box<Client>;",
        "export interface Boxed extends Box<Client> {}",
        "export type Any<T extends { debug: number } = Client> = T[];",
        "export type Loud = Client extends Debuggable ? 'yes' : 'no';"
      })
  void aMemberStaysWhileAConstraintAsksForIt(String use) {
    declare(
        """
        export interface Debuggable { debug: number }
        export interface Box<T extends Debuggable> { value: T }
        export interface Client { debug: 1; trace: 2 }
        """
            + use);

    check("Client.debug, Client.trace");

    assertThat(project.read("out/index.snapshot.d.ts"))
        .contains("debug: 1")
        .doesNotContain("trace");
  }

  @Test
  void anEntryThatIsLeftOutKeepsWhatItImports() {
    project.exports("{ '.': { 'types': './index.d.ts' }, './more': { 'types': './more.d.ts' } }");
    project.write("pkg/index.d.ts", "export type unstable_Id = string; export type Name = string;");
    project.write("pkg/more.d.ts", "export declare const id: import('./index.js').unstable_Id;");
    check("unstable_*");

    assertThat(
            project.check(it -> it.set("ignore", "unstable_*").set("exclude", "./more")).status())
        .isEqualTo(Status.MATCH);
  }

  @Test
  void formatOneStillMatches() {
    declare("export type Id = string; export type unstable_Id = string;");
    project.update();
    project.edit("out/index.snapshot.d.ts", text -> text.replace("format 2", "format 1"));
    declare("export type Id = string; export type unstable_Id = number;");

    assertThat(check("unstable_*").status()).isEqualTo(Status.MATCH);
  }

  @Test
  void aDiffReportsAPatternThatMatchesOnNeitherSide() {
    declare("export type Id = string; export type Gone = 1; export type Old = 1;");
    project.update();
    declare("export type Id = string; export type New = 1;");

    DiffResult diff =
        ApiSnapshots.diff("out", "pkg", project.options().set("ignore", "Old, New, Typo").build());

    assertThat(diff.changes())
        .extracting(change -> change.export().orElseThrow())
        .containsExactly("Gone");
    assertThat(diff.text()).contains("`Typo` matches nothing").doesNotContain("`Old`", "`New`");
  }

  @Test
  void patternsThatLeaveNothingAreAnErrorAndAnUpdateKeepsTheSnapshots() {
    declare("export declare namespace com { const a: 1 }");
    project.update();
    Map<String, String> stored = project.snapshots();

    assertThat(project.check(options -> options.set("ignore", "com").update(true)).errors())
        .extracting(Diagnostic::cause)
        .containsExactly("The option ignore leaves no export of demo: com.");
    assertThat(project.snapshots()).isEqualTo(stored);
  }

  @ParameterizedTest
  @ValueSource(strings = {"*", "*.*", "**.debug", "Client.", "a..b", "./internal"})
  void aPatternWithoutMeaningIsRefused(String pattern) {
    assertThatThrownBy(() -> Options.builder().ignore(List.of(pattern)).build())
        .hasMessageContaining("ignore cannot be `" + pattern + "`");
  }
}
