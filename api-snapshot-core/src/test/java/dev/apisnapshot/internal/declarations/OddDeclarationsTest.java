package dev.apisnapshot.internal.declarations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.MemoryPackage;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.snapshot.DeclarationPrinter;
import dev.apisnapshot.internal.snapshot.DeclarationReader;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.LostProperties;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What skipLibCheck lets a package publish must still give a snapshot that reads back. */
class OddDeclarationsTest {
  private final MemoryPackage pkg =
      MemoryPackage.create().manifest("{ 'name': 'pkg', 'type': 'module' }").files("a.d.ts");

  @Test
  void aGlobalThatIsNamedLikeAKeywordIsQualified() {
    prints("export type A = globalThis.import", "type A = globalThis.import;");
    prints("import B = string; export type A = B", "type A = globalThis.string;");
    prints("export type A = (intrinsic)", "type A = globalThis.intrinsic;");
    prints("export = globalThis.true", "export = globalThis.true;");
    prints("export = globalThis['a\\nb']", "export = globalThis['a\\nb'];");
  }

  @Test
  void aGlobalThatNoCodeCanNameIsLeftOut() {
    prints("declare global { export var a: 1; export { a as 'a\\nb' } }", " declare var a: 1; ");
    prints("declare global { export default class {} } export {}", "export {};");
  }

  @Test
  void anExportThatLacksTheMeaningIsUnresolved() {
    pkg.file("a.d.ts", "export const value: 1; export type Type = 1");

    prints("export type A = import('./a.js').value", "from '(unresolved)';");
    prints("export type A = typeof import('./a.js').Type", "from '(unresolved)';");
    prints("export type A = import('./a.js')", "from '(unresolved)';");
  }

  @Test
  void aModuleWithoutValuesHasATypeAllTheSame() {
    pkg.file("a.d.ts", "export type Type = 1");

    prints("export type A = typeof import('./a.js')", "type A = typeof Module;");
  }

  @Test
  void namesThatAreDeclaredAndImportedInACircle() {
    pkg.file("a.d.ts", "import { a } from './index.js'; type a = 2; export { a }");

    prints(
        "import { a } from './a.js'; type a = 1; export { a }; export type B = typeof a",
        "export type a = 1;");
  }

  @Test
  void aCircleOfAliasesFailsOnlyItsOwnEntry() {
    pkg.file("index.d.ts", "import a = a\nexport { a }").file("a.d.ts", "export const b: 1");

    assertThat(outcome("index"))
        .isInstanceOfSatisfying(
            DeclarationOutcome.Failed.class,
            it -> assertThat(it.diagnostic().message()).matches("(?s)index.d.ts:1:.* cycle .*"));
    assertThat(outcome("a")).isInstanceOf(DeclarationOutcome.Read.class);
  }

  @Test
  void declarationsThatContradictEachOther() {
    prints("export default 1; export default 2", "const _default: number; export default");
    prints("export default a; export default b", "export default a;");
    prints("export { a } from 'm'; export { a }", "export { a } from 'm';");
    prints("export { a } from 'm'; export { a } from 'n'", "export { a } from 'n';");
    prints("const enum E {} enum E { A }", "declare enum E { A, }");
    prints("declare module 'm'; declare module 'm' { const a: 1 }", "declare module 'm';");
  }

  @Test
  void blocksOfAScript() {
    prints("declare module 'm' { module 'n' {} }", "declare module 'm' {} declare module 'n' {}");
    prints("import type a = b", "import a = b;");
    prints("declare module '' { const a: 1 }", "declare module '' { const a: 1; }");
  }

  @Test
  void settersAndConstructorsHaveNoResult() {
    prints("class A { constructor(a): A; set b(c): void }", "(_0: any); set b(_0: any); }");
  }

  @Test
  void aUniqueSymbolKeepsItsParentheses() {
    prints("type A = (unique symbol)[]", "type A = (unique symbol)[];");
  }

  @Test
  void onlyShortSumsOfStringsAndNumbersAreWorkedOut() {
    StringBuilder doubling = new StringBuilder("enum E { A0 = 'x'");
    for (int i = 1; i <= 60; i++) {
      doubling.append(", A%d = A%d + A%d".formatted(i, i - 1, i - 1));
    }

    prints(doubling + " }", "A2 = 'xxxx',");
    prints(doubling + " }", "A60 = A59 + A59,");
    prints("enum E { A = 1n + 'a' }", "A = 1n + 'a',");
  }

  @Test
  void anyNumberOfBundlerSuffixesGo() {
    String name = "A" + "$1_23".repeat(20_000);

    prints("interface " + name + " {} export const a: " + name + "; export {}", "const a: A;");
  }

  @Test
  void fortyConditionsWithinPatternsCanBeCompared() {
    String type = "1";
    for (int i = 0; i < 40; i++) {
      type = "(T extends [infer A, infer B, " + type + "] ? A : 0)";
    }
    String source = "export type X<T> = " + type;

    assertThat(read(source).sameApi(read(source.replace("A", "C")))).isTrue();
    assertThat(read(source).sameApi(read(source.replaceFirst("\\? A", "? B")))).isFalse();
  }

  @Test
  void classesThatLookAlikeAreToldByTheirDottedNames() {
    String classes =
        "export namespace a { class C { private p } } export namespace b { class C { private p } }";
    DeclarationSurface surface = read(classes + "export function f(c: a.C): void");

    assertThat(surface.sameApi(read("export function f(d: a.C): void;" + classes))).isTrue();
    assertThat(surface.sameApi(read(classes + "export function f(c: b.C): void"))).isFalse();
  }

  @Test
  void noBinderCapturesAName() {
    String rule = "declare namespace Rule { type Node = 'a'; const Low = 1 } export {};";
    prints(rule + "export type L = { [Node in Rule.Node]: Node }", "[Node in Node_2]: Node }");
    prints(
        rule + "export type I<T> = T extends [infer Node extends Rule.Node] ? Node : 0",
        "[infer Node extends Node_2] ? Node");
    prints(rule + "export enum E { Low = 0, High = Rule.Low }", "High = Low_2");
    prints("export type G = { [Date in keyof globalThis.Date]: 0 }", "in keyof globalThis.Date]");
  }

  private static final String STATIC_BESIDE_NAMESPACE =
      """
      declare class Client { static errors: { Failure: 1 } }
      declare namespace Client { namespace errors { type Failure = 2 } }
      export declare const client: Client;
      export type Value = typeof Client.errors.Failure;
      export {};
      """;

  @Test
  void typeofPassesOverANamespaceOfTypes() {
    prints(STATIC_BESIDE_NAMESPACE, "Value = typeof Client.errors.Failure;");
    prints(STATIC_BESIDE_NAMESPACE + "export { Client }", "typeof Client.errors.Failure;");
    prints(
        "declare const a: { b: 1 }; export {};"
            + "export namespace N { namespace a { type b = 2 } type T = typeof a.b }",
        "declare const a_2: { b: 1 };");
  }

  @Test
  void formatOneThatTookAPropertyForANamespaceStillMatches() {
    DeclarationSurface stored =
        read(
            """
            export type Value = typeof errors.Failure;
            export declare const client: Client;
            declare class Client { static errors: { Failure: 1 } }
            declare namespace errors {}
            export {};
            """);
    DeclarationSurface same = read(STATIC_BESIDE_NAMESPACE);
    DeclarationSurface changed = read(STATIC_BESIDE_NAMESPACE.replace("Failure: 1", "Failure: 3"));

    assertThat(LostProperties.restored(stored, same).sameApi(same)).isTrue();
    assertThat(LostProperties.restored(stored, changed).sameApi(changed)).isFalse();
  }

  @Test
  void aModuleOfTypesIsStillAValue() {
    pkg.file("types.d.ts", "export type A = 1");
    prints(
        "export const t: typeof import('./types.js')",
        "declare namespace Module { const _: never; export {}; }");
  }

  private void prints(String source, String expected) {
    pkg.file("index.d.ts", source);
    DeclarationSurface surface = ((DeclarationOutcome.Read) outcome("index")).surface();
    String text = DeclarationPrinter.print(surface);

    assertThat(text.replaceAll("//.*", "").replaceAll("\\s+", " ")).contains(expected);
    assertThat(read(text).sameApi(surface)).as(text).isTrue();
  }

  private static DeclarationSurface read(String text) {
    return DeclarationReader.read(text, "index.snapshot.d.ts");
  }

  private DeclarationOutcome outcome(String name) {
    InputFiles files = pkg.open();
    EntryPoint entry = entry(name);
    List<EntryPoint> entries = name.equals("a") ? List.of(entry("index"), entry) : List.of(entry);
    return new DeclarationExtractor(
            files, new Manifests(files), Settings.forDeclarations(Options.builder().build()))
        .extract("pkg", entries)
        .get(entry);
  }

  private EntryPoint entry(String name) {
    return new EntryPoint("./" + name, Loader.IMPORT, null, pkg.path(name + ".d.ts"), false);
  }
}
