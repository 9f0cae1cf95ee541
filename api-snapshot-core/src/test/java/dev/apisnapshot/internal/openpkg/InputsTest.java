package dev.apisnapshot.internal.openpkg;

import static dev.apisnapshot.internal.openpkg.Example.assertJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.Project;
import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.config.OpenPkgOptions;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsTest {
  private static final OpenPkgOptions DEFAULTS = OpenPkgOptions.defaults();

  private Project project;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project = new Project(root);
  }

  private void install(String name, String declarations) {
    project.write("pkg/node_modules/" + name + "/package.json", "{ \"name\": \"" + name + "\" }");
    project.write("pkg/node_modules/" + name + "/index.d.ts", declarations);
  }

  private Example ofFile(String name, OpenPkgOptions options) {
    return Example.of(project.options().packages(project.path(name)).build(), options);
  }

  @Test
  void theTypesOfDependenciesAreWrittenOutOrJustNamed() {
    install("units", "export interface Metre { value: number }");
    String declarations =
        "import { Metre } from 'units'; export const height: Metre; export * from 'units';";

    Example resolved = Example.of(project, declarations, DEFAULTS);
    Example named = Example.of(project, declarations, DEFAULTS.withResolveExternalTypes(false));

    assertThat(resolved.ids("exports")).containsExactly("Metre", "height");
    assertJson(resolved.type("Metre").at("/schema/required"), "['value']");
    assertThat(resolved.type("Metre").get("x-ts-package").asText()).isEqualTo("units");
    assertThat(named.ids("exports")).containsExactly("height", "* from units");
    assertThat(named.type("Metre").get("kind").asText()).isEqualTo("external");
    assertThat(resolved.warnings()).isEmpty();
    assertThat(named.warnings()).isEmpty();
  }

  @Test
  void aMissingOrBrokenDependencyIsAWarningAndTheOthersAreStillRead() {
    install("good", "export type Good = 1;");
    install("broken", "export type Broken = ;");
    install("old", "export type Other = 1;");

    Example example =
        Example.of(
            project,
            """
            import { Good } from 'good'; import { Broken } from 'broken'; import { New } from 'old';
            import { Gone } from 'gone'; import { Readable } from 'node:stream';
            export const all: [Good, Broken, New, Gone, Readable];
            """,
            DEFAULTS);

    assertThat(
            example
                .json()
                .get("types")
                .valueStream()
                .map(it -> it.get("id").asText() + " " + it.get("kind").asText()))
        .containsExactly(
            "Broken external", "Gone external", "Good type", "New external", "Readable external");
    assertThat(example.warnings())
        .satisfiesExactly(
            it -> assertThat(it).startsWith("index.d.ts:1:72: the types of 'old' are unresolved"),
            it ->
                assertThat(it)
                    .isEqualTo(
                        "index.d.ts:3:39: unresolved type 'Gone': no declarations are installed for 'gone'"),
            it ->
                assertThat(it)
                    .startsWith("node_modules/broken/index.d.ts:1:22: the types of 'broken'"));
  }

  @Test
  void aDeclarationFileNeedsNoPackage() {
    project.write("loose/shapes.d.ts", "export type Side = number;");

    Example example = ofFile("loose/shapes.d.ts", DEFAULTS);

    assertJson(example.json().get("meta"), "{'name':'shapes','ecosystem':'js/ts'}");
    assertThat(example.ids("exports")).containsExactly("Side");
  }

  @Test
  void aTypeScriptFileIsCompiledAndLocationsNameIt() throws IOException {
    project.exports("'./dist/index.mjs'");
    project.write("pkg/src/index.ts", "export const a: number = 1\n");
    assertThatThrownBy(() -> ofFile("pkg/src/index.ts", DEFAULTS))
        .hasMessageContaining("typescript");
    project.installFakeCompiler();

    Example example = ofFile("pkg/src/index.ts", DEFAULTS);

    assertJson(example.export("a").get("schema"), "{'type':'number'}");
    assertThat(example.export("a").at("/source/file").asText()).isEqualTo("src/index.ts");
    assertThat(example.json().at("/generation/mode").asText()).isEqualTo("source");
    assertThat(Example.of(project.options().importMode(ImportMode.SRC).build(), DEFAULTS))
        .isEqualTo(example);
  }

  @Test
  void anotherEntryIsNamedByItsSubpathOrItsFile() {
    project.exports("{ './extra': './dist/extra.js' }");
    project.write("pkg/dist/extra.d.ts", "export const extra: 1;");

    Example bySubpath = ofFile("pkg", DEFAULTS.withEntry("./extra"));

    assertJson(bySubpath.export("extra").get("source"), "{'file':'dist/extra.d.ts','line':1}");
    assertThat(ofFile("pkg/dist/extra.d.ts", DEFAULTS)).isEqualTo(bySubpath);
    assertThatThrownBy(() -> ofFile("pkg", DEFAULTS))
        .hasMessage(
            "demo has no declarations for the entry `.`.\nChoose another with the option entry: ./extra.");
  }

  @Test
  void whatCannotBeReadIsAnError() {
    assertThatThrownBy(() -> ofFile("none.d.ts", DEFAULTS))
        .hasMessageContaining("there is no such file");
    assertThatThrownBy(() -> Example.of(project, "export * from './unbuilt.js';", DEFAULTS))
        .hasMessageStartingWith("index.d.ts:1:15: cannot find './unbuilt.js'");
    assertThatThrownBy(() -> DEFAULTS.with("schemaTarget", "draft-04"))
        .hasMessageContaining("Give draft-2020-12");
    assertThatThrownBy(() -> DEFAULTS.with("maxTypeDepth", "-1"))
        .hasMessageContaining("Give 0 to 100.");
  }

  @Test
  void validatorsAreAskedForTheirSchemas() {
    project.write(
        "pkg/index.js",
        """
        const standard = output => ({ '~standard': { version: 1, vendor: 'x', jsonSchema: { output } } })
        const box = schema => ({ ...schema, [Symbol.for('TypeBox.Kind')]: 'Any' })
        export const Age = standard(({ target }) => ({ type: 'integer', maximum: 120, title: target }))
        export const Odd = standard(() => { throw new Error('transforms have no schema') })
        export const List = standard(() => ({ type: 'array', items: { $ref: '#' } }))
        export const Pair = box({ type: 'array', items: [{ type: 'string' }], additionalItems: false })
        export const Closed = box({ type: 'object', additionalProperties: false })
        export const When = box({ type: 'Date' })
        """);
    String declarations =
        """
        export interface Validator<T> { parse(value: unknown): T }
        export const Age: Validator<number>;
        export const Odd: Validator<string>;
        """;

    Example example = Example.of(project, declarations, DEFAULTS.withRuntime(true));

    assertJson(
        example.export("Age").get("schema"),
        "{'x-ts-type':'Validator<number>','type':'integer','maximum':120,'title':'draft-2020-12'}");
    assertThat(example.export("Odd").at("/schema/$ref").asText()).isEqualTo("#/types/Validator");
    assertJson(example.export("Closed").at("/schema/additionalProperties"), "{'not':{}}");
    assertThat(example.export("List").at("/schema/$id").asText())
        .isEqualTo("urn:openpkg:export:List");
    assertJson(
        example.export("Pair").get("schema"),
        "{'type':'array','prefixItems':[{'type':'string'}],'items':false}");
    assertThat(example.warnings())
        .satisfiesExactly(
            it ->
                assertThat(it)
                    .endsWith(
                        "the schema 'When' is written from its declared type: JSON has no type 'Date'"),
            it ->
                assertThat(it)
                    .startsWith("index.d.ts:3: the schema 'Odd'")
                    .contains("transforms have no schema"));
  }
}
