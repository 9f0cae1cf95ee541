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
import java.util.List;
import org.junit.jupiter.api.Test;

/** Declarations that import a TypeScript source. */
class ImportedSourcesTest {
  private final MemoryPackage pkg =
      MemoryPackage.create().manifest("{ 'name': 'pkg', 'type': 'module' }").files("a.d.ts");

  @Test
  void aLookupStillDependsOnTheConsumersSettings() {
    assertThat(
            printed("const probe = ({} as Record<string, 0>)['a']\nexport type T = typeof probe"))
        .contains("const probe$owner: Record<string, 0>;", "const probe: typeof probe$owner.a;")
        .doesNotContain("export declare const");
  }

  @Test
  void valuesHaveTheTypesThatTheirTextDecides() {
    assertThat(
            printed(
                """
                export const kinds = ['a', -1] as const
                export const defaults = { size: 1, tags: ['a'] }
                export let count = 0
                export const typed: Set<string> = new Set([`${count}}`])
                export const cast = JSON.parse('1') as Date
                export const arrow = async <T,>(a: T): Promise<T> => a
                export default { on: true } as const
                """))
        .contains(
            "const kinds: readonly ['a', -1];",
            "const defaults: { size: number; tags: string[]; };",
            "let count: number;",
            "const typed: Set<string>;",
            "const cast: Date;",
            "const arrow: <T>(_0: T) => Promise<T>;",
            "{ readonly on: true }");
  }

  @Test
  void bodiesAndDefaultsGo() {
    assertThat(
            printed(
                """
                export function pick(a: string): string
                export function pick(a: any) { return a }
                export function log(a = 'x', b: Date) { console.log(a) }
                export class Box {
                  static { console.log(1) }
                  private seen = new Set<string>()
                  size = 0
                  constructor(readonly value: Date) {}
                  get twice(): number { return this.size * 2 }
                }
                export namespace Space { const inner = f(); export const outer: number = inner }
                export declare namespace Ambient { const all: 1 }
                """))
        .contains(
            "function pick(_0: string): string;",
            "function log(_0: string | undefined, _1: Date): void;",
            "#private; constructor(_0: Date); size: number; get twice(): number; readonly value: Date;",
            "namespace Space { const outer: number; }",
            "namespace Ambient { const all: 1; }")
        .doesNotContain("any");
  }

  @Test
  void codeThatNoExportReachesIsSteppedOver() {
    assertThat(
            printed(
                """
                const cache = new Map<string, number>(), pattern = /['"{/]/g
                const less = cache.size < 2, half = cache.size! / 2
                export type A = 1
                for (const key of cache.keys()) { if (less) /'/.test(key) }
                if (less) cache.clear()
                else throw new Error(`${half}`)
                const { size = f() } = cache
                let wide = half > 1 ? half++ / 2 : <number>half
                export type B = 2
                """))
        .contains("export type A = 1; export type B = 2;")
        .doesNotContain("declare");
  }

  @Test
  void aTypeThatOnlyTheCompilerKnowsIsAnErrorWhereItIsReached() {
    for (String source :
        List.of(
            "export const a = f()",
            "export const a = 1 + f()",
            "export const a = [f()] as const",
            "export const a = [...f()] as const",
            "export const a = { b: f() }",
            "export const a = { ...f() }",
            "export const a = { b: true } satisfies object",
            "export const a = (f() as Date).getTime()",
            "export const a = (b: number) => b",
            "export const { a } = f()",
            "export function a() { return 1 }",
            "export async function a() {}",
            "export function a(): void {}\na.b = 1",
            "export class A { b = f() }",
            "const a = f(); export type A = typeof a",
            "export default f()")) {
      assertThat(outcome(source))
          .as(source)
          .isInstanceOfSatisfying(
              DeclarationOutcome.Failed.class,
              it ->
                  assertThat(it.diagnostic().message())
                      .contains("source.ts:1:", "only the compiler", "Write that type down"));
    }
  }

  private String printed(String source) {
    DeclarationOutcome outcome = outcome(source);
    assertThat(outcome).isInstanceOf(DeclarationOutcome.Read.class);
    DeclarationSurface surface = ((DeclarationOutcome.Read) outcome).surface();
    String text = DeclarationPrinter.print(surface);
    assertThat(DeclarationReader.read(text, "index.snapshot.d.ts").sameApi(surface)).isTrue();
    return text.replaceAll("//.*", "").replaceAll("\\s+", " ");
  }

  private DeclarationOutcome outcome(String source) {
    pkg.file("source.ts", source);
    pkg.file(
        "index.d.ts",
        "export * from './source.js';"
            + (source.contains("export default") ? "export { default } from './source.js';" : ""));
    InputFiles files = pkg.open();
    EntryPoint entry = new EntryPoint(".", Loader.IMPORT, null, pkg.path("index.d.ts"), false);
    return new DeclarationExtractor(
            files, new Manifests(files), Settings.forDeclarations(Options.builder().build()))
        .extract("pkg", List.of(entry))
        .get(entry);
  }
}
