package dev.apisnapshot.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.result.ApiSnapshotException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class SyntaxErrorTest {
  @Test
  void brokenTokens() {
    fails("type A = 'b\n'", "1:10: This string is never closed.");
    fails("type A = `b", "1:10: This template is never closed.");
    fails("let a\n/* b", "2:1: This comment is never closed.");
    fails("type A = '\\xg0'", "1:11: This escape lacks a hexadecimal digit.");
    fails("type A = '\\u{110000}'", "1:11: This escape is beyond the last Unicode character.");
    fails("let a\\u0020", "1:6: This escape is not allowed in a name.");
    fails("type A = 1__0", "1:10: This number is malformed.");
    fails("type A = 1.5n", "1:10: This number is malformed.");
    fails("type A = 017", "1:10: A number cannot have a leading zero");
    fails("type A = “b”", "1:10: Unexpected character U+201C.");
    fails("type A = #", "1:10: Unexpected character '#'.");
  }

  @Test
  void brokenDeclarations() {
    fails("type A =", "1:9: Expected a type, but found the end of the file.");
    fails("type A = B C", "1:12: Expected ';', but found 'C'.");
    fails("type A =\nexport {}", "2:1: Expected a type, but found 'export'.");
    fails("type A = B<>", "1:11: A list of type arguments cannot be empty.");
    fails("type A<> = B", "1:7: A list of type parameters cannot be empty.");
    fails("type A = [B C]", "1:13: Expected ',' or ']', but found 'C'.");
    fails("type A = { [K in B]: C; d: E }", "1:25: Expected '}', but found 'd'.");
    fails("interface A {", "1:14: Expected a member or '}', but found the end of the file.");
    fails("interface A { static b }", "1:15: Only a member of a class can be 'static'.");
    fails(
        "interface A { [1 + 1]: B }", "1:16: A computed key must be a name, a string or a number.");
    fails("namespace a {", "1:14: Expected '}', but found the end of the file.");
    fails("let a }", "1:7: Expected a declaration, but found '}'.");
    fails("exprot type A = B", "1:1: Expected a declaration, but found 'exprot'.");
    fails("declare\nlet a", "1:1: A line cannot end after 'declare'.");
    fails("export { 'a b' }", "1:10: 'a b' cannot be a local name.");
    fails("type A = [...B?]", "1:15: Expected ',' or ']', but found '?'.");
    fails("type A = [...b?: B]", "1:15: Expected ':', but found '?'.");
    fails("type A = \\u006beyof", "1:10: Expected a type");
    fails("let class", "1:5: Expected a variable's name, but found 'class'.");
    fails("let { ...a }: B", "1:5: The types of variables in a pattern with a rest");
    fails("enum A { 1 }", "1:10: An enum member's name must be a word or a string.");
    fails("import { default } from 'm'", "1:10: 'default' cannot be a local name");
    fails("import 'm' with { 'resolution-mode': 'x' }", "1:17: resolution-mode must be");
    fails(
        "/// <reference src=\"a\" />", "1:1: This reference has no path, types or lib attribute.");
  }

  @Test
  void mergeConflicts() {
    fails("<<<<<<< HEAD\nlet a", "1:1: Found a merge conflict marker.\nResolve the conflict.");
    fails("interface A {\n=======\n}", "2:1: Found a merge conflict marker.");
    fails("type A = B\n||||||| base", "2:1: Found a merge conflict marker.");
    fails("let a\n>>>>>>> main", "2:1: Found a merge conflict marker.");
  }

  @Test
  void sourceCode() {
    isSource("function a() {}", "1:14: Found a function body");
    isSource("class A { get b(): B {} }", "1:22: Found a function body");
    isSource("class A { static {} }", "1:18: Found a static block");
    isSource("class A { b!: B }", "1:12: Found a definite assignment assertion");
    isSource("class A { constructor(private b) }", "1:23: Found a parameter property");
    isSource("class A extends class {} {}", "1:17: Found a base class that is computed");
    isSource("@a class B {}", "1:1: Found a decorator");
    isSource("class A { @b c }", "1:11: Found a decorator");
    isSource("function a(b = 1)", "1:14: Found a parameter's default value");
    isSource("const a = b()", "1:12: Found a value that is not a constant");
    isSource("const a = () => 1", "1:12: Found a value that is not a constant");
    isSource("const a = new B", "1:11: Found a value that is not a constant");
    isSource("const { a } = b", "1:13: Found a value to destructure");
    isSource("export default {}", "1:16: Found a value that is not a constant");
    isSource("module.exports = a", "1:1: Found code that runs");
    isSource("if (a) {}", "1:1: Found a statement that starts with 'if'");
    isSource("using a = b", "1:1: Found a statement that starts with 'using'");
  }

  @Test
  void deepNestingIsAnErrorAndNoStackOverflow() {
    tooDeep("type A = ", "(");
    tooDeep("type A = ", "{ a(b: ");
    tooDeep("type A = ", "B<");
    tooDeep("type A = ", "keyof ");
    tooDeep("type A = ", "() => ");
    tooDeep("type A = ", "B extends C ? ");
    tooDeep("type A = ", "infer B extends ");
    tooDeep("type A = ", "B[");
    tooDeep("const a = ", "-(");
    tooDeep("function a(", "[");
    tooDeep("namespace a", ".a");
    tooDeep("", "namespace a {");
  }

  @Test
  void theLimitHoldsOnALargeStack() {
    var parsing =
        new FutureTask<>(() -> DeclarationParser.parse("type A = " + "[".repeat(1001), "a.d.ts"));
    new Thread(null, parsing, "large stack", 64 << 20).start();
    assertThatThrownBy(parsing::get)
        .cause()
        .hasMessageStartingWith("a.d.ts:1:1010: This is nested too deeply: more than 1000 levels.");
  }

  @Test
  void anEndlessChainIsAnError() {
    tooLong("type A = B" + "[]".repeat(5001));
    tooLong("type A = B" + ".b".repeat(5001));
    tooLong("type A = B" + " extends C ? D : B".repeat(5001));
    tooLong("const a = 1" + " + 1".repeat(5001));
    tooLong("const a = b" + "['b']".repeat(5001));
    tooLong("const a = `" + "${1}".repeat(2501) + "`");
    tooLong("class A extends b" + "()".repeat(5001) + " {}");
  }

  @Test
  void chainsAddUpWithinEachOtherButNotSideBySide() {
    String chain = "[]".repeat(3000);
    String conditions = "B extends C ? D : ".repeat(3000);

    tooLong("type A = (B" + chain + ")" + chain);
    tooLong("type A = " + conditions + "(" + conditions + "B)");
    assertThat(
            DeclarationParser.parse("type A = B" + chain + " | C" + chain, "a.d.ts").statements())
        .hasSize(1);
  }

  @Test
  void anEndlessNumberIsAnError() {
    fails(
        "type A = 0x" + "f".repeat(10_001) + "n", "1:10: This number has more than 10000 digits.");
  }

  @Test
  void closingBracketsAreNoConflictMarker() {
    String source = "type A = " + "B<".repeat(7) + "C\n>>>>>>>;";
    assertThat(DeclarationParser.parse(source, "a.d.ts").statements()).hasSize(1);
  }

  private static void tooDeep(String start, String level) {
    assertThatThrownBy(() -> DeclarationParser.parse(start + level.repeat(20_000), "a.d.ts"))
        .as(level)
        .hasMessageMatching("(?s)a.d.ts:1:\\d+: This is nested too deeply.*");
  }

  private static void tooLong(String source) {
    assertThatThrownBy(() -> DeclarationParser.parse(source, "a.d.ts"))
        .hasMessageMatching("(?s)a.d.ts:1:\\d+: This chain has more than 5000 links.*");
  }

  private static void isSource(String source, String message) {
    fails(source, message + ", so this is not a declaration file.\nPoint \"types\"");
  }

  private static void fails(String source, String message) {
    assertThatThrownBy(() -> DeclarationParser.parse(source, "a.d.ts"), "%s", source)
        .isInstanceOf(ApiSnapshotException.class)
        .hasMessageStartingWith("a.d.ts:" + message);
  }
}
