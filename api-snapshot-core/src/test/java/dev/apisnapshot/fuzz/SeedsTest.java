package dev.apisnapshot.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the targets working in builds that do not fuzz. */
class SeedsTest {
  private static final Map<String, Consumer<byte[]>> TARGETS =
      Map.of(
          "Declarations", DeclarationsFuzzer::fuzzerTestOneInput,
          "Snapshots", SnapshotsFuzzer::fuzzerTestOneInput,
          "Exports", ExportsFuzzer::fuzzerTestOneInput,
          "ImportMaps", ImportMapsFuzzer::fuzzerTestOneInput,
          "Ranges", RangesFuzzer::fuzzerTestOneInput);

  static List<String> targets() {
    return TARGETS.keySet().stream().sorted().toList();
  }

  @ParameterizedTest
  @MethodSource("targets")
  void noSeedIsAFinding(String target) throws IOException {
    List<String> seeds = new Seeds(Path.of("src/test/resources")).of(target);

    assertThat(seeds).hasSizeGreaterThan(1);
    for (String seed : seeds) {
      assertThatCode(() -> TARGETS.get(target).accept(seed.getBytes(UTF_8)))
          .as(seed)
          .doesNotThrowAnyException();
    }
  }
}
