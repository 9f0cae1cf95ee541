package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loads imitations of the scripts that Kotlin/JS writes. */
class KotlinScriptsTest {
  private static final String MARK = "//region block: exports\n";
  private static final String PRELUDE =
      "declare function KtSingleton<T>(): T & (abstract new() => any);\n";
  private static final String SNAPSHOT = "out/index.snapshot.js";

  private static final String CART =
      """
      function Cart(owner, $box) { this.q1_1 = owner }
      Cart['$metadata$'] = {}
      Cart.prototype.at = function (index, $super) {}
      Cart.prototype.remove = function (sku) {}
      Cart.prototype.a5 = function () {}
      Cart.prototype.get_owner_iwkx3e_k$ = function () {}
      Object.defineProperty(Cart.prototype, 'owner', { get() { return this.q1_1 } })
      Cart.Line = class { price() {} }
      Cart.Line.Note = class { text() {} }
      """;
  private static final String CART_DECLARED =
      """
      class Cart {
        constructor(owner: string);
        get owner(): string;
        at(index: number): string;
        remove(sku: string): void;
      }
      namespace Cart {
        namespace $metadata$ { const constructor: abstract new () => Cart; }
        class Line { price(): number; }
        namespace Line { class Note { text(): string; } }
      }
      """;
  private static final String CART_EXPORTED =
      CART_DECLARED.replaceAll("(?m)^(?=class|namespace)", "export declare ");

  private Project project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new Project(folder);
  }

  @Test
  void recordsWhatIsDeclaredToTheEndOfThePackagePath() {
    commonJs(
        CART + "exports.com = { acme: { Cart } }; exports.$_$ = { a: Cart }",
        "export declare namespace com.acme {" + CART_DECLARED + "}");

    assertThat(project.update().warnings()).isEmpty();

    assertThat(project.read(SNAPSHOT))
        .contains("// Compiled by Kotlin/JS")
        .containsIgnoringWhitespaces(
            """
            export var com = { acme: {
              Cart: class {
                constructor(_0) {}
                static Line = class { static Note = class { text() {} }; price() {} };
                at(_0) {}
                remove(_0) {}
              },
            }, }
            """)
        .doesNotContain("$");
  }

  @Test
  void namesThatTheMinifierDealsAnewAreNoDrift() {
    cartModule();
    project.update();

    project.edit("pkg/index.js", text -> text.replace("a5", "b5"));

    assertThat(project.check().status()).isEqualTo(Status.MATCH);
  }

  @Test
  void shortNameThatIsDeclaredIsApi() {
    cartModule();
    project.update();

    project.edit("pkg/index.js", text -> text.replace("prototype.at", "prototype.au"));

    assertThat(sentences(project.check())).containsExactly("major: Cart.at was removed");
  }

  @Test
  void memberOfATwiceNestedClassIsCalledStaticOnce() {
    cartModule();
    project.update();

    project.edit("pkg/index.js", text -> text.replace("text() {}", ""));

    assertThat(sentences(project.check()))
        .containsExactly("major: static Cart.Line.Note.text was removed");
  }

  @Test
  void propertyOfAnEsModuleIsItsAccessors() {
    esModule(
        "export var a = { get() { return 1 } }, b = { get() {}, set(value) {} }",
        """
        export declare const a: { get(): number; };
        export declare const b: { get(): number; set(_set___: number): void; };
        """);

    project.update();

    assertThat(project.read(SNAPSHOT))
        .containsIgnoringWhitespaces(
            "export var a = { get() {}, } export var b = { get() {}, set(_0) {}, }");
  }

  @Test
  void valueOfAPropertyInTheRootPackageIsNoApiButItsPresenceIs() {
    String script = "Object.defineProperty(exports, 'note', { enumerable: true, get: () => null })";
    commonJs(script, "export declare const note: string | null;");
    project.update();

    project.edit("pkg/index.js", text -> text.replace("null", "'gift'"));
    assertThat(project.check().status()).isEqualTo(Status.MATCH);

    project.edit("pkg/index.js", text -> text.replace("(exports,", "({},"));
    assertThat(sentences(project.check())).containsExactly("major: note was removed");
  }

  @Test
  void objectWhoseInitialiserThrowsIsStillRecorded() {
    commonJs(
        "exports.shop = { get Taxes() { throw new Error('no rates') } }",
        """
        export declare namespace shop {
          abstract class Taxes extends KtSingleton<Taxes.$metadata$.constructor>() { private constructor(); }
          namespace Taxes.$metadata$ { abstract class constructor { on(net: number): number; } }
        }
        """);

    assertThat(project.update().errors()).isEmpty();

    assertThat(project.read(SNAPSHOT)).contains("get Taxes() {}");
  }

  @Test
  void objectIsTheSameWhetherOrNotItsClassHoldsIt() {
    String declared =
        """
        export declare abstract class Taxes { static readonly getInstance: () => typeof Taxes.$metadata$.type; }
        export declare namespace Taxes.$metadata$ {
          abstract class type extends KtSingleton<constructor>() {}
          abstract class constructor { round(): number; }
        }
        """;
    esModule("export class Taxes { static getInstance() {} round() {} }", declared);
    storeInFormatOne(options -> options);
    assertThat(project.check().status()).isEqualTo(Status.MATCH);
    project.update();

    esModule("export var Taxes = { getInstance() {} }", declared);

    assertThat(project.check().status()).isEqualTo(Status.MATCH);
  }

  @Test
  void strictAllowsWhatAnEsModuleDeclaresForItsDependencies() {
    esModule(CART + "export { Cart }", CART_EXPORTED + "export declare class Money {}");

    PackageResult result = project.check(options -> options.update(true).strict(true));

    assertThat(result.errors()).isEmpty();
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void outputWithoutDeclarationsIsRefusedWithTheRemedy() {
    cartModule();
    project.delete("pkg/index.d.ts");

    assertThat(project.update().errors())
        .singleElement()
        .asString()
        .contains("index.js", "without declarations", "generateTypeScriptDefinitions()");
    assertThat(project.snapshots()).doesNotContainKey("index.snapshot.js");
  }

  @Test
  void whatAHandWrittenEntryAddsIsRecordedWithoutADeclaration() {
    cartModule();
    project.write("pkg/cart.js", project.read("pkg/index.js") + "\nexport var Cart1x9 = Cart");
    project.write(
        "pkg/index.js",
        """
        export * from './cart.js'
        import { Cart } from './cart.js'
        export function extra(sku) {}
        export const shared = new Cart()
        """);

    assertThat(project.update().errors()).isEmpty();
    assertThat(project.read(SNAPSHOT))
        .contains("function extra(_0)", "shared")
        .doesNotContain("Cart1x9", "q1_1", "a5");
    project.edit("pkg/index.js", text -> text.replace("export function", "function"));
    assertThat(sentences(project.check())).containsExactly("major: extra was removed");
  }

  @Test
  void aFoldingCommentDoesNotMakeAScriptKotlins() {
    project.write("pkg/package.json", "{ \"name\": \"demo\", \"type\": \"module\" }");
    project.write("pkg/index.js", "//region block: exports of the cart\nexport function add() {}");

    assertThat(project.update().errors()).isEmpty();
    assertThat(project.read(SNAPSHOT)).contains("function add").doesNotContain("Kotlin");
  }

  @Test
  void refusalIsAWarningWhereFormatOneIsStored() {
    cartModule();
    project.delete("pkg/index.d.ts");
    storeInFormatOne(options -> options);

    PackageResult result = project.check();

    assertThat(result.status()).isEqualTo(Status.MATCH);
    assertThat(result.warningMessages())
        .anyMatch(warning -> warning.contains("generateTypeScriptDefinitions()"));
    project.edit("pkg/index.js", text -> text.replace("Cart.prototype.remove", "var unused"));
    assertThat(sentences(project.check())).containsExactly("major: Cart.remove was removed");
  }

  @Test
  void formatOneMatchesUntouchedAndItsUpdateBreaksNothing() {
    commonJs(
        CART + "Object.assign(exports, { Cart, size: 1, com: { acme: { pay() {} } }, kotlin: {} })",
        CART_EXPORTED
            + """
            export declare const size: number;
            export declare namespace com.acme { function pay(): void; }
            """);
    storeInFormatOne(options -> options);
    Map<String, String> stored = project.snapshots();
    assertThat(project.read(SNAPSHOT)).contains("a5", "$metadata$").doesNotContain("pay", "text");
    project.edit("pkg/index.js", text -> text.replace("a5", "b5"));

    PackageResult check = project.check(options -> options.hostEnvironment(Map.of("CI", "true")));

    assertThat(check.changes()).isEmpty();
    assertThat(check.status()).isEqualTo(Status.MATCH);
    assertThat(project.snapshots()).isEqualTo(stored);
    assertThat(project.check(options -> options.update(true).guardBreaking(true)).passed())
        .isTrue();
    assertThat(project.read(SNAPSHOT)).contains("format 2", "pay").doesNotContain("b5");
  }

  @Test
  void formatOneStillShowsWhatItRecordedAndIsGone() {
    UnaryOperator<Options.Builder> scriptsOnly = options -> options.set("surfaces", "runtime");
    cartModule();
    project.edit("pkg/index.js", text -> text + "\nCart.Companion = {}");
    storeInFormatOne(scriptsOnly);

    project.edit(
        "pkg/index.js",
        text -> text.replace("Cart.prototype.remove", "var a").replace("Cart.Companion", "var b"));

    assertThat(sentences(project.check(scriptsOnly)))
        .containsExactlyInAnyOrder(
            "major: Cart.remove was removed", "major: static Cart.Companion was removed");
  }

  /** Format 1 knew no compiler, so it is what is recorded of a script without the mark. */
  private void storeInFormatOne(UnaryOperator<Options.Builder> options) {
    project.edit("pkg/index.js", text -> text.replace(MARK, ""));
    project.check(it -> options.apply(it).update(true));
    project
        .snapshots()
        .forEach(
            (name, text) ->
                project.write("out/" + name, text.replaceFirst("(format\"?:? )2", "$11")));
    project.edit("pkg/index.js", text -> MARK + text);
  }

  private void cartModule() {
    esModule(CART + "export { Cart }", CART_EXPORTED);
  }

  private void esModule(String script, String declarations) {
    write("module", script, declarations);
  }

  private void commonJs(String script, String declarations) {
    write("commonjs", script, declarations);
  }

  private void write(String type, String script, String declarations) {
    project.replacePackage(
        Map.of(
            "package.json",
            "{ \"name\": \"shop\", \"type\": \"%s\", \"main\": \"index.js\" }".formatted(type),
            "index.js",
            MARK + script,
            "index.d.ts",
            PRELUDE + declarations));
  }

  private static List<String> sentences(PackageResult result) {
    assertThat(result.errors()).isEmpty();
    return result.changes().stream().map(Change::toString).toList();
  }
}
