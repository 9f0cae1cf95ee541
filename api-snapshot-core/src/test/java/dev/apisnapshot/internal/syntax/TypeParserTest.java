package dev.apisnapshot.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TypeParserTest {
  @Test
  void keywords() {
    type("string", "<string>");
    type("this", "<this>");
    type("unique symbol", "<unique symbol>");
    type("intrinsic", "<intrinsic>");
    type("intrinsic.A", "intrinsic.A");
    type("[intrinsic]", "Tuple([intrinsic])");
    type("function", "function");
    type("() => asserts a\nis B", "FunctionType(Predicate(asserts a B))");
    type("string.A", "string.A");
    type("abstract | asserts | type | of | is", "Union([abstract, asserts, type, of, is])");
  }

  @Test
  void literals() {
    type("\"a\" | `b` | 1.50 | 0x10n", "Union(['a', 'b', 1.5, 16n])");
    type("-1 | - 2n", "Union([-1, -2n])");
    type("`a${B}c${`${D}`}`", "Template([a, c, ] [B, Template([, ] [D])])");
    type("`${{ a: 1 }['a']}}`", "Template([, }] [IndexedAccess(ObjectType([Property(a 1)]) 'a')])");
  }

  @Test
  void names() {
    type("a.default.C<D, E>", "Reference(a.default.C [D, E])");
    type("A<B<C<D>>>", "Reference(A [Reference(B [Reference(C [D])])])");
    type("A<<T>() => T>", "Reference(A [FunctionType([T] T)])");
    type("typeof a.b<C>", "Query(a.b [C])");
    type("typeof this.a", "Query(this.a)");
    type("import('m').A<B>", "Reference(Imported(m).A [B])");
    type("typeof import('m')", "Query(Imported(m))");
    type("import('m', { with: { 'resolution-mode': 'require' } }).A", "Imported(m REQUIRE).A");
    type("import('m', { assert: { 'resolution-mode': 'import', }, }).A", "Imported(m IMPORT).A");
  }

  @Test
  void precedence() {
    type("A | B & C | D", "Union([A, Intersection([B, C]), D])");
    type("| & A", "A");
    type("(A | B)[]", "ArrayOf(Union([A, B]))");
    type("keyof A[] | B", "Union([KeyOf(ArrayOf(A)), B])");
    type("readonly A[B][]", "Readonly(ArrayOf(IndexedAccess(A B)))");
    type("typeof a[number]", "IndexedAccess(Query(a) <number>)");
    type("() => A | B", "FunctionType(Union([A, B]))");
  }

  @Test
  void tuples() {
    type("[]", "Tuple()");
    type("[A, B?, ...C[],]", "Tuple([A, optional B, rest ArrayOf(C)])");
    type("[a: A, new?: B, ...c: C]", "Tuple([a A, new optional B, c rest C])");
    type("[A extends B ? C : D]", "Tuple([Conditional(A B C D)])");
  }

  @Test
  void conditionals() {
    type("A extends B ? C : D extends E ? F : G", "Conditional(A B C Conditional(D E F G))");
    type("A extends B ? C extends D ? E : F : G", "Conditional(A B Conditional(C D E F) G)");
    type("A extends () => infer R ? R : B", "Conditional(A FunctionType(Infer(R)) R B)");
    type("() => A extends B ? C : D", "FunctionType(Conditional(A B C D))");
  }

  @Test
  void extendsAfterInferIsAConstraintUnlessAConditionalMayStartThere() {
    type("A extends infer X extends B ? C : D", "Conditional(A Infer(X B) C D)");
    type("[infer X extends B]", "Tuple([Infer(X B)])");
    type("(infer X extends B ? C : D)", "Conditional(Infer(X) B C D)");
    type("A | infer X extends B ? C : D", "Conditional(Union([A, Infer(X)]) B C D)");
  }

  @Test
  void mappedTypes() {
    type("{ [K in A]: B }", "Mapped(KEEP K A KEEP B)");
    type("{ readonly [K in A as B]?: C; }", "Mapped(ADD K A B ADD C)");
    type("{ -readonly [K in A]-?: B }", "Mapped(REMOVE K A REMOVE B)");
    type("{ +readonly [K in A]+? }", "Mapped(ADD K A ADD <any>)");
  }

  @Test
  void functionTypes() {
    type("(a) => B", "FunctionType([a <any>] B)");
    type("(a?: A, ...b) => C", "FunctionType([a optional A, b rest ArrayOf(<any>)] C)");
    type("(this: A, b: B,) => C", "FunctionType(A [b B] C)");
    type("new () => A", "ConstructorType(A)");
    type("abstract new <T>() => A", "ConstructorType(isAbstract [T] A)");
    type(
        "<const T extends A = B, in out U, out>() => C",
        "FunctionType([[CONST] T A B, [IN, OUT] U, out] C)");
  }

  @Test
  void patternsAreToldFromTypesInParentheses() {
    type("({ a, b: { c } }: A) => B", "FunctionType([{a=[a], c=[b, c]} A] B)");
    type("([a, , b, ...c]) => B", "FunctionType([{a=[0], b=[2], c=[]} <any>] B)");
    type(
        "({ a = 1, 'b': c, [d.e]: f }?: A) => B",
        "FunctionType([{a=[a], c=[b], f=[]} optional A] B)");
    type("({ a: B })", "ObjectType([Property(a B)])");
    type("([A, B])", "Tuple([A, B])");
  }

  @Test
  void predicates() {
    type("(a) => a is B", "FunctionType([a <any>] Predicate(a B))");
    type("() => this is B", "FunctionType(Predicate(this B))");
    type("() => asserts a", "FunctionType(Predicate(asserts a))");
    type("() => asserts this is B", "FunctionType(Predicate(asserts this B))");
    type("() => asserts is B", "FunctionType(Predicate(asserts B))");
    type("() => asserts", "FunctionType(asserts)");
  }

  @Test
  void negativeZeroIsZero() {
    assertThat(parse("-0")).isEqualTo(new Type.NumberLiteral(0));
  }

  @Test
  void nestedAmbiguitiesAreParsedOnce() {
    // Trying both readings at each level would take 2^60 steps.
    assertThat(parse("(infer X extends ".repeat(60) + "A" + " ? B : C)".repeat(60)))
        .isInstanceOf(Type.Conditional.class);
    assertThat(parse("({ a: ".repeat(60) + "A" + " })".repeat(60)))
        .isInstanceOf(Type.ObjectType.class);
  }

  @Test
  void aChainOfConditionsDoesNotCountAsNesting() {
    assertThat(parse("A extends B ? C : ".repeat(2000) + "D")).isInstanceOf(Type.Conditional.class);
  }

  private static void type(String source, String outline) {
    assertThat(Outline.of(parse(source))).as(source).isEqualTo(outline);
  }

  private static Type parse(String source) {
    var alias =
        (Statement.Declare)
            DeclarationParser.parse("type T = " + source, "a.d.ts").statements().get(0);
    return ((Declaration.Alias) alias.declaration()).type();
  }
}
