package dev.apisnapshot.internal.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.internal.surface.RuntimeKey;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.RuntimeValue;
import dev.apisnapshot.result.ApiSnapshotException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RuntimeReaderTest {
  @Test
  void layoutQuotesAndOtherCommentsAreNoDrift() {
    RuntimeSurface formatted =
        read(
            """
            /** A header */
            /* eslint-disable */
            import {
              EventEmitter,
            } from "node:events";
            export class A extends (EventEmitter) {
              "constructor"(_0,) {
              }
              static 'level' = (undefined); /* number */
              ;[Symbol.for(
                "a",
              )]() { }
            }
            export function *f (_0) { };
            f["b"] = function(){};
            export let n = 1E21;
            export const o = /* instanceof A */ { 1.50: undefined, /* null */ A };
            """);

    assertThat(RuntimePrinter.print(formatted))
        .isEqualTo(
            """
            import { EventEmitter } from 'node:events'

            // #region Classes
            export class A extends EventEmitter {
              constructor(_0) {}
              static level = undefined /* number */;
              [Symbol.for('a')]() {}
            }
            // #endregion

            // #region Functions
            export function* f(_0) {}
            f.b = function () {}
            // #endregion

            // #region Variables
            export var n = 1e+21
            export var o = {
              '1.5': undefined /* null */,
              A: A,
            } /* instanceof A */
            // #endregion
            """);
  }

  @Test
  void parameterNamesAreNotComparedButTheirNumberIs() {
    assertThat(read("export function f(name) {}"))
        .isEqualTo(read("export function f(_0) {}"))
        .isNotEqualTo(read("export function f(_0, _1) {}"));
  }

  @Test
  void aReferenceLeadsToItsValue() {
    RuntimeSurface surface =
        read(
            """
            export class A { b = { c: 1 }; }
            export var d = { e: undefined /* same as A.prototype.b.c */ }
            """);
    RuntimeValue reference = surface.exports().get("d").members().get(RuntimeKey.named("e"));

    assertThat(surface.resolve(reference))
        .isEqualTo(new RuntimeValue.Primitive(RuntimeValue.PrimitiveType.NUMBER, "1"));
  }

  static Stream<Arguments> brokenSnapshots() {
    return Stream.of(
        Arguments.of("export function f() {}\n}", "2:1: Expected a declaration"),
        Arguments.of("export class A {\n  a() {}\n", "3:1: Expected a name"),
        Arguments.of("export var a\nexport var b", "2:1: Expected a comment such as /* string */"),
        Arguments.of("export function f() { return 1 }", "1:23: Expected '}'"),
        Arguments.of("export var a = 1\nexport var a = 1", "2:8: 'a' is declared twice."),
        Arguments.of("export var a = { b() {}, b() {} }", "1:26: The member 'b' is listed twice."),
        Arguments.of("export { a as b }", "1:10: 'a' is not declared."),
        Arguments.of("export var a = { b: c }", "1:21: 'c' is not an export of this snapshot."),
        Arguments.of("export var a = 1 /* string */", "1:18: This comment does not fit"),
        Arguments.of("export var a /* instanceof 1 */", "1:14: In this comment: Expected a name"),
        Arguments.of("export var a = 1\na.b = 1", "2:1: Only a function and its prototype"),
        Arguments.of("import { a } from './a.js'", "1:19: Expected a module of Node.js"));
  }

  @ParameterizedTest
  @MethodSource("brokenSnapshots")
  void brokenTextIsALocatedError(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(ApiSnapshotException.class)
        .hasMessageStartingWith("index.snapshot.js:" + message)
        .hasMessageContaining("update the snapshots");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{ a: ", "class { a = ", "Object.assign(", "{ get a() { return ", "a["})
  void valuesNestAThousandLevelsAtMost(String level) {
    var reading = new FutureTask<>(() -> read("export var a = " + level.repeat(1001)));
    new Thread(null, reading, "large stack", 64 << 20).start();

    assertThatThrownBy(reading::get)
        .cause()
        .hasMessageMatching(
            "(?s)index.snapshot.js:1:\\d+: This is nested too deeply: more than 1000 levels.*");
  }

  private static RuntimeSurface read(String text) {
    return RuntimeReader.read(text, "index.snapshot.js");
  }
}
