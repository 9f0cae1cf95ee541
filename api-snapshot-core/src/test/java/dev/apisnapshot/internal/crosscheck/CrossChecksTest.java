package dev.apisnapshot.internal.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.Project;
import dev.apisnapshot.config.ExportNames;
import dev.apisnapshot.config.Hooks;
import dev.apisnapshot.config.SnapshotContext;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossChecksTest {
  private static final String DEPENDING = "{ \"dependencies\": { \"dependency\": \"1\" },";

  private Project project;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project = new Project(root);
    project.exports("'./index.js'");
  }

  private void module(String name, String script, String declarations) {
    project.write("pkg/" + name + ".js", script);
    project.write("pkg/" + name + ".d.ts", declarations);
  }

  private void commonJs(String script, String declarations) {
    project.write("pkg/package.json", "{ \"name\": \"demo\" }");
    module("index", script, declarations);
  }

  private List<String> warnings() {
    return causes(project.check());
  }

  private static List<String> causes(PackageResult result) {
    assertThat(result.errors()).isEmpty();
    return result.warnings().stream().map(Diagnostic::cause).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      export {}                  # export const enum E { A }
      export var E = {}          # export const enum E { A }
      export {}                  # declare class C {} export type { C }
      export class C {}          # declare class C {} export type { C }
      export {}                  # export namespace N { type T = 1; const enum E { A } namespace M { interface I {} } }
      export {}                  # export { Unknown } from 'dependency'
      export * from 'node:path'  # export * from 'node:path'
      export var a; export default { a } # export const a: 1
      export var a; export default a     # declare function f(): void; declare namespace f { const a: 1, b: 2 } export = f
      export function f() {} export default f # export function f(): void
      export var a               # declare const unrelated: 1
      export {}                  # interface Inner {} export type Outer = Inner; export interface User { a: Inner }
      export {}                  # type Step<T> = [T]; export type Deep<T> = T extends 1 ? Step<T> : never; export {}
      export var a               # declare const hidden: 1; export const a: typeof hidden; export {}
      export {}                  # declare global { interface G {} } export interface I { g: G }
      """)
  void aModuleThatAgreesWithItsDeclarationsGetsNoWarning(String script, String declarations) {
    project.edit("pkg/package.json", it -> it.replaceFirst("\\{", DEPENDING));
    module("index", script, declarations);

    assertThat(warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      module.exports = f; f.a = 1; f.default = f; function f() {} # declare function f(): void; declare namespace f { const a: 1 } export = f
      module.exports = f; f.a = 1; function f() {}                # declare const f: { (): void; a: 1 }; export default f
      module.exports = { a: 1 }                                   # declare const all: { a: 1 }; export default all
      exports.a = 1; exports.default = exports                    # declare const all: { a: 1 }; export default all
      exports.a = 1; exports.default = exports                    # export const a: 1
      module.exports = class { static a = 1; static b() {} }      # declare class C { static a: 1 } declare namespace C { function b(): void } export = C
      module.exports = class { static a = 1 }                     # declare class C { private static a } export = C
      module.exports = { a: 1 }                                   # declare const all: Record<string, 1>; export = all
      module.exports = { a: 1 }                                   # declare const all: { [key: string]: 1 }; export = all
      module.exports = new (class { a() {} })()                   # export function a(): void
      Object.defineProperty(exports, 'a', { value: 1 })           # export const a: 1
      exports.a = 1                                               # export const a: 1, b: string | undefined; export let quiet: boolean
      """)
  void commonJsInteropGetsNoWarning(String script, String declarations) {
    commonJs(script, declarations);

    assertThat(warnings()).isEmpty();
  }

  @Test
  void everyKindOfValueCanBeMissing() {
    module(
        "index",
        "export {}",
        """
        export function f(): void
        export class C {}
        export enum E { A }
        export namespace N { namespace M { const a: 1 } }
        export default function (): void
        """);

    assertThat(project.check().warningMessages())
        .containsExactly(
            "demo: 5 values are declared but missing at run time: `C`, `E`, `N`, `default`, `f` in demo."
                + " Export each, or declare it with `export type`.");
  }

  @Test
  void anExportAssignmentIsComparedByItsMembers() {
    commonJs(
        "module.exports = Object.assign(() => {}, { inherited: 1, extra: 2 })",
        """
        declare namespace f {
          interface Base { inherited: 1 }
          interface Static extends Base { (): void }
        }
        declare const f: f.Static
        export = f
        """);
    assertThat(warnings()).containsExactly("1 export has no declaration: `extra` in demo.");

    commonJs(
        "module.exports = () => {}",
        "declare function f(): void; declare namespace f { const a: 1 } export = f");
    assertThat(causes(project.update()))
        .containsExactly("1 value is declared but missing at run time: `a` in demo.");
  }

  @Test
  void aDefaultExportOfItsOwnNeedsADeclaration() {
    module("index", "export default function () {}", "export {}");

    assertThat(warnings()).containsExactly("1 export has no declaration: `default` in demo.");
  }

  @Test
  void aCompiledDefaultExportDoesNotExcuseItsNeighbours() {
    commonJs(
        "exports.default = {}; exports.extra = 1", "declare const all: any; export default all");

    assertThat(warnings()).containsExactly("1 export has no declaration: `extra` in demo.");
  }

  @Test
  void reExportsAreFollowedToTheirEntry() {
    project.exports("{ '.': './index.js', './sub': './sub.js', './untyped': './untyped.js' }");
    module(
        "index",
        "export function f() {}",
        "export function f(): void; export const enum E { A } export interface I {}");
    module("sub", "export {}", "export * from './index.js'; export * as all from './index.js'");
    project.write("pkg/untyped.js", "export var a");

    assertThat(warnings())
        .containsExactly("2 values are declared but missing at run time: `all`, `f` in demo/sub.");
  }

  @Test
  void aNameThatRequireLacksIsToldOnce() {
    project.exports(
        "{ 'types': './index.d.ts', 'import': './index.js', 'require': './index.cjs' }");
    module("index", "export var a, b; export default { a, b }", "export const a: 1, b: 2");
    project.write("pkg/index.cjs", "exports.a = exports.c = 1");

    assertThat(warnings())
        .containsExactly(
            "1 export has no declaration: `c` in demo (require).",
            "1 name is exported under import but not under require: `b` in demo.");
  }

  @Test
  void aBrowserBuildMayLeaveOutWhatSharedDeclarationsHave() {
    project.exports(
        "{ 'types': './index.d.ts', 'browser': './small.js', 'default': './index.js' }");
    module("index", "export var a, b", "export const a: 1, b: 2");
    project.write("pkg/small.js", "export var a");

    assertThat(warnings()).isEmpty();
  }

  @Test
  void anEntryThatNeedsABrowserIsCompared() {
    module(
        "index",
        "export class Card extends HTMLElement {}",
        "export class Card {} export const a: 1");

    assertThat(warnings())
        .containsExactly("1 value is declared but missing at run time: `a` in demo.");
  }

  @Test
  void theGlobalsOfAClassicScriptAreNoExports() {
    commonJs("var Demo = { a: 1 }", "export const a: 1; export as namespace Demo");

    assertThat(causes(project.check(options -> options.entries(Map.of(".", "index.js")))))
        .isEmpty();
  }

  @Test
  void aTypeIsInternalOnlyIfNoEntryExportsIt() {
    project.exports("{ '.': './index.js', './types': './types.js' }");
    module(
        "index",
        "export function f() {}",
        """
        import type { Shared } from './types.js'
        interface Deeper {}
        interface Options { deeper: Deeper }
        export function f(options: Options): Shared
        export {}
        """);
    module("types", "export {}", "export interface Shared {}");

    assertThat(warnings())
        .containsExactly("1 type is used by the public API but not exported: `Options` in demo.");
    assertThat(causes(project.check(options -> options.exclude(List.of("./types")))))
        .containsExactly("the snapshots of `./types` are not checked, as this run leaves them out");
    assertThat(project.check(options -> options.strict(true)).status()).isEqualTo(Status.MATCH);
  }

  @Test
  void whatAHookDropsIsNotMissed() {
    module("index", "export var a, b", "export interface a {} export const a: 1, b: a");
    Hooks hooks =
        new Hooks() {
          @Override
          public void editExports(SnapshotContext context, ExportNames exports) {
            exports.removeIf((context.surface() == Surface.TYPES ? "a" : "b")::equals);
          }
        };

    assertThat(causes(project.check(options -> options.hooks(hooks)))).isEmpty();
  }

  @Test
  void manyFindingsMakeOneShortLine() {
    project.exports("{ './*': './*.js' }");
    for (String name : List.of("p", "q", "r", "s")) {
      module(name, "export var a, b, c, d, e, f, g, h", "export {}");
    }

    assertThat(warnings())
        .containsExactly(
            "8 exports have no declaration: `a`, `b`, `c`, `d`, `e`, `f` in demo/p and 3 other entries; and 2 more.");
  }

  @Test
  void strictFailsEvenAnUpdate() {
    module("index", "export var a", "export const b: 1");

    PackageResult result = project.check(options -> options.strict(true).update(true));

    assertThat(result.status()).isEqualTo(Status.ERROR);
    assertThat(result.warnings()).isEmpty();
    assertThat(result.failureMessage("update"))
        .isEqualTo(
            """
            Strict check failed in demo
            1 value is declared but missing at run time: `b` in demo.
            Export each, or declare it with `export type`.

            Strict check failed in demo
            1 export has no declaration: `a` in demo.
            Declare each, or stop exporting it.""");
  }
}
