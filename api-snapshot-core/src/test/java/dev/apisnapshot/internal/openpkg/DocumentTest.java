package dev.apisnapshot.internal.openpkg;

import static dev.apisnapshot.internal.openpkg.Example.assertJson;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.apisnapshot.Project;
import dev.apisnapshot.config.OpenPkgOptions;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentTest {
  @TempDir Path root;

  private Example of(String declarations) {
    return Example.of(new Project(root), declarations, OpenPkgOptions.defaults());
  }

  @Test
  void aFunctionHasItsOverloadsAndTheirJsDoc() {
    JsonNode greet =
        of("""
            /**
             * Greets, as `@scope/pkg` does. Write to a@b.c or see {@link wave}.
             * @param {string} [name='you'] - Who is greeted,
             *   by name.
             * @param options How.
             * @returns The greeting.
             * @throws {RangeError} If it is late.
             * @example <caption>Decorated</caption>
             * ```typescript
             * @logged
             * class A {}
             * ```
             */
            export function greet<T extends object = {}>(name?: string, { loud }?: T): string;
            /** Counts. @deprecated Use names. */
            export function greet(...ids: number[]): void;
            """)
            .export("greet");

    assertThat(greet.get("description").asText())
        .isEqualTo("Greets, as `@scope/pkg` does. Write to a@b.c or see {@link wave}.");
    assertThat(greet.has("deprecated")).isFalse();
    assertJson(greet.get("source"), "{'file':'index.d.ts','line':14}");
    assertJson(
        greet.get("examples"),
        "[{'code':'@logged\\nclass A {}','title':'Decorated','language':'ts'}]");
    JsonNode first = greet.at("/signatures/0");
    assertJson(first.get("typeParameters"), "[{'name':'T','constraint':'object','default':'{}'}]");
    assertJson(
        first.get("parameters"),
        """
        [{'name':'name','required':false,'description':'Who is greeted,\\n  by name.','default':'you',
          'schema':{'type':'string'}},
         {'name':'options','required':false,'description':'How.','schema':{'x-ts-type':'T'}}]""");
    assertJson(first.get("returns"), "{'schema':{'type':'string'},'description':'The greeting.'}");
    assertJson(first.get("throws"), "[{'type':'RangeError','description':'If it is late.'}]");
    assertJson(
        greet.at("/signatures/1"),
        """
        {'description':'Counts.','deprecated':true,'tags':[{'name':'deprecated','text':'Use names.'}],
         'parameters':[{'name':'ids','required':false,'rest':true,
                        'schema':{'type':'array','items':{'type':'number'}}}],
         'returns':{'schema':{'type':'null'}},'overloadIndex':1}""");
  }

  @Test
  void aClassHasMembersWithVisibilityAndInheritance() {
    Example example =
        of(
            """
            export interface Sized { size: number }
            export abstract class Base<T> { private secret; protected held: T; take(): T }
            export class Box extends Base<string> implements Sized {
              #private;
              constructor(size: number);
              /** In bytes. @default 8 */
              size: number;
              static empty: Box;
              private cache;
            }
            """);

    JsonNode box = example.export("Box");
    assertThat(box.get("extends").asText()).isEqualTo("Base<string>");
    assertJson(box.get("implements"), "['Sized']");
    assertJson(box.at("/schema/required"), "['size','take']");
    assertJson(
        box.at("/schema/properties/size"),
        "{'type':'number','description':'In bytes.','default':8}");
    assertThat(
            box.get("members")
                .valueStream()
                .map(it -> it.get("visibility").asText() + " " + it.get("name").asText()))
        .containsExactly(
            "public constructor",
            "public size",
            "public empty",
            "private cache",
            "protected held",
            "public take");
    assertJson(example.member("Box", "empty").get("flags"), "{'static':true}");
    assertJson(
        example.member("Box", "take").get("signatures"),
        "[{'parameters':[],'returns':{'schema':{'type':'string'}},'inheritedFrom':'Base'}]");
    assertJson(example.export("Base").get("flags"), "{'abstract':true}");
  }

  @Test
  void membersSurviveABaseThatIsBuiltInOrCircular() {
    Example example =
        of(
            """
            export class Failure extends Error {
              private constructor();
              /** Why. @deprecated */ get reason(): string;
              set reason(value: string);
            }
            export interface A extends B { a: 1 }
            export interface B extends A {}
            """);

    assertThat(
            example
                .export("Failure")
                .get("members")
                .valueStream()
                .map(it -> it.get("name").asText()))
        .containsExactly("constructor", "reason");
    assertThat(example.member("Failure", "reason").get("description").asText()).isEqualTo("Why.");
    assertJson(
        example.export("Failure").at("/schema/allOf"), "[{'type':'object','x-ts-type':'Error'}]");
    assertJson(example.export("A").at("/schema/required"), "['a']");
  }

  @Test
  void enumsVariablesAndNamespacesAreDescribed() {
    Example example =
        of(
            """
            export enum Mode { On = 'on', Off = 'off' }
            export const LIMIT = -3;
            export type LIMIT = number;
            /** Tools. */
            export namespace tools { function run(): Mode.On; export import self = tools; }
            """);

    assertThat(example.ids("exports")).containsExactly("LIMIT", "LIMIT:type", "Mode", "tools");
    assertJson(example.export("LIMIT").get("schema"), "{'type':'number','const':-3}");
    assertJson(
        example.export("Mode").get("schema"),
        "{'type':'string','enum':['on','off'],'x-enum-members':[{'name':'On','value':'on'},{'name':'Off','value':'off'}]}");
    assertThat(example.export("tools").get("description").asText()).isEqualTo("Tools.");
    assertJson(
        example.member("tools", "run").at("/signatures/0/returns/schema"),
        "{'type':'string','const':'on','x-ts-type':'Mode.On'}");
    assertThat(example.member("tools", "self").get("x-ts-target").asText()).isEqualTo("tools");
  }

  @Test
  void anExportAssignmentIsTheDefaultExportBesideItsMembers() {
    Example example =
        of("declare function run(): void; declare namespace run { const fast: 1 } export = run;");

    assertThat(example.ids("exports")).containsExactly("default", "fast");
    assertThat(example.export("default").get("x-ts-name").asText()).isEqualTo("run");
  }

  @Test
  void aModulesGlobalNameLeadsToItsExports() {
    Example example =
        of("export as namespace ui; export interface Node {} export const root: ui.Node;");

    assertJson(example.export("root").get("schema"), "{'$ref':'#/types/Node'}");
  }

  @Test
  void aScriptExportsItsGlobalsAndAmbientModules() {
    Example example =
        of("interface Pet { name: string } declare module 'pets' { export const all: Pet[] }");

    assertThat(example.export("pets").get("kind").asText()).isEqualTo("module");
    assertJson(example.member("pets", "all").at("/schema/items"), "{'$ref':'#/types/Pet'}");
    assertThat(example.warnings()).isEmpty();
  }

  @Test
  void typesOfOneNameGetTheirOwnIdsAndForgottenOnesAWarning() {
    new Project(root)
        .write(
            "pkg/other.d.ts",
            "\ninterface Item { other: true }\nexport const other: Item;\nexport {}");

    Example example =
        of(
            """
            export { other as first } from './other.js';
            export interface Item { next?: Item; lost: Lost }
            """);

    assertThat(example.ids("types")).containsExactly("Item", "Item_2");
    assertJson(example.export("first").get("schema"), "{'$ref':'#/types/Item_2'}");
    assertThat(example.warnings())
        .containsExactly(
            "index.d.ts:2:44: unresolved type 'Lost': nothing declares it",
            "other.d.ts:2:1: forgotten export: the API refers to 'Item', which this entry does not export");
  }

  @Test
  void onlyAndIgnoreChooseExportsAndTheTypesFollow() {
    Example example =
        Example.of(
            new Project(root),
            "export interface A {} export interface B {} export const getA: A, getB: B, setA: A;",
            OpenPkgOptions.defaults().withOnly(List.of("get*", "typo")).withIgnore(List.of("*B")));

    assertThat(example.ids("exports")).containsExactly("getA");
    assertThat(example.ids("types")).containsExactly("A");
    assertThat(example.warnings()).containsExactly("index.d.ts: no export matches 'typo'");
  }
}
