package dev.apisnapshot.internal.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.declarations.DeclarationExtractor;
import dev.apisnapshot.internal.declarations.DeclarationOutcome;
import dev.apisnapshot.internal.entries.EntryFinder;
import dev.apisnapshot.internal.entries.PackageEntries;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.MemoryPackage;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each NAME.txt under src/test/resources/golden is a package, and NAME.out holds its snapshots.
 * {@code -Dgolden.update=true} writes those anew.
 */
class DeclarationGoldenTest {
  private static final Path FOLDER = Path.of("src/test/resources/golden");

  static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".txt"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void printsTheStoredText(String name) throws IOException {
    Path expected = FOLDER.resolve(name.replace(".txt", ".out"));
    StringBuilder actual = new StringBuilder();
    surfaces(name, "\n")
        .forEach(
            (subpath, surface) ->
                actual.append("-- " + subpath + " --\n" + DeclarationPrinter.print(surface)));
    if (Boolean.getBoolean("golden.update")) {
      Files.writeString(expected, actual);
    }
    assertThat(actual.toString()).isEqualTo(Files.readString(expected));
  }

  @ParameterizedTest
  @MethodSource("names")
  void readsItsOwnTextBack(String name) throws IOException {
    for (DeclarationSurface surface : surfaces(name, "\r\n").values()) {
      String text = DeclarationPrinter.print(surface);
      DeclarationSurface read = DeclarationReader.read(text.replace("\n", "\r\n"), name);

      assertThat(read.sameApi(surface)).as(text).isTrue();
      assertThat(DeclarationPrinter.print(read)).isEqualTo(text);
    }
  }

  private static Map<String, DeclarationSurface> surfaces(String name, String lineEnd)
      throws IOException {
    MemoryPackage sample =
        MemoryPackage.create()
            .file("package.json", "{\"name\": \"pkg\", \"types\": \"index.d.ts\"}");
    for (String section : Files.readString(FOLDER.resolve(name)).split("(?m)^-- ", -1)) {
      String[] nameAndText = section.split(" --\n", 2);
      if (nameAndText.length == 2) {
        sample.file(nameAndText[0], nameAndText[1].replace("\n", lineEnd));
      }
    }
    InputFiles files = sample.open();
    Manifests manifests = new Manifests(files);
    Options options = Options.builder().build();
    PackageEntries entries = EntryFinder.find(files, manifests, Settings.forEntries(options));
    Map<String, DeclarationSurface> surfaces = new TreeMap<>();
    new DeclarationExtractor(files, manifests, Settings.forDeclarations(options))
        .extract(entries.name(), entries.entryPoints())
        .forEach(
            (entry, outcome) -> {
              assertThat(outcome).isInstanceOf(DeclarationOutcome.Read.class);
              surfaces.putIfAbsent(entry.subpath(), ((DeclarationOutcome.Read) outcome).surface());
            });
    assertThat(surfaces).isNotEmpty();
    return surfaces;
  }
}
