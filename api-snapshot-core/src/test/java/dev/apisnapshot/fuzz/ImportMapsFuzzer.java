package dev.apisnapshot.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.files.MemoryPackage;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.resolve.importmap.ImportMapResolver;
import dev.apisnapshot.internal.resolve.importmap.Served;
import dev.apisnapshot.internal.resolve.url.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a map or a page from below the input's first line, whose words are then imported. */
public final class ImportMapsFuzzer {
  private static final MemoryPackage PACKAGE =
      MemoryPackage.create().files("web/app.js", "web/lib/a.js", "web/lib/a b.js", "outside.js");
  private static final Options OPTIONS =
      Options.builder().importMap(PACKAGE.path("web/map.json")).build();

  private ImportMapsFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String[] parts = new String(input, UTF_8).split("\n", 2);
    List<String> words = List.of(parts[0].split(" ", -1));
    Url base = Url.parse(words.get(0));
    for (String word : words) {
      checkSpelling(base == null ? Url.parse(word) : base.resolve(word));
    }
    PACKAGE.file("web/map.json", parts[parts.length - 1]);
    Outcomes.resultOf(
            () ->
                ImportMapResolver.of(PACKAGE.open(), Settings.forImportMap(OPTIONS).orElseThrow()))
        .ifPresent(
            map -> {
              map.warnings().forEach(Outcomes::requireLocated);
              for (String word : words) {
                checkServed(map.resolve(word, PACKAGE.path("web/app.js"), null));
                checkServed(map.resolve(word, PACKAGE.path("web/lib/a.js"), base));
              }
            });
  }

  private static void checkSpelling(@Nullable Url url) {
    if (url != null) {
      Outcomes.require(url.equals(Url.parse(url.toString())), "it reads back as another URL", url);
    }
  }

  private static void checkServed(@Nullable Served served) {
    if (served instanceof Served.File file) {
      Outcomes.require(
          file.realPath().startsWith(PACKAGE.path("web")), "it is not on the site", file);
    }
  }
}
