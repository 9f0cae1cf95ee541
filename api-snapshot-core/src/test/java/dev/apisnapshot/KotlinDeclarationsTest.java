package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.result.PackageResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Judges imitations of the declarations that Kotlin/JS writes. */
class KotlinDeclarationsTest {
  private static final String PRELUDE =
      """
      type Nullable<T> = T | null | undefined
      declare function KtSingleton<T>(): T & (abstract new() => any);
      """;
  private static final String LIST =
      """
      export declare interface KtList<E> {
        asJsReadonlyArrayView(): ReadonlyArray<E>;
        readonly __doNotUseOrImplementIt: { readonly "kotlin.collections.KtList": unique symbol };
      }
      export declare namespace KtList { function fromJsArray<E>(array: ReadonlyArray<E>): KtList<E>; }
      """;
  private static final String TAKES_SIZE = "export declare function pack(size: Size): void;";
  private static final String GIVES_SIZE = "export declare function measure(): Size;";

  @TempDir Path folder;

  @Test
  void companionMembersAreNamedAsConsumersWriteThem() {
    assertThat(changes(money("euros(): Money;"), money("dollars(): Money;")))
        .containsExactly(
            "major: Money.Companion.euros was removed", "minor: Money.Companion.dollars was added");
  }

  @Test
  void objectOfAnEsModuleHasItsMembers() {
    assertThat(changes(taxes("on(net: number): number;", ""), taxes("get rate(): number;", "")))
        .containsExactly("major: Taxes.on was removed", "minor: Taxes.rate was added");
  }

  @Test
  void classThatIsPassedInMayGainMembers() {
    String use = "export declare function pay(cart: Cart): void;";
    assertThat(changes(type("class Cart", "") + use, type("class Cart", "clear(): void;") + use))
        .containsExactly("minor: Cart.clear was added");
  }

  @Test
  void onlyTheBrandKeepsConsumersFromImplementing() {
    String open = "export declare interface Options { %s }";
    assertThat(
            changes(
                branded("Discount", "") + open.formatted(""),
                branded("Discount", "readonly code: string;") + open.formatted("url: string;")))
        .containsExactly(
            "major: Options.url is new, and code that passes such an object must add it",
            "minor: Discount.code was added");
  }

  @Test
  void abstractMemberBreaksOnlyWhereConsumersCanExtend() {
    String open = "constructor();";
    String sealed = "private constructor();";
    String fee = "abstract fee(): number;";
    assertThat(
            changes(
                type("abstract class Post", open) + type("abstract class Payment", sealed),
                type("abstract class Post", open + fee)
                    + type("abstract class Payment", sealed + fee)))
        .containsExactly(
            "major: Post.fee is new, and code that implements Post must add it",
            "minor: Payment.fee was added");
  }

  @Test
  void interfaceOfAClassIsOneChange() {
    String without = branded("Priced", "") + type("class Cart", "constructor();");
    String with =
        branded("Priced", "")
            + type(
                "class Cart implements Priced",
                "constructor(); readonly __doNotUseOrImplementIt: Priced['__doNotUseOrImplementIt'];");
    assertThat(changes(without, with)).containsExactly("minor: Cart now extends `Priced`");
    assertThat(changes(with, without)).containsExactly("major: Cart no longer extends `Priced`");
  }

  @Test
  void baseIsNamedWithoutItsMetadata() {
    String base = type("class Post", "");
    assertThat(
            changes(
                base + type("class Express extends Post.$metadata$.constructor", ""),
                base + type("class Express", "")))
        .containsExactly("major: Express no longer extends `Post`");
  }

  @Test
  void newEnumEntryIsOneChange() {
    assertThat(changes(size("", "S") + TAKES_SIZE, size("", "S", "M") + TAKES_SIZE))
        .containsExactly("minor: Size.M was added");
    assertThat(changes(size("", "S") + GIVES_SIZE, size("", "S", "M") + GIVES_SIZE))
        .containsExactly("major: Size is less specific: a `switch` over Size may now miss M");
  }

  @Test
  void ordinalsThatMoveTogetherAreOneChange() {
    assertThat(changes(size("", "S", "L", "XL"), size("", "S", "M", "L", "XL")))
        .containsExactly(
            "major: the value of Size.L changed from `1` to `2`, and likewise of XL",
            "minor: Size.M was added");
  }

  @Test
  void enumKeepsItsOtherMembersAndIsNoNumber() {
    assertThat(changes(size("get width(): number;", "S"), size("", "S")))
        .containsExactly("major: Size.width was removed");
    assertThat(
            changes(
                size("", "S") + TAKES_SIZE, size("", "S") + TAKES_SIZE.replace("Size", "number")))
        .singleElement()
        .asString()
        .startsWith("major: parameter 1 of pack()");
  }

  @Test
  void newerCompilerAloneBreaksNothing() {
    String handle =
        "class Handle {} namespace Handle.$metadata$ { const constructor: abstract new () => Handle; }";
    String use = "export declare function all(): KtList<string>;";
    assertThat(
            changes(
                LIST
                    + use
                    + type("class Source<T>", "get(): T;")
                    + taxes("", "namespace type { " + handle + " }"),
                LIST.replace("KtList<E> {", "KtList<out E> {")
                        .replace("asJsReadonlyArrayView", "view")
                        .replace("fromJsArray", "from")
                    + use
                    + type("class Source<out T>", "get(): T;")
                    + taxes("", "")
                    + "export declare namespace Taxes { "
                    + handle
                    + " }"))
        .containsExactly("patch: `.` changed in a way that no consumer can depend on");
  }

  /** Kotlin 2.4 moves what an object nests, and goes on using the old name. */
  @Test
  void classOfAnObjectIsFoundUnderItsOldName() {
    String rate =
        "class Rate {} namespace Rate.$metadata$ { const constructor: abstract new () => Rate; }";
    String use =
        "export declare function next(rate: Taxes.$metadata$.type.Rate): Taxes.$metadata$.type.Rate;";
    assertThat(
            changes(
                use + taxes("", "namespace type { " + rate + " }"),
                use + taxes("", "") + "export declare namespace Taxes { " + rate + " }"))
        .containsExactly("patch: `.` changed in a way that no consumer can depend on");
  }

  @Test
  void elementsOfAStandardListAreCompared() {
    String use = LIST + "export declare function all(): KtList<%s>;";
    assertThat(changes(use.formatted("string"), use.formatted("Nullable<string>")))
        .singleElement()
        .asString()
        .startsWith("major: the result of all() is less specific");
  }

  @Test
  void packageOfTheLibraryMayBeCalledKotlin() {
    String inPackage = "export declare namespace com.acme.kotlin { function a(): void; %s }";
    assertThat(changes(inPackage.formatted("function b(): void;"), inPackage.formatted("")))
        .containsExactly("major: com.acme.kotlin.b was removed");
  }

  @Test
  void defaultExportHidesTheCompilersHelpersHarmlessly() {
    String cart = type("class Cart", "get note(): Nullable<string>;");
    assertThat(changes(cart, cart + "export default Cart;"))
        .containsExactly("minor: default was added");
  }

  @Test
  void crossChecksReportOnlyTheLibrarysOwnValues() {
    Project project = new Project(folder);
    project.replacePackage(
        files(LIST + "export declare function all(): KtList<Nullable<string>>;"));

    assertThat(project.update().warnings())
        .singleElement()
        .asString()
        .contains("1 value is declared but missing at run time: `all`");
  }

  private List<String> changes(String before, String after) {
    Project project = new Project(folder);
    project.replacePackage(files(before));
    project.check(options -> options.set("surfaces", "types").update(true));
    project.replacePackage(files(after));
    PackageResult result = project.check(options -> options.set("surfaces", "types"));
    assertThat(result.errors()).isEmpty();
    return result.changes().stream()
        .map(change -> change.toString().replaceFirst(" \\(affects .*", ""))
        .toList();
  }

  private static Map<String, String> files(String declarations) {
    return Map.of(
        "package.json",
        "{ \"name\": \"shop\", \"version\": \"1.0.0\", \"type\": \"module\", \"exports\": \"./index.js\" }",
        "index.js",
        "export {}",
        "index.d.ts",
        PRELUDE + declarations);
  }

  private static String type(String head, String members) {
    String name = head.replaceFirst(".*?class (\\w+).*", "$1");
    return """
        export declare %s { %s }
        export declare namespace %s { namespace $metadata$ { const constructor: abstract new () => %s; } }
        """
        .formatted(head, members, name, name);
  }

  private static String branded(String name, String members) {
    return """
        export declare interface %s {
          %s
          readonly __doNotUseOrImplementIt: { readonly "shop.%s": unique symbol };
        }
        """
        .formatted(name, members, name);
  }

  private static String money(String ofCompanion) {
    return type("class Money", "")
        + """
        export declare namespace Money {
          abstract class Companion extends KtSingleton<Companion.$metadata$.constructor>() { private constructor(); }
          namespace Companion.$metadata$ { abstract class constructor { %s private constructor(); } }
        }
        """
            .formatted(ofCompanion);
  }

  private static String taxes(String members, String inMetadata) {
    return """
        export declare abstract class Taxes {
          static readonly getInstance: () => typeof Taxes.$metadata$.type;
          private constructor();
        }
        export declare namespace Taxes.$metadata$ {
          abstract class type extends KtSingleton<constructor>() { private constructor(); }
          abstract class constructor { %s private constructor(); }
          %s
        }
        """
        .formatted(members, inMetadata);
  }

  private static String size(String members, String... entries) {
    String getter = "static get %s(): Size & { get name(): '%s'; get ordinal(): %s; };";
    return type(
        "abstract class Size",
        """
        private constructor();
        %s
        static values(): [%s];
        static valueOf(value: string): Size;
        get name(): %s;
        get ordinal(): %s;
        %s
        """
            .formatted(
                joined(entries, "", i -> getter.formatted(entries[i], entries[i], i)),
                joined(entries, ",", i -> "typeof Size." + entries[i]),
                joined(entries, "|", i -> "'" + entries[i] + "'"),
                joined(entries, "|", Integer::toString),
                members));
  }

  private static String joined(String[] entries, String separator, IntFunction<String> each) {
    return IntStream.range(0, entries.length).mapToObj(each).collect(Collectors.joining(separator));
  }
}
