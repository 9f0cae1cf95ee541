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
    Options options =
        Options.builder()
            .cwd(module)
            .packages(Path.of("greeter"))
            .hostEnvironment(Map.of())
            .systemProperties(Map.of())
            .build();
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
}
