package dev.apisnapshot.junit5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.config.Options;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;

class ExportManifestsTest {
  @Test
  void theFirstRunWritesAndAChangeFailsWithBothTexts(@TempDir Path module) {
    Options options = optionsFor(module);
    Project.build(module.resolve("greeter"), "greet");
    ExportManifests.assertMatches(options, "exports.yaml");
    Project.build(module.resolve("greeter"), "wave");

    assertThatThrownBy(() -> ExportManifests.assertMatches(options, "exports.yaml"))
        .hasMessageContainingAll(
            "API drift in greeter", "`greet` was removed", "-Dsnapshot.update=true")
        .isInstanceOfSatisfying(
            AssertionFailedError.class,
            failure ->
                assertThat(failure.getActual().getValue()).isEqualTo(".:\n  wave: function\n"));
  }

  @Test
  void controlCharactersFromAPackageAreSpelledOut(@TempDir Path module) {
    Project.build(module.resolve("greeter"), "greet");
    Project.write(module.resolve("greeter/index.js"), "throw new Error('\\x1b[2J')");

    assertThatThrownBy(() -> ExportManifests.assertMatches(optionsFor(module), "exports.yaml"))
        .hasMessageContaining("\\u001B[2J");
  }

  private static Options optionsFor(Path module) {
    return Options.builder()
        .cwd(module)
        .packages(Path.of("greeter"))
        .hostEnvironment(Map.of())
        .systemProperties(Map.of())
        .build();
  }
}
