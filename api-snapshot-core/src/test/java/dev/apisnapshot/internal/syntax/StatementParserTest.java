package dev.apisnapshot.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StatementParserTest {
  @Test
  void variables() {
    parses(
        "export declare const a: A, b = 1",
        "EXPORT a Variable(CONST A), EXPORT b Variable(CONST 1)");
    parses("declare let type\ndeclare var using", "type Variable(LET), using Variable(VAR)");
    parses("declare const a: A<B>= c", "a Variable(CONST Reference(A [B]) c)");
    parses(
        "declare const { a: [b] }: A", "b Variable(CONST IndexedAccess(IndexedAccess(A 'a') '0'))");
  }

  @Test
  void functionsAndClasses() {
    parses("export function a<T>(b: B): C", "EXPORT a Overload([T] [b B] C)");
    parses("export default async function (): A", "EXPORT_DEFAULT default Overload(A)");
    parses(
        "declare class A<T> extends b.B<T> implements C, D {}",
        "A ClassDeclaration([T] Reference(b.B [T]) [C, D])");
    parses(
        "export default abstract class extends null {}",
        "EXPORT_DEFAULT default ClassDeclaration(isAbstract null)");
    parses("export default class implements A {}", "EXPORT_DEFAULT default ClassDeclaration([A])");
  }

  @Test
  void typesAndEnums() {
    parses("export default interface\nA extends B, C {}", "EXPORT_DEFAULT A Interface([B, C])");
    parses("export type type<T>= T", "EXPORT type Alias([T] T)");
    parses(
        "declare const enum A { B, 'c' = 1, }",
        "A Enumeration(isConst [EnumMember(B), EnumMember(c 1)])");
  }

  @Test
  void constantExpressions() {
    value("1 | 2 ^ 3 & 4", "Binary(1 | Binary(2 ^ Binary(3 & 4)))");
    value("1 << 2 >> 3 >>> 4", "Binary(Binary(Binary(1 << 2) >> 3) >>> 4)");
    value("1 - 2 - 3 * (4 % ~a)", "Binary(Binary(1 - 2) - Binary(3 * Binary(4 % Unary(~ a))))");
    value("2 ** 3 ** 4 / 5", "Binary(Binary(2 ** Binary(3 ** 4)) / 5)");
    value("-1n + true", "Binary(Unary(- 1n) + <true>)");
    value("a['b'].c", "a.b.c");
    value("import('m').A.B", "Imported(m).A.B");
    value("`a${b}c`", "Binary(Binary('a' + b) + 'c')");
  }

  @Test
  void namespacesAndModules() {
    parses("export namespace a { let b }", "Namespace(exported a [b Variable(LET)])");
    parses("declare module a.b {}", "Namespace(a [Namespace(exported b)])");
    parses("declare module 'm' { global {} }", "ModuleBlock(m [GlobalBlock()])");
    parses("declare module '*.css'\ndeclare global {}", "ModuleBlock(*.css), GlobalBlock()");
  }

  @Test
  void imports() {
    parses("import 'm'", "Import(m effectOnly)");
    parses("import a, * as b from 'm'", "Import(m [default a] b)");
    parses(
        "import a, { b, 'c d' as e, type f } from 'm'",
        "Import(m [default a, b b, c d e, typeOnly f f])");
    parses("import type { a } from 'm'", "Import(m [typeOnly a a] typeOnly)");
    parses("import defer * as a from 'm'", "Import(m a)");
    parses("import a from 'm' with { type: 'json' }", "Import(m [default a])");
    parses(
        "import type {} from 'm' assert { 'resolution-mode': 'require' }",
        "Import(m REQUIRE typeOnly)");
    parses("import a = b.c", "ImportEquals(a b.c)");
    parses("export import type a = require('m')", "ImportEquals(exported typeOnly a Imported(m))");
  }

  @Test
  void contextualKeywordsAreImportedAsNames() {
    parses("import type from 'm'", "Import(m [default type])");
    parses("import type from from 'm'", "Import(m [typeOnly default from] typeOnly)");
    parses("import type, {} from 'm'", "Import(m [default type])");
    parses("import type = require", "ImportEquals(type require)");
    parses("import defer from 'm'", "Import(m [default defer])");
    parses("import { type, type as } from 'm'", "Import(m [type type, typeOnly as as])");
    parses("import { type as as, type as as as } from 'm'", "Import(m [type as, typeOnly as as])");
  }

  @Test
  void exports() {
    parses("export {}", "ExportList()");
    parses("export { a as default, type b as 'c d' }", "ExportList([a default, typeOnly b c d])");
    parses("export type { 'a' } from 'm'", "ExportList([typeOnly a a] m)");
    parses("export * from 'm'", "ExportStar(m)");
    parses("export type * as 'a b' from 'm'", "ExportStar(typeOnly a b m)");
    parses("export default a.b", "ExportDefault(a.b)");
    parses("export default abstract\nclass A {}", "ExportDefault(abstract), A ClassDeclaration()");
    parses("export = a; export as namespace B", "ExportAssignment(a), ExportAsNamespace(B)");
  }

  @Test
  void whatDeclaresNothing() {
    parses("#!/usr/bin/env node\n'use client';; let a", "a Variable(LET)");
  }

  @Test
  void references() {
    directives(
        "/// <reference path=\"a.d.ts\" />\n///<reference lib='dom'/>",
        "Directive(PATH a.d.ts), Directive(LIB dom)");
    directives(
        "/* a */\n/// <reference resolution-mode=\"import\" types=\"b\" />",
        "Directive(TYPES b IMPORT)");
    directives("/// <reference no-default-lib=\"true\"/>\n/// <amd-module name=\"a\" />", "");
    directives("let a\n/// <reference path=\"b\" />", "");
  }

  @Test
  void aModuleWithoutBracesHasNoBody() {
    assertThat(parse("declare module 'a'; declare module 'b' {}").statements())
        .map(block -> ((Statement.ModuleBlock) block).body() == null)
        .containsExactly(true, false);
  }

  @Test
  void aSpecifierKnowsItsPlace() {
    var star = (Statement.ExportStar) parse("/*\r\n*/\r\n  export * from 'm'").statements().get(0);
    assertThat(star.from().position().line()).isEqualTo(3);
    assertThat(star.from().position().column()).isEqualTo(17);
  }

  private static void parses(String source, String outline) {
    assertThat(Outline.of(parse(source).statements())).as(source).isEqualTo("[" + outline + "]");
  }

  private static void value(String source, String outline) {
    parses("const v = " + source, "v Variable(CONST " + outline + ")");
  }

  private static void directives(String source, String outline) {
    assertThat(Outline.of(parse(source).directives())).as(source).isEqualTo("[" + outline + "]");
  }

  private static SourceFile parse(String source) {
    return DeclarationParser.parse(source, "a.d.ts");
  }
}
