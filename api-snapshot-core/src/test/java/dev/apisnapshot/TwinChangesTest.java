package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.PackageResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A change that shows in both the script and the declarations counts once. */
class TwinChangesTest {
  @TempDir Path folder;

  @Test
  void removedMemberIsOneChangeOfBothSnapshots() {
    String use = "export declare function use(): Cart;";
    String script = "export function use() {}";
    PackageResult result =
        compare(
            files(
                script + "export class Cart { clear() {} }",
                use + "export declare class Cart { clear(): void }"),
            files(script + "export class Cart {}", use + "export declare class Cart {}"));

    assertThat(sentences(result)).containsExactly("major: Cart.clear was removed (affects use)");
    assertThat(result.snapshots())
        .filteredOn(snapshot -> snapshot.changes().equals(result.changes()))
        .hasSize(2);
  }

  @Test
  void newMemberOfAnEnumThatIsHandedOutIsOneChange() {
    String use = "export declare const best: Size;";
    PackageResult result =
        compare(
            files(
                "export const best = 's', Size = { S: 's' }", use + "export enum Size { S = 's' }"),
            files(
                "export const best = 's', Size = { S: 's', M: 'm' }",
                use + "export enum Size { S = 's', M = 'm' }"));

    assertThat(result.changes()).extracting(Change::rule).containsExactly("output-widened");
  }

  @Test
  void newLengthIsToldByTheNewParameter() {
    PackageResult result =
        compare(
            files(
                "export class Item { constructor() {} copy() {} }",
                "export declare class Item { constructor(); copy(): void }"),
            files(
                "export class Item { constructor(a) {} copy(a) {} }",
                "export declare class Item { constructor(a?: 1); copy(a?: 1): void }"));

    assertThat(result.changes())
        .extracting(Change::rule)
        .containsExactly("optional-parameter-added", "optional-parameter-added");
  }

  @Test
  void nestedFunctionIsOneChangeAndAnUndeclaredOneStays() {
    String declared = "export declare class Cart {} export declare namespace Cart { %s }";
    PackageResult result =
        compare(
            files(
                "export class Cart { static of() {} static hidden() {} }",
                declared.formatted("function of(): void; type T = 1;")),
            files("export class Cart {}", declared.formatted("type T = 1;")));

    assertThat(sentences(result))
        .containsExactlyInAnyOrder(
            "major: Cart.of was removed", "major: static Cart.hidden was removed");
  }

  private PackageResult compare(Map<String, String> before, Map<String, String> after) {
    Project project = new Project(folder);
    project.replacePackage(before);
    project.update();
    project.replacePackage(after);
    return project.check();
  }

  private static List<String> sentences(PackageResult result) {
    return result.changes().stream().map(Change::toString).toList();
  }

  private static Map<String, String> files(String script, String declarations) {
    return Map.of(
        "package.json",
        "{ \"name\": \"shop\", \"version\": \"1.0.0\", \"type\": \"module\", \"exports\": \"./index.js\" }",
        "index.js",
        script,
        "index.d.ts",
        declarations);
  }
}
