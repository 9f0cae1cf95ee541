package dev.apisnapshot.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JsDocTest {
  @Test
  void aTagDeprecates() {
    deprecates("/** @deprecated */");
    deprecates("/**@deprecated*/");
    deprecates("/** Old. @deprecated Use b. */");
    deprecates("/**\n * @param a `b\n * @deprecated\n */");
    deprecates("/** @deprecated */ /** Another comment. */ // And a third.");
  }

  @Test
  void aMentionDoesNot() {
    doesNotDeprecate("/* @deprecated */");
    doesNotDeprecate("// @deprecated");
    doesNotDeprecate("/** Not `@deprecated`, says a@deprecated.org. */");
    doesNotDeprecate("/** @deprecatedSince 2 @deprecated-soon */");
    doesNotDeprecate("/** {@link a @deprecated} {@deprecated} */");
    doesNotDeprecate("/** @see `the @deprecated tag` */");
  }

  @Test
  void whereItApplies() {
    parses("/** @deprecated */ let a, b", "a Variable(deprecated LET), b Variable(deprecated LET)");
    parses("let a, /** @deprecated */ b", "a Variable(LET), b Variable(deprecated LET)");
    parses("/** @deprecated */ export { a, b }", "ExportList([deprecated a a, deprecated b b])");
    parses("export { a, /** @deprecated */ b }", "ExportList([a a, deprecated b b])");
    parses(
        "enum A {\n/** @deprecated */\nB, C }",
        "A Enumeration([EnumMember(deprecated B), EnumMember(C)])");
    parses("interface A { /** @deprecated */ b }", "A Interface([Property(deprecated b)])");
    parses(
        "/** @deprecated */ namespace a.b {}", "Namespace(deprecated a [Namespace(exported b)])");
    parses("let a; /** @deprecated */\nlet b", "a Variable(LET), b Variable(LET)");
  }

  @Test
  void theLastCommentIsKept() {
    assertThat(docAfter("/** a */ /** b */ /* c */").comment()).isEqualTo("/** b */");
  }

  private static void deprecates(String comments) {
    assertThat(docAfter(comments).deprecated()).as(comments).isTrue();
  }

  private static void doesNotDeprecate(String comments) {
    assertThat(docAfter(comments).deprecated()).as(comments).isFalse();
  }

  private static void parses(String source, String outline) {
    assertThat(Outline.of(DeclarationParser.parse(source, "a.d.ts").statements()))
        .as(source)
        .isEqualTo("[" + outline + "]");
  }

  private static Doc docAfter(String comments) {
    SourceFile file = DeclarationParser.parse(comments + "\ntype A = 1", "a.d.ts");
    return ((Statement.Declare) file.statements().get(0)).declaration().doc();
  }
}
