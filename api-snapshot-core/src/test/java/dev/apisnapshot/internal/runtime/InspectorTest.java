package dev.apisnapshot.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.snapshot.RuntimePrinter;
import dev.apisnapshot.internal.snapshot.RuntimeReader;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.result.ApiSnapshotException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the examples in {@code runtime-snapshots.txt}: a name with options, one or more modules that
 * no consumer can tell apart, and the snapshot that each of them has.
 */
class InspectorTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> examples() throws IOException {
    String text = Files.readString(Path.of("src/test/resources/runtime-snapshots.txt"));
    return Stream.of(text.split("(?m)^=== ", -1)).skip(1).map(this::example);
  }

  private DynamicTest example(String text) {
    String[] titleAndRest = text.split("\n", 2);
    List<String> title = List.of(titleAndRest[0].split(" \\| ", -1));
    String[] modulesAndSnapshot = titleAndRest[1].split("-- snapshot --\n", 2);
    Options.Builder options = Options.builder();
    for (String option : title.subList(1, title.size())) {
      String[] nameAndValue = option.split("=", 2);
      options.set(nameAndValue[0], nameAndValue[1]);
    }
    return DynamicTest.dynamicTest(
        title.get(0),
        () -> {
          for (String module : modulesAndSnapshot[0].split("-- or --\n", -1)) {
            RuntimeSurface surface = inspect(module, options.build());
            String snapshot = RuntimePrinter.print(surface);

            assertThat(withoutRegions(snapshot)).isEqualTo(modulesAndSnapshot[1].strip());
            assertThat(RuntimeReader.read(snapshot, "index.snapshot.js")).isEqualTo(surface);
          }
        });
  }

  private static String withoutRegions(String snapshot) {
    return snapshot.replaceAll("(?m)^(// #.*)?\n", "").strip();
  }

  @Test
  void tooManyObjectsAreAnErrorAndNoShortSnapshot() {
    String module =
        """
        const fill = value => ({ ...Array(450).fill(value) })
        exports.table = fill(fill({}))
        """;
    Options deep = Options.builder().set("memberDepth", "3").build();

    assertThatThrownBy(() -> inspect(module, deep))
        .isInstanceOf(ApiSnapshotException.class)
        .hasMessageContaining("Lower the option memberDepth.");
  }

  private RuntimeSurface inspect(String module, Options options) throws IOException {
    Path root = Files.createTempDirectory(folder, "package").toRealPath();
    Files.writeString(root.resolve("package.json"), "{}");
    Path script = Files.writeString(root.resolve("index.js"), module);
    InputFiles files = new InputFiles(root);
    try (RuntimeExtractor extractor =
        new RuntimeExtractor(files, new Manifests(files), Settings.forRuntime(options))) {
      EntryPoint entry = new EntryPoint(".", Loader.IMPORT, script, null, false);
      return ((RuntimeOutcome.Loaded) extractor.extract(entry)).surface();
    }
  }
}
