package dev.apisnapshot.internal.resolve.url;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrlTest {
  private static final Url PAGE = Url.parse("https://site.test/app/page.html?q#h");

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
          ./a.js https://site.test/app/a.js
          ../../../a.js https://site.test/a.js
          a/%2e%2E/b/. https://site.test/app/b/
          ..\\lib\\a.js https://site.test/lib/a.js
          '/a b/é%zz?x y#z`' https://site.test/a%20b/%C3%A9%zz?x%20y#z%60
          #top https://site.test/app/page.html?q#top
          https:a.js https://site.test/app/a.js
          http:cdn.test http://cdn.test/
          //CDN.te%73t:0443//a https://cdn.test//a
          //me:p@ss@bücher.test:8080 https://me:p%40ss@xn--bcher-kva.test:8080/
          //0xC0.0.513 https://192.0.2.1/
          //[2001:DB8:0:0:1:0:0.0.0.1] https://[2001:db8::1:0:0:1]/
          file://localhost/C|/../a file:///C:/a
          'data:text/javascript,a /../b' 'data:text/javascript,a /../b'
          app:/a/..//b app:/.//b
          """)
  void resolvesAsABrowserDoes(String text, String expected) {
    assertThat(PAGE.resolve(text)).hasToString(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.js",
        "https://",
        "https://a b/",
        "https://a:65536/",
        "https://a:b/",
        "https://[a]/",
        "https://1.2.3.256/",
        "https://a%2Fb/"
      })
  void refusesWhatIsNoUrl(String text) {
    assertThat(Url.parse(text)).isNull();
  }
}
