package dev.apisnapshot.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MemberParserTest {
  @Test
  void propertiesAndMethods() {
    inInterface(
        "a: A; b?: B, readonly c", "Property(a A), Property(b optional B), Property([READONLY] c)");
    inInterface("a?<T>(b: B): C", "Method(a optional [T] [b B] C)");
    inInterface("(): A; new (): B; <T>(): C", "Call(A), Construct(B), Call([T] C)");
    inInterface("get a(): A; set a(b: B)", "Accessor(a A), Accessor(a setter [b B] <any>)");
    inInterface("readonly [a: string]: A", "Index([READONLY] <string> A)");
  }

  @Test
  void keys() {
    inInterface("'a-b'; ['c']; [`d`]", "Property(a-b), Property(c), Property(d)");
    inInterface(
        "0x10; [1]; [-1]",
        "Property(Numeric(16.0)), Property(Numeric(1.0)), Property(Numeric(-1.0))");
    inInterface(
        "[Symbol.iterator](): A; [b['c']]: D",
        "Method(Computed(Symbol.iterator) A), Property(Computed(b.c) D)");
  }

  @Test
  void keywordsAreNames() {
    inInterface(
        "get: A; set?(): B; get<T>(): C",
        "Property(get A), Method(set optional B), Method(get [T] C)");
    inInterface(
        "new: A; new?(): B; 'new'(): C", "Property(new A), Method(new optional B), Method(new C)");
    inInterface(
        "readonly readonly?: A; static: B",
        "Property([READONLY] readonly optional A), Property(static B)");
    inInterface("constructor(): A; get get(): B", "Method(constructor A), Accessor(get B)");
  }

  @Test
  void lineBreaksEndMembers() {
    inInterface("a: A\n[b]: B", "Property(a A), Property(Computed(b) B)");
    inInterface("a: A\n<T>(): B", "Property(a A), Call([T] B)");
    inInterface("a: A\nextends: B", "Property(a A), Property(extends B)");
    inInterface("a(): b\nis: C", "Method(a b), Property(is C)");
    inInterface("a(): asserts\nb: C", "Method(a asserts), Property(b C)");
    inInterface("readonly\na: A", "Property(readonly), Property(a A)");
    inInterface("a: A\n| B", "Property(a Union([A, B]))");
  }

  @Test
  void classMembers() {
    inClass("private constructor(a: A);;", "Constructor([PRIVATE] [a A] <any>)");
    inClass("'constructor'(); ['constructor']()", "Constructor(<any>), Method(constructor <any>)");
    inClass(
        "protected static readonly a = -1", "Property([PROTECTED, STATIC, READONLY] a Unary(- 1))");
    inClass("abstract accessor a: A", "Property([ABSTRACT, ACCESSOR] a A)");
    inClass("public override async a(): A; declare b", "Method(a A), Property(b)");
    inClass(
        "#private; static [a: string]: A",
        "Property(Private(private)), Index([STATIC] <string> A)");
    inClass(
        "static static; static(): A; new(): B",
        "Property([STATIC] static), Method(static A), Method(new B)");
    inClass("static\na; abstract\nb", "Property([STATIC] a), Property(abstract), Property(b)");
    inClass("private get a(); *b(): B", "Accessor([PRIVATE] a <any>), Method(b B)");
  }

  private static void inInterface(String source, String outline) {
    check(
        ((Declaration.Interface) parse("interface I {" + source + "}")).members(), source, outline);
  }

  private static void inClass(String source, String outline) {
    check(
        ((Declaration.ClassDeclaration) parse("class C {" + source + "}")).members(),
        source,
        outline);
  }

  private static void check(List<Member> members, String source, String outline) {
    assertThat(Outline.of(members)).as(source).isEqualTo("[" + outline + "]");
  }

  private static Declaration parse(String source) {
    return ((Statement.Declare) DeclarationParser.parse(source, "a.d.ts").statements().get(0))
        .declaration();
  }
}
