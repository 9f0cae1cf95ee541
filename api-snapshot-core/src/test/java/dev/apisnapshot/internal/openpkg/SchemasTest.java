package dev.apisnapshot.internal.openpkg;

import static dev.apisnapshot.internal.openpkg.Example.assertJson;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.apisnapshot.Project;
import dev.apisnapshot.config.OpenPkgOptions;
import dev.apisnapshot.config.SchemaTarget;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemasTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "-->",
      quoteCharacter = '~',
      textBlock =
          """
          void --> {'type':'null'}
          undefined --> {'type':'null'}
          never --> {'not':{}}
          any --> {}
          unknown --> {}
          bigint --> {'type':'integer','x-ts-type':'bigint'}
          symbol --> {'type':'string','x-ts-type':'symbol'}
          10n --> {'type':'integer','const':10,'x-ts-type':'10n'}
          1e999 --> {'type':'number','x-ts-type':'1e999'}
          'a' --> {'type':'string','const':'a'}
          2 | 1 --> {'type':'number','enum':[2,1]}
          string | undefined --> {'anyOf':[{'type':'string'},{'type':'null'}]}
          [string, 1?] --> {'type':'array','prefixItems':[{'type':'string'},{'type':'number','const':1}],'minItems':1,'maxItems':2}
          Date --> {'type':'string','format':'date-time'}
          { [key: string]: Date[] } --> {'type':'object','additionalProperties':{'type':'array','items':{'type':'string','format':'date-time'}}}
          Record<string, any> --> {'type':'object','additionalProperties':{},'x-ts-type':'Record<string, any>'}
          Promise<string> --> {'type':'object','x-ts-type':'Promise<string>','x-ts-type-arguments':[{'type':'string'}]}
          (a?: string) => void --> {'x-ts-function':true,'x-ts-signatures':[{'parameters':[{'name':'a','required':false,'schema':{'type':'string'}}],'returns':{'schema':{'type':'null'}}}]}
          { get a(): any; set b(value: any) } --> {'type':'object','properties':{'a':{'x-ts-accessor':'getter','readOnly':true},'b':{'x-ts-accessor':'setter'}},'required':['a','b']}
          Readonly<{ a?: any }> --> {'type':'object','properties':{'a':{'readOnly':true}},'x-ts-type':'Readonly<{ a?: any }>'}
          string & { brand: 1 } --> {'type':'string','x-ts-type':'string & { brand: 1 }'}
          Pick<{ a: any; b: 1 } & Lost, 'a'> --> {'type':'object','properties':{'a':{}},'required':['a'],'x-ts-type':"Pick<{ a: any; b: 1; } & Lost, 'a'>"}
          RequestRedirect --> {'type':'string','enum':['error','follow','manual'],'x-ts-type':'RequestRedirect'}
          Partial<HTMLElement> --> {'type':'object','x-ts-type':'Partial<HTMLElement>'}
          Promise<{ m(...all: [a: T]): void }>['length'] --> {'x-ts-type':"Promise<{ m(...all: [a: T]): void }>['length']"}
          T --> {'x-ts-type':'T'}
          Partial<T> --> {'x-ts-type':'Partial<T>','x-ts-type-arguments':[{'x-ts-type':'T'}]}
          T extends string ? 1 : 2 --> {'x-ts-type':'T extends string ? 1 : 2'}
          Subject<T>[] --> {'type':'array','items':{'$ref':'#/types/Subject','x-ts-type-arguments':[{'x-ts-type':'T'}]}}
          """)
  void eachKindOfTypeHasItsSchema(String type, String schema) {
    assertJson(schemaOf(type, OpenPkgOptions.defaults()), schema);
  }

  @Test
  void belowTheDepthLimitATypeKeepsItsText() {
    JsonNode schema =
        schemaOf("{ a: { b: { c: 1 } } }", OpenPkgOptions.defaults().withMaxTypeDepth(1));

    assertJson(schema.at("/properties/a/properties/b"), "{'type':'object','x-ts-type':'{ c: 1 }'}");
  }

  @Test
  void aUtilityTypeKeepsTheLinksOfWhatItLeaves() {
    Example example =
        Example.of(
            new Project(root),
            """
            export type Point = { x: number };
            export type Kept = Exclude<Point | string, string>;
            export type Present = NonNullable<Point | undefined>;
            """,
            OpenPkgOptions.defaults());

    assertThat(example.export("Kept").at("/schema/$ref").asText()).isEqualTo("#/types/Point");
    assertThat(example.export("Present").at("/schema/$ref").asText()).isEqualTo("#/types/Point");
  }

  @Test
  void aWideUnionHasTheKeysThatItsArmsShare() {
    String members =
        IntStream.range(0, 30).mapToObj(i -> "k" + i + ": 1;").collect(Collectors.joining());
    String arms =
        IntStream.range(0, 8)
            .mapToObj(i -> "{ own" + i + ": 1; " + members + " }")
            .collect(Collectors.joining(" | "));

    assertThat(schemaOf("keyof (" + arms + ")", OpenPkgOptions.defaults()).get("enum")).hasSize(30);
  }

  @Test
  void olderDialectsGetTheirOwnSpelling() {
    OpenPkgOptions options = OpenPkgOptions.defaults();

    assertJson(
        schemaOf("[any]", options.withSchemaTarget(SchemaTarget.DRAFT_07)),
        "{'type':'array','minItems':1,'maxItems':1,'items':{'anyOf':[{}]},'if':{},'then':{'items':[{}]}}");
    assertJson(
        schemaOf("'a' | null", options.withSchemaTarget(SchemaTarget.OPENAPI_3_0)),
        "{'enum':['a',null],'nullable':true}");
  }

  @Test
  void typesThatRecurseOrGrowEnd() {
    Example example =
        Example.of(
            new Project(root),
            """
            export interface Grow<T> { same: Grow<T>; more: Grow<[T, T]>; part: Partial<Grow<T[]>> }
            export type Start = Grow<string>;
            export type Chain = [1, ...Chain[]] | [2, ...Links];
            export type Links = [Chain, ...Links];
            export interface A extends B {}
            export interface B extends A {}
            export type Loop = Loop['x'] | keyof Loop;
            export type Double<T> = Double<[T, T]>;
            export type Doubled = Partial<Double<1>>;
            export declare const self: typeof self;
            """,
            OpenPkgOptions.defaults());

    assertThat(example.type("Grow_string").at("/schema/properties/same/allOf/0/$ref").asText())
        .isEqualTo("#/types/Grow_string");
    assertJson(example.export("self").get("schema"), "{'x-ts-type':'typeof self'}");
  }

  private JsonNode schemaOf(String type, OpenPkgOptions options) {
    return Example.of(new Project(root), "export type Subject<T> = " + type, options)
        .export("Subject")
        .get("schema");
  }
}
