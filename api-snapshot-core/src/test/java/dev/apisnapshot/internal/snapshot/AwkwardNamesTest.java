package dev.apisnapshot.internal.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.ExportSchema;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.SchemaSurface;
import dev.apisnapshot.internal.syntax.Lexer;
import dev.apisnapshot.internal.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No text of a package gets out of the string or the comment in which a snapshot holds it. */
class AwkwardNamesTest {
  private static final String RUNTIME =
      """
      import { 'NAME' as Base } from 'node:NAME'
      class A extends Base { static 'NAME'() {} get [Symbol.for('NAME')]() {} }
      export function f() {}
      f['NAME'] = { [Symbol('NAME')]: 'NAME', list: ['NAME'] }
      export var same = { a: undefined /* same as f['NAME'][Symbol('NAME')] */ }
      export var builtIn /* built-in 'NAME' */
      export var instance /* instanceof globalThis['NAME'] */
      export { A as 'NAME' }
      """;

  private static final String DECLARATIONS =
      """
      import 'NAME'
      import { 'NAME' as B } from 'NAME'
      import C = require('NAME')
      export * from 'NAME'
      export * as 'NAME!' from 'NAME'
      export { 'NAME' as 'NAME?' } from 'NAME'
      export enum E { 'NAME' = 'NAME' }
      export const c = E['NAME']
      interface A extends B, C { 'NAME': 'NAME' }
      export type T = `NAME${string}NAME`
      export namespace n { export { A as 'NAME' } }
      export { A as 'NAME' }
      declare module 'NAME' { interface I {} }
      """;

  static Stream<String> texts() {
    return Stream.of(
            "*/",
            "/*",
            "//",
            "'",
            "\"",
            "`",
            "${",
            "$",
            "\\",
            "\\'",
            "\n",
            "\r",
            "\u2028",
            "\u2029",
            "\u0085",
            "\0",
            "\ud800",
            "\udc00",
            "\u2028<<<<<<< ")
        .flatMap(text -> Stream.of("a " + text, text + " out"));
  }

  @ParameterizedTest
  @MethodSource("texts")
  void inARuntimeSnapshot(String text) {
    RuntimeSurface surface = RuntimeReader.read(with(text, RUNTIME), "a.js");
    String printed = stored(RuntimePrinter.print(surface));

    assertThat(RuntimeReader.read(printed, "a.js").exports())
        .isEqualTo(surface.exports())
        .containsKey(text);
    assertThat(printed).doesNotContainPattern("[\r\0\u0085\u2028\u2029]");
    assertThat(words(printed)).doesNotContain("out");
  }

  @ParameterizedTest
  @MethodSource("texts")
  void inADeclarationSnapshot(String text) {
    DeclarationSurface surface = DeclarationReader.read(with(text, DECLARATIONS), "a.d.ts");
    String printed = stored(DeclarationPrinter.print(surface));
    DeclarationSurface read = DeclarationReader.read(printed, "a.d.ts");

    assertThat(read.sameApi(surface)).as(printed).isTrue();
    assertThat(read.exports().named()).containsKey(text);
    assertThat(printed).doesNotContainPattern("[\r\0\u0085\u2028\u2029]");
    assertThat(words(printed)).doesNotContain("out");
  }

  @ParameterizedTest
  @MethodSource("texts")
  void inASchemaSnapshot(String text) {
    JsonNode schema = JsonNodeFactory.instance.objectNode().put(text, text);
    ExportSchema export =
        new ExportSchema(new ExportSchema.Converted(schema), new ExportSchema.Unconvertible(text));
    SchemaSurface surface = new SchemaSurface(new TreeMap<>(Map.of(text, export)));
    String header = SnapshotHeader.of("pkg", "./" + text, List.of("import")).print();
    String printed = stored(header + SchemaSnapshot.print(surface));

    assertThat(SchemaSnapshot.read(printed, "a.jsonc")).isEqualTo(surface);
    assertThat(new StoredFile("a.jsonc", printed, 1, null, null).conflictLine()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("texts")
  void inThePackageSnapshot(String text) {
    PackageSurface surface =
        new PackageSurface(
            text, false, List.of(text), Map.of(text, Map.of("import", PackageSurface.Kind.ASSET)));

    assertThat(PackageSnapshot.read(stored(PackageSnapshot.print(surface)), "a.json"))
        .isEqualTo(surface);
  }

  private static String with(String text, String code) {
    return code.replace(
        "NAME", text.chars().mapToObj("\\u{%x}"::formatted).collect(Collectors.joining()));
  }

  private static String stored(String text) {
    return new String(text.getBytes(UTF_8), UTF_8);
  }

  /** Returns the words that stand outside strings and comments. */
  private static List<String> words(String code) {
    List<String> words = new ArrayList<>();
    boolean inSubstitution = false;
    for (Lexer lexer = new Lexer(code, "printed", ""); !lexer.at(Token.END); lexer.next()) {
      if (inSubstitution && lexer.at("}")) {
        lexer.continueTemplate();
      }
      inSubstitution = lexer.at(Token.TEMPLATE_PART) || (inSubstitution && lexer.at(Token.WORD));
      words.add(lexer.spelling());
    }
    return words;
  }
}
