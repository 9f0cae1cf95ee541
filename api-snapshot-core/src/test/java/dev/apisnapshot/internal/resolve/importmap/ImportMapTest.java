package dev.apisnapshot.internal.resolve.importmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.internal.resolve.url.Url;
import dev.apisnapshot.result.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportMapTest {
  private static final Url PAGE = Url.parse("https://site.test/shop/index.html");

  private final List<Diagnostic> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "cart, /main.js, /shop/cart.js",
    "cart, /old/main.js, /cart-1.js",
    "cart, /old/one.js, /cart-0.js",
    "cart, /older.js, /shop/cart.js",
    "icons/star.js, /old/main.js, /svg/star.js",
    "icons/big/star.js, /main.js, /large/star.js",
    "./tax.js, /main.js, /tax-5f2.js",
    "./other.js, /main.js, /other.js",
    "icons/../secret.js, /main.js,",
    "icons/private/a.js, /main.js,",
    "unknown, /main.js,"
  })
  void theNarrowestScopeAndTheLongestKeyWin(String specifier, String importer, String expected) {
    ImportMap map =
        read(
            "map.json",
            """
            { "imports": { "cart": "./cart.js", "icons/": "/svg/", "icons/big/": "/large/",
                           "icons/private/": null, "../tax.js": "/tax-5f2.js" },
              "scopes": { "/old/": { "cart": "/cart-1.js" }, "/old/one.js": { "cart": "/cart-0.js" } } }
            """);

    assertThat(map.resolve(specifier, PAGE.resolve(importer)))
        .isEqualTo(expected == null ? null : PAGE.resolve(expected));
    assertThat(warnings).isEmpty();
  }

  @Test
  void invalidEntriesAreDroppedWithAWarningAtTheirLine() {
    ImportMap map =
        read(
            "map.json",
            """
            { "imports": { "": "/a.js",
                "bare": "lib/a.js",
                "number": 1,
                "folder/": "/a.js", "good": "/a.js" },
              "scopes": { "https://a:b/": {} },
              "import": {} }
            """);

    assertThat(warnings).extracting(Diagnostic::line).containsExactly(1, 2, 3, 4, 5, 6);
    assertThat(warnings.get(1).message())
        .startsWith(
            "map.json:2: the address of \"bare\" is dropped, so importing it fails: \"lib/a.js\" is not a URL");
    assertThat(map.resolve("bare", PAGE)).isNull();
    assertThat(map.resolve("good", PAGE)).hasToString("https://site.test/a.js");
  }

  @Test
  void theMapsOfAPageAreMergedAndStartFromItsBase() {
    ImportMap map =
        read(
            "index.html",
            """
            <!-- <script type="importmap">{ "imports": { "a": "/comment.js" } }</script> -->
            <template><script type="importmap">{ "imports": { "a": "/inert.js" } }</script></template>
            <base href="/assets/">
            <SCRIPT TYPE=" ImportMap ">{ "imports": { "a": "./first.js" } }</SCRIPT>
            <script type=importmap>
              { "imports": { "a": "./second.js", "b": "./b.js?x&amp;y", "c": 1 } }
            </script>
            """);

    assertThat(map.resolve("a", PAGE)).hasToString("https://site.test/assets/first.js");
    assertThat(map.resolve("b", PAGE)).hasToString("https://site.test/assets/b.js?x&amp;y");
    assertThat(warnings).extracting(Diagnostic::line).containsExactly(6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          map.json  | []                                          | map.json:1: an import map must be a JSON object
          map.json  | {"scopes": {"/": null}}                     | map.json:1: the scope "/" must be a JSON object
          map.json  | {"integrity": []}                           | map.json:1: "integrity" must be a JSON object
          page.html | Hello                                       | page.html: this page has no <script type="importmap">
          page.jsp  | <script type=importmap>{,}</script>         | page.jsp:1:25: invalid JSON
          page.html | <script type=importmap src=a.json></script> | page.html:1: a browser does not load an import map from `src`
          """)
  void whatABrowserRejectsIsAnError(String name, String text, String message) {
    assertThatThrownBy(() -> read(name, text)).hasMessageStartingWith(message);
  }

  private ImportMap read(String name, String text) {
    return ImportMapFile.read(text, name, PAGE, warnings::add);
  }
}
