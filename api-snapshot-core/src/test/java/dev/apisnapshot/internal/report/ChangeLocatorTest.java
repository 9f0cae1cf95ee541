package dev.apisnapshot.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A change is found on the line that differs, in the stored and in the current text. */
class ChangeLocatorTest {
  private Project project;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project = new Project(root);
  }

  /** Returns "stored line => current line" for each change; {@code «a|b»} is a, and then b. */
  private List<String> placesAfterEditing(String file, String text) {
    project.exports(file.contains(".d.") ? "{ 'types': './" + file + "' }" : "'./" + file + "'");
    project.write("pkg/" + file, text.replaceAll("«(.*?)\\|.*?»", "$1"));
    project.update();
    project.write("pkg/" + file, text.replaceAll("«.*?\\|(.*?)»", "$1"));
    return places();
  }

  private List<String> places() {
    return ((PackageReport) project.check())
        .reports().stream()
            .flatMap(
                report ->
                    report.changes().stream()
                        .map(it -> new ChangeLocator(report.files()).find(it).orElseThrow()))
            .map(
                at ->
                    (lineOf(at.file().expected(), at.before())
                            + " => "
                            + lineOf(at.file().actual(), at.after()))
                        .strip())
            .distinct()
            .toList();
  }

  private static String lineOf(String text, int number) {
    return number == 0 ? "" : text.lines().toList().get(number - 1).strip();
  }

  @Test
  void membersOfExportAssignmentsAndNestedNamespaces() {
    assertThat(
            placesAfterEditing(
                "index.d.cts",
                """
                declare function lib(): void;
                declare namespace lib {
                  interface Options { a: 1; size: «1|2» }
                  namespace deep.deeper { interface Options { a: 1; «size: 3|» } }
                  «|const fresh: 1;»
                }
                export = lib;
                """))
        .containsExactlyInAnyOrder("size: 1; => size: 2;", "size: 3; =>", "=> const fresh: 1;");
  }

  @Test
  void internalTypesAliasesAndDefaultExports() {
    assertThat(
            placesAfterEditing(
                "index.d.ts",
                """
                interface Stats { mode: «1|2» }
                export declare function stat(): Stats;
                declare class Local { a: 1; «gone(): void|» }
                export { Local as Shown };
                export default class Main { a: 1; «|run(): void» }
                """))
        .containsExactlyInAnyOrder("mode: 1; => mode: 2;", "gone(): void; =>", "=> run(): void;");
  }

  @Test
  void oneOfSeveralChangedLinesOfAName() {
    assertThat(
            placesAfterEditing(
                "index.d.ts",
                """
                export declare class Box { static size: «1|2»; size: «3|4»; 'a-b': «5|6»; [key: number]: «7|8» }
                export declare function f(a: string): void;
                «|export declare function f(a: number[]): void;»
                «|export declare function f(a: boolean, b: Date): void;»
                «|/** @deprecated */» export declare const old: 1;
                """))
        .containsExactlyInAnyOrder(
            "static size: 1; => static size: 2;",
            "size: 3; => size: 4;",
            "'a-b': 5; => 'a-b': 6;",
            "[key: number]: 7; => [key: number]: 8;",
            "=> export declare function f(_0: number[]): void;",
            "=> export declare function f(_0: boolean, _1: Date): void;",
            "=> /** @deprecated */");
  }

  @Test
  void globalsAndModuleBlocks() {
    assertThat(
            placesAfterEditing(
                "index.d.ts",
                """
                export declare const a: 1;
                declare global { var kept: 1; «var gone: 1;|» interface Shared { a: «1|2» } }
                «|export as namespace Lib;»
                """))
        .containsExactlyInAnyOrder(
            "var gone: 1; =>", "a: 1; => a: 2;", "=> export as namespace Lib;");
  }

  @Test
  void membersAtRunTime() {
    assertThat(
            placesAfterEditing(
                "index.js",
                """
                export const tools = { a() {}, b() {}, c(«|x») {} }
                export default function main() {}
                main.kept = () => {}
                «main.gone = () => {}|»
                """))
        .hasSize(2)
        .anyMatch(place -> place.matches("c\\(\\).* => c\\(_0\\).*"))
        .anyMatch(place -> place.matches("\\w+\\.gone = .* =>"));
  }

  @Test
  void rowsOfThePackageSnapshot() {
    project.write("pkg/index.js", "export const a = 1");
    project.exports("{ '.': './index.js', './old': './index.js' }");
    project.update();
    project.exports("{ '.': './index.js', './new': './index.js' }");

    assertThat(places())
        .anyMatch(place -> place.matches("\"./old\": .* =>"))
        .anyMatch(place -> place.startsWith("=> \"./new\": "));
  }
}
