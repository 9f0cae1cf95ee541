package dev.apisnapshot.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputFilesTest {
  private final MemoryPackage pkg = MemoryPackage.create().files("b.js", "a.js", "Z.js");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkChoosesTheEncoding(String encoding) throws IOException {
    Files.write(pkg.path("a.js"), "\uFEFFcafé".getBytes(Charset.forName(encoding)));

    assertThat(pkg.open().readText(pkg.path("a.js"))).isEqualTo("café");
  }

  @Test
  void listingsAndNamesAreTheSameOnWindows() {
    MemoryPackage windows = MemoryPackage.onWindows().files("lib/b.js", "lib/a.js", "lib/Z.js");
    InputFiles files = windows.open();

    assertThat(files.list(windows.path("lib")).stream().map(files::display))
        .containsExactly("lib/Z.js", "lib/a.js", "lib/b.js");
  }

  @Test
  void aLoopOfLinksIsAMiss() {
    InputFiles files = pkg.link("one", "two").link("two", "one").open();

    assertThat(files.isFile(pkg.path("one"))).isFalse();
    assertThat(files.list(pkg.path("one"))).isEmpty();
  }

  @Test
  void aMissingFileOrFolderIsNamed() {
    assertThatThrownBy(() -> pkg.open().readText(pkg.path("lib/gone.js")))
        .hasMessageStartingWith("lib/gone.js: cannot be read: it does not exist");
    assertThatThrownBy(() -> new InputFiles(pkg.path("gone")))
        .hasMessageStartingWith("/work/pkg/gone: there is no such folder");
  }

  @Test
  void namesBeyondAsciiSurviveAnyLocale(@TempDir Path folder) throws IOException {
    Files.createFile(SlashPaths.resolve(folder, "日本 語.js"));

    assertThat(new InputFiles(folder).list(folder).stream().map(SlashPaths::name))
        .containsExactly("日本 語.js");
  }
}
