package dev.apisnapshot.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.internal.surface.ExportSchema;
import dev.apisnapshot.internal.surface.SchemaJson;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExportSchemasTest {
  private static Map<String, ExportSchema> schemasOf(String file, String text) {
    ExamplePackage example = new ExamplePackage().file(file, text);
    try (RuntimeExtractor extractor = example.extractor()) {
      return extractor.schemas(example.entry(file), "draft-07").orElseThrow().value().exports();
    }
  }

  private static ExportSchema.Form schema(String json) {
    return new ExportSchema.Converted(SchemaJson.read(json.replace('\'', '"'), "test"));
  }

  @Test
  void aStandardSchemaIsAskedForBothDirections() {
    assertThat(
            schemasOf(
                "a.mjs",
                """
        const jsonSchema = { output: ({ target }) => ({ title: target }), input: () => ({ type: 'string' }) }
        export const User = Object.assign(() => {}, { '~standard': { version: 1, jsonSchema } })
        export const plain = { type: 'string' }, nothing = null
        export const touchy = new Proxy({}, { get() { throw new Error('no') } })
        """))
        .isEqualTo(
            Map.of(
                "User",
                new ExportSchema(schema("{'title':'draft-07'}"), schema("{'type':'string'}"))));
  }

  @Test
  void aTypeBoxValueIsItsOwnSchema() {
    ExportSchema number = new ExportSchema(schema("{'maximum':1.5}"), schema("{'maximum':1.5}"));

    assertThat(
            schemasOf(
                "a.cjs",
                """
        exports.Old = { [Symbol.for('TypeBox.Kind')]: 'Number', maximum: 1.5 }
        exports.New = Object.defineProperty({ maximum: 1.5 }, '~kind', { value: 'Number' })
        """))
        .isEqualTo(Map.of("Old", number, "New", number));
    assertThat(
            schemasOf(
                "a.cjs",
                "module.exports = { [Symbol.for('TypeBox.Kind')]: 'Number', maximum: 1.5 }"))
        .isEqualTo(Map.of("module.exports", number));
  }

  @Test
  void whatCannotBeConvertedSaysWhy() {
    assertThat(
            schemasOf(
                    "a.mjs",
                    """
        const standard = more => ({ '~standard': { version: 1, vendor: 'acme', ...more } })
        export const a = standard({ jsonSchema: { output() { throw new Error('no dates') } } })
        export const b = standard({})
        export const c = standard({ jsonSchema: { output() {} } })
        """)
                .values())
        .extracting(ExportSchema::output)
        .containsExactly(
            new ExportSchema.Unconvertible("Error: no dates"),
            new ExportSchema.Unconvertible(
                "this acme schema does not implement Standard JSON Schema"),
            new ExportSchema.Unconvertible("the converter returned no schema"));
  }
}
