package dev.apisnapshot.internal.snapshot;

import static dev.apisnapshot.config.Surface.RUNTIME;
import static dev.apisnapshot.config.Surface.TYPES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.packages.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnapshotNamesTest {
  private static final Options OPTIONS = Options.builder().build();

  @ParameterizedTest
  @CsvSource({
    "., index",
    "./locale/en-US, locale/en-US",
    "./addDays, addDays",
    "./plugin/utc.js, plugin/utc.js",
    "./index, index+0",
    "./Index, Index+1",
    "./a/index, a/index",
    "./package, package+0",
    "./con, %63on",
    "./NUL.x/com1, %4EUL.x/%63om1",
    "./a@require, a%40require",
    "./../up, %2E%2E/up",
    "./.git/node_modules/x, %2Egit/%6Eode_modules/x",
    "./c:\\x, c%3A%5Cx",
    "./é, %u00E9",
    "./a.snapshot.js/b, a%2Esnapshot%2Ejs/b",
  })
  void spellsASubpath(String subpath, String stem) {
    assertThat(names(List.of(), subpath).of(subpath, RUNTIME)).isEqualTo(stem + ".snapshot.js");
  }

  @Test
  void namesALoaderThatDiffers() {
    assertThat(names(List.of(), ".").of(".", TYPES, "require"))
        .isEqualTo("index@require.snapshot.d.ts");
  }

  @Test
  void marksOneOfTwoSpellings() {
    SnapshotNames names = names(List.of(), "./Map", "./map", "./UI/a", "./ui/b");

    assertThat(List.of("./Map", "./map", "./UI/a", "./ui/b"))
        .map(subpath -> names.of(subpath, RUNTIME))
        .containsExactly(
            "Map+1.snapshot.js", "map.snapshot.js", "UI+3/a.snapshot.js", "ui/b.snapshot.js");
  }

  @Test
  void addingOrRemovingAnEntryRenamesNothing() {
    SnapshotNames added = names(List.of("Map.snapshot.js"), "./Map", "./map");
    SnapshotNames removed = names(List.of("Map+1.snapshot.js"), "./Map");

    assertThat(added.of("./Map", TYPES)).isEqualTo("Map.snapshot.d.ts");
    assertThat(added.of("./map", TYPES)).isEqualTo("map+0.snapshot.d.ts");
    assertThat(removed.of("./Map", TYPES)).isEqualTo("Map+1.snapshot.d.ts");
  }

  @ParameterizedTest
  @CsvSource({
    "greeter, greeter",
    "@acme/ui, @acme/ui",
    "../../etc, %2E.%2F..%2Fetc",
    "@a/../b, @a/%2E.%2Fb",
    "/root, %2Froot"
  })
  void aPackageNameStaysInItsFolder(String name, String folder) {
    assertThat(SnapshotNames.folderOf(name)).isEqualTo(folder);
  }

  @Property(tries = 300)
  void noTwoSubpathsShareAFileOnAnySystem(@ForAll("awkwardSubpaths") Set<String> subpaths) {
    SnapshotNames names = new SnapshotNames(Settings.forSnapshots(OPTIONS), subpaths, List.of());
    List<String> files = new ArrayList<>(List.of(PackageSnapshot.FILE_NAME));
    for (String subpath : subpaths) {
      files.add(names.of(subpath, RUNTIME).toLowerCase(Locale.ROOT));
      files.add(names.of(subpath, RUNTIME, "require").toLowerCase(Locale.ROOT));
    }

    assertThat(files).doesNotHaveDuplicates();
    for (String file : files) {
      assertThat(files).noneMatch(other -> other.startsWith(file + "/"));
      assertThat(file.split("/", -1))
          .allMatch(segment -> segment.matches("(?!\\.|con(\\.|$))[\\w.%+=@-]{1,160}(?<!\\.)"));
    }
  }

  @Provide
  Arbitrary<Set<String>> awkwardSubpaths() {
    String pieces =
        "a A / . .. index package con @require .snapshot.js .snapshot.json +0 +1 %41 \u00E9 e\u0301 "
            + "x".repeat(90);
    return Arbitraries.of(pieces.split(" ", -1))
        .list()
        .ofMaxSize(4)
        .map(parts -> parts.isEmpty() ? "." : "./" + String.join("", parts))
        .set()
        .ofMaxSize(40);
  }

  private static SnapshotNames names(List<String> stored, String... subpaths) {
    return new SnapshotNames(Settings.forSnapshots(OPTIONS), List.of(subpaths), stored);
  }
}
