package dev.apisnapshot.junit5;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.FailOn;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuardsTest {
  @TempDir Path root;
  private Project project;

  @ApiSnapshot(value = "greeter", guardBreaking = true, failOn = FailOn.MAJOR)
  static class Guarded {}

  @BeforeEach
  void recordAPackage() {
    project = new Project(root);
    Project.build(project.path("greeter"), "greet");
    project.run(Guarded.class);
  }

  @Test
  void onlyABreakFails() {
    Project.write(
        project.path("greeter/package.json"),
        """
        { "name": "greeter", "type": "module", "exports": { "import": "./index.js" }, "bin": "index.js" }
        """);
    assertThat(project.run(Guarded.class).outcomes())
        .hasSize(3)
        .allMatch(line -> line.endsWith("SUCCESSFUL"));

    Project.build(project.path("greeter"), "wave");
    assertThat(project.run(Guarded.class).failures()).hasSize(2);
  }

  @Test
  void anUpdateAcceptsABreakOnlyWhenAllowed() {
    Project.build(project.path("greeter"), "wave");
    project.with("snapshot.update", "true");

    assertThat(project.run(Guarded.class).failures().get(0))
        .hasMessageContaining("guardBreaking refused");
    assertThat(project.with("snapshot.allowBreaking", "true").run(Guarded.class).failures())
        .isEmpty();
  }

  @Test
  void aLongFailureIsWholeInTarget() {
    Project.build(
        project.path("greeter"),
        IntStream.range(0, 300).mapToObj(n -> "f" + n).toArray(String[]::new));

    assertThat(project.run(Guarded.class).failures().get(0))
        .hasMessageContaining("Full report: " + project.path("target/api-snapshot"));
  }
}
