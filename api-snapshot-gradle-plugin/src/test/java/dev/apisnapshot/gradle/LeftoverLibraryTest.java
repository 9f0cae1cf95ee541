package dev.apisnapshot.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeftoverLibraryTest {
  @ParameterizedTest
  @CsvSource({
    "shop.js shop.d.ts, shop.js shop.d.ts, false",
    "shop.js shop.d.ts, package.json, true",
    "shop.mjs shop.d.mts, shop.mjs, true",
    "shop.js shop.d.ts, other.js other.d.ts, true",
    "shop.d.ts shop.d.mts, shop.mjs shop.d.mts, false",
    "shop.js, shop.js, false"
  })
  void aLibraryIsLeftOverWhenNoneOfItsDeclarationsIsCopied(
      String held, String copied, boolean leftOver, @TempDir Path library) throws IOException {
    for (String name : held.split(" ", -1)) {
      Files.createFile(library.resolve(name));
    }
    List<File> sources = Stream.of(copied.split(" ")).map(File::new).toList();

    assertThat(LeftoverLibrary.among(List.of(library.toFile()), sources).isPresent())
        .isEqualTo(leftOver);
  }
}
