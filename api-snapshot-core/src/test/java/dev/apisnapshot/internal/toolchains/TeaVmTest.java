package dev.apisnapshot.internal.toolchains;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks imitations of what TeaVM writes. */
class TeaVmTest {
  private static final String ADD = "c.add = wrap((self, price, count) => 0);";

  private CompiledPackage output;

  @BeforeEach
  void open(@TempDir Path folder) {
    output = new CompiledPackage(folder);
  }

  private static String cart(String members) {
    return """
        let wrap=f=>function(){return f.apply(null,[this].concat(Array.from(arguments)))};
        function Root() {}
        Root.prototype.toString = function () {};
        Root.prototype.__teavm_class__ = function () {};
        let c = Object.create(Root.prototype);
        export function Cart(owner) {}
        Cart.prototype = c;
        """
        + members;
  }

  @ParameterizedTest
  @ValueSource(strings = {"$hashCode", "b", "aQ"})
  void recordsExportedMembersWithTheirLengths(String internal) {
    String members =
        """
        c.%s = function () {};
        c.at = wrap((self, index) => 0);
        Object.defineProperty(c, 'n', { get: wrap(self => 0) });
        Cart.of = owner => 0;
        """;

    assertThat(output.record(cart(ADD + members.formatted(internal))))
        .isEqualTo(
            """
            // Compiled by TeaVM

            // #region Functions
            export function Cart(_0) {}
            Cart.of = function (_0) {}
            Cart.prototype.add = function (_0, _1) {}
            Cart.prototype.at = function (_0) {}
            Object.defineProperties(Cart.prototype, Object.getOwnPropertyDescriptors({
              get n() {},
            }))
            // #endregion
            """);
  }

  @Test
  void newParameterOfAMethodIsSeen() {
    output.record(cart(ADD));

    assertThat(output.changesIn(cart(ADD.replace("count", "count, note"))))
        .singleElement()
        .asString()
        .startsWith("MAJOR: Cart.add() takes 3 parameters instead of 2");
  }

  @Test
  void withoutWrappersPlainOutputIsRecordedAndMinifiedOutputRefused() {
    String aliased = "c.add = c.%s = function (price) {};";

    assertThat(output.record(cart(aliased.formatted("$add$exported$0"))))
        .contains("Cart.prototype.add = function (_0) {}")
        .doesNotContain("$");
    assertThat(output.check(cart(aliased.formatted("b"))).errors())
        .singleElement()
        .asString()
        .contains("main.js", "minifying");
  }

  @Test
  void formatOneMatchesAndStillShowsTheLossOfAShortName() {
    String minified = "c.b = function () {};";
    output.storeInFormatOne(
        """
        export function Cart(_0) {}
        Cart.prototype.__teavm_class__ = function () {}
        Cart.prototype.add = function () {}
        Cart.prototype.b = function () {}
        Cart.prototype.toString = function () {}
        """);

    assertThat(output.changesIn(cart(minified))).containsExactly("MAJOR: Cart.add was removed");
    output.assertStillMatches(cart(minified + ADD));
  }
}
