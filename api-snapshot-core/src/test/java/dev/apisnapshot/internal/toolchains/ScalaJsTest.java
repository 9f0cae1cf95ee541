package dev.apisnapshot.internal.toolchains;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.result.PackageResult;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks imitations of what the Scala.js linker writes. */
class ScalaJsTest {
  private static final String CART = scalaClass("Cart", "add(price) {} sum__I() {}");
  private static final String FACTORY =
      "export const Cart = function (arg) { return new $c_Lacme_Cart(arg) };";

  private CompiledPackage output;

  @BeforeEach
  void open(@TempDir Path folder) {
    output = new CompiledPackage(folder);
  }

  /** Its constructor throws, as one does that needs real arguments. */
  private static String scalaClass(String name, String members) {
    return """
        class $c_Lacme_%1$s { constructor() { throw new Error() } toString() {} %2$s }
        $c_Lacme_%1$s.prototype.$classData =
          { name: 'acme.%1$s', ancestors: { Lacme_%1$s: 1, Lacme_Item: 1, Ljava_io_Serializable: 1 } };
        $c_Lacme_%1$s.isInstance = value => value.$classData.ancestors.Lacme_%1$s;
        """
        .formatted(name, members);
  }

  private static String handingOut(String name, String members) {
    return scalaClass(name, members)
        + "export const open = () => [new $c_Lacme_%s()][0];".formatted(name);
  }

  private static String minified(String script) {
    return script.replace("ancestors", "n").replace("sum__I", "b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return new $c_Lacme_Cart(arg);",
        "return $ct_Lacme_Cart__T__(new $c_Lacme_Cart(), arg);",
        "var made = new $c_Lacme_Cart(arg); return made;"
      })
  void factoryHasTheExportedMembersOfWhatItMakes(String body) {
    String inherited =
        "Object.setPrototypeOf($c_Lacme_Cart.prototype, { get id() {}, id__I() {} });";

    assertThat(output.record(CART + inherited + "export function Bag(arg) { " + body + " }"))
        .isEqualTo(
            """
            // Compiled by Scala.js

            // #region Functions
            export function Bag(_0) {}
            Bag.prototype.add = function (_0) {}
            Object.defineProperties(Bag.prototype, Object.getOwnPropertyDescriptors({
              get id() {},
            }))
            // #endregion
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cart", "Parse"})
  void functionIsNoClassWhileItsBodyIsSimple(String name) {
    String function = CART + FACTORY + "export function " + name + "(arg) { return %s }";
    output.record(function.formatted("new $c_Lacme_Cart(arg);"));

    assertThat(output.changesIn(function.formatted("Cart(arg);"))).isEmpty();
  }

  @Test
  void valueInCommonJsIsRecordedThoughItIsNotEnumerable() {
    output.project.exports("'./main.cjs'");
    output.project.write(
        "pkg/main.cjs", CART + "Object.defineProperty(exports, 'VERSION', { get: () => '1' });");

    assertThat(output.record("")).contains("export var VERSION /* string */");
  }

  @Test
  void memberOfAClassThatIsOnlyHandedOutIsCompared() {
    output.record(handingOut("Cursor", "next() {} back() {}"));

    assertThat(output.changesIn(handingOut("Cursor", "next() {}")))
        .containsExactly("MAJOR: (acme.Cursor).back was removed");
    assertThat(output.changesIn(handingOut("Walker", "next() {} back() {}")))
        .isNotEmpty()
        .noneMatch(change -> change.startsWith("MAJOR"));
  }

  @Test
  void lossOfTheLastExportedMemberIsMajorThoughAnotherClassHasItsLike() {
    output.record(CART + FACTORY + handingOut("Wishes", "add(price) {}"));

    assertThat(output.changesIn(CART + FACTORY + handingOut("Wishes", "")))
        .containsExactly("MAJOR: (acme.Wishes) was removed");
  }

  @Test
  void anonymousClassGoesByWhatItExtends() {
    assertThat(output.record(handingOut("Cart$$anon$1", "fire() {}")))
        .contains("'(anonymous acme.Item)'");
    assertThat(output.changesIn(handingOut("Api$$anon$2", "fire() {}"))).isEmpty();
  }

  @Test
  void classesOfOtherModulesAreFound() {
    output.project.write(
        "pkg/cursor.js", scalaClass("Cursor", "next() {}") + "export { $c_Lacme_Cursor };");
    output.project.write(
        "pkg/api.js",
        """
        import * as $j_cursor from './cursor.js';
        export function $a_constant() {}
        export function $s_open() { return new $j_cursor.$c_Lacme_Cursor() }
        """);

    assertThat(
            output.record(
                "import * as $j_api from './api.js'; export const open = () => $j_api.$s_open();"))
        .contains("'(acme.Cursor)'", "next() {}");
  }

  @Test
  void arraysAndTheStandardLibraryAreNoApi() {
    String array = handingOut("Cursor", "copyTo() {}").replace("'acme.Cursor'", "'[I'");
    String value = "export const sizes = Object.create($c_Lacme_Cursor.prototype);";

    assertThat(output.record(array)).doesNotContain("copyTo");
    assertThat(output.record(array + value)).doesNotContain("copyTo");
    assertThat(output.record(array.replace("[I", "scala.Some"))).doesNotContain("copyTo");
  }

  @Test
  void classThatIsHandedOutNeedsNoDeclaration() {
    output.project.write("pkg/main.d.ts", "export declare function open(): unknown;");

    assertThat(output.check(handingOut("Cursor", "next() {}")).warningMessages()).isEmpty();
  }

  @Test
  void minifiedLinkWithExportedMembersIsRefused() {
    for (String script : new String[] {CART + FACTORY, handingOut("Cursor", "next() {}")}) {
      assertThat(output.check(minified(script)).errors())
          .singleElement()
          .asString()
          .contains("main.js", "fastLinkJS");
      assertThat(output.project.snapshots()).doesNotContainKey("index.snapshot.js");
    }
  }

  @Test
  void minifiedLinkOfFunctionsIsRecordedWithAWarning() {
    PackageResult result = output.check(minified(handingOut("Cursor", "sum__I() {}")));

    assertThat(result.errors()).isEmpty();
    assertThat(result.warningMessages()).singleElement().asString().contains("minified link");
  }

  @Test
  void formatOneMatchesAndIsUpgraded() {
    output.storeInFormatOne(
        """
        export function Cart(_0) {}
        export function open() {}
        export var Taxes = { $classData: undefined /* object */, add(_0) {}, sum__I() {}, toString() {} }
        """);
    String taxes = "export const Taxes = Object.create($c_Lacme_Cart.prototype);";

    output.assertStillMatches(CART + FACTORY + taxes + handingOut("Cursor", "next() {}"));
    assertThat(output.project.read("out/index.snapshot.js"))
        .contains("Cart.prototype.add", "(acme.Cursor)")
        .doesNotContain("sum__I");
  }

  @Test
  void minifiedLinkInFormatOneOnlyWarns() {
    output.storeInFormatOne("export function Cart(_0) {}");

    assertThat(output.assertStillMatches(minified(CART + FACTORY)).warningMessages())
        .anyMatch(warning -> warning.contains("minified link"));
  }
}
