package dev.apisnapshot.internal.resolve.importmap;

import dev.apisnapshot.internal.resolve.url.Url;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * Finds the import map in a file, which is JSON or an HTML page. A page's {@code <base href>}
 * counts, and among its maps the first entry for a key wins.
 */
final class ImportMapFile {
  private ImportMapFile() {}

  static ImportMap read(String text, String name, Url url, Consumer<Diagnostic> warnings) {
    boolean isPage =
        name.toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")
            || text.stripLeading().startsWith("<");
    return isPage
        ? inPage(text, name, url, warnings)
        : new ImportMapParser(name, url, warnings).parse(text);
  }

  private static ImportMap inPage(
      String html, String name, Url url, Consumer<Diagnostic> warnings) {
    List<Element> elements =
        Jsoup.parse(html, Parser.htmlParser().setTrackPosition(true))
            .select("base[href], script[type]")
            .stream()
            .filter(element -> element.closest("template, noscript") == null)
            .toList();
    ImportMap merged = null;
    Url base = null;
    for (Element element : elements) {
      if (element.nameIs("base") && base == null) {
        Url declared = url.resolve(element.attr("href"));
        base = declared == null ? url : declared;
      } else if (element.nameIs("script")
          && element.attr("type").trim().equalsIgnoreCase("importmap")) {
        ImportMap map =
            new ImportMapParser(name, base == null ? url : base, warnings)
                .parse(textOf(element, name));
        merged = (merged == null ? ImportMap.EMPTY : merged).followedBy(map);
      }
    }
    if (merged == null) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              name,
              "this page has no <script type=\"importmap\">",
              "Give the `importMap` option the page or the JSON file that holds the map."));
    }
    return merged;
  }

  /** Returns the script's text, padded so that its lines and columns are the page's. */
  private static String textOf(Element script, String name) {
    int line = script.sourceRange().end().lineNumber();
    if (script.hasAttr("src")) {
      throw new ApiSnapshotException(
          Diagnostic.at(
              name,
              line,
              0,
              "a browser does not load an import map from `src`",
              "Put the map into the page, or give the `importMap` option that file."));
    }
    int column = script.sourceRange().end().columnNumber();
    return "\n".repeat(Math.max(0, line - 1)) + " ".repeat(Math.max(0, column - 1)) + script.data();
  }
}
