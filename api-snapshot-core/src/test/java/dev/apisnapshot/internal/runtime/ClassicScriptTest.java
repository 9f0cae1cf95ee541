package dev.apisnapshot.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.internal.snapshot.RuntimePrinter;
import org.junit.jupiter.api.Test;

class ClassicScriptTest {
  private final ExamplePackage example = new ExamplePackage().namedDirectly();

  private String snapshotOf(String script) {
    return example.file("out.js", script).snapshot("out.js");
  }

  @Test
  void everyWayOfDefiningAGlobalCounts() {
    assertThat(
            snapshotOf(
                "var a = 1; let b = 2; const c = 3; d = 4; this.e = 5; class F {}; function fetch(url) {}; new URL('file:///')"))
        .isEqualTo(
            """
            export class F {}
            export function fetch(_0) {}
            export var a = 1
            export var b = 2
            export var c = 3
            export var d = 4
            export var e = 5""");
  }

  @Test
  void aScriptNeedNotHeedAPackageJsonAboveIt() {
    example.file("package.json", "{\"type\": \"module\"}");
    assertThat(snapshotOf("var a = 1")).isEqualTo("export var a = 1");
    assertThat(snapshotOf("var hidden; export var a = 1")).isEqualTo("export var a = 1");
  }

  @Test
  void aBundleThatOnlyCallsAParameterExportsIsAScript() {
    assertThat(
            snapshotOf(
                "var Lib = (function (exports) { exports.go = function () {}; return exports })({})"))
        .isEqualTo("export var Lib = {\n  go() {},\n}");
  }

  @Test
  void scalaJsOutputDefinesItsTopLevelExportsWithLet() {
    assertThat(
            snapshotOf(
                """
            let Greeter,greet;
            (function(){ 'use strict';
            var $fileLevelThis = this;
            Greeter = class { hello(arg) {} };
            greet = ((arg) => arg);
            }).call(this);
            """))
        .isEqualTo("export class Greeter {\n  hello(_0) {}\n}\nexport function greet(_0) {}");
  }

  @Test
  void teaVmOutputTakesItsCommonJsBranch() {
    assertThat(
            snapshotOf(
                """
            "use strict";
            (function(module) {
              if (typeof define === 'function' && define.amd) define(['exports'], function(exports) { module(exports) });
              else if (typeof exports === 'object' && exports !== null && typeof exports.nodeName !== 'string') module(exports);
              else module(typeof self !== 'undefined' ? self : this);
            }(function($rt_exports) { $rt_exports.main = (args, callback) => {} }));
            """))
        .isEqualTo("export function main(_0, _1) {}");
  }

  @Test
  void kotlinJsPackagesAreListedToTheMemberDepth() {
    example.option("memberDepth", "2").file("kotlin-stdlib.js", "exports.$_$ = {}");
    assertThat(
            snapshotOf(
                """
            (function (factory) {
              if (typeof exports === 'object') factory(module.exports, require('./kotlin-stdlib.js'));
              else globalThis.out = factory({}, globalThis['kotlin-stdlib']);
            }(function (_, stdlib) {
              var $com = _.com || (_.com = {});
              ($com.acme || ($com.acme = {})).area = function (side) {};
              return _;
            }));
            """))
        .isEqualTo("export var com = {\n  acme: {\n    area(_0) {},\n  },\n}");
  }

  @Test
  void aUmdFileWithAMissingDependencyIsAnErrorAndNoScript() {
    example.file("out.js", "typeof exports === 'object' ? require('absent') : this.Lib = {}");
    assertThat(example.error("out.js")).contains("Cannot find module 'absent'");
  }

  @Test
  void commonJsThatExportsNothingIsNoScript() {
    assertThat(snapshotOf("var path = require('path')")).isEqualTo("export {}");
    assertThat(snapshotOf("Object.defineProperty(exports, '__esModule', { value: true })"))
        .isEqualTo("export {}");
  }

  @Test
  void aScriptMayNeedABrowser() {
    RuntimeOutcome.Loaded loaded = example.file("out.js", "window.Lib = 1").loaded("out.js");
    assertThat(loaded.neededBrowser()).isTrue();
    assertThat(RuntimePrinter.print(loaded.surface())).contains("export var Lib = 1");
  }
}
