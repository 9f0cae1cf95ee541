package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What package.snapshot.json says of the names that Node.js cannot import from CommonJS. */
class HiddenNamesTest {
  private Project project;

  @BeforeEach
  void writeTheManifest(@TempDir Path folder) {
    project = new Project(folder);
    project.write("pkg/package.json", "{ \"name\": \"p\" }");
  }

  private String recorded(String script) {
    project.write("pkg/index.js", script);
    project.update();
    return project.snapshots().get("package.snapshot.json");
  }

  @Test
  void namesFoundThroughAnotherFileSayNothing() {
    project.write("pkg/lib.js", "exports.a = 1");

    assertThat(recorded("module.exports = require('./lib')"))
        .contains("{ \"import\": \"commonjs\", \"require\": \"commonjs\" }")
        .doesNotContain("notImportableByName");
  }

  @Test
  void allHiddenAreOneFlag() {
    assertThat(recorded("Object.assign(exports, { a: 1, b: 2 })"))
        .contains("{ \"import\": \"commonjs, no named imports\", \"require\": \"commonjs\" }")
        .doesNotContain("notImportableByName");
  }

  @Test
  void someHiddenAreListed() {
    assertThat(recorded("exports.a = 1; Object.assign(exports, { b: 2 })"))
        .contains("\".\": { \"import\": [\"b\"] }");
  }

  @Test
  void anIgnoredNameMayComeToBeHidden() {
    recorded("exports.a = 1; Object.assign(exports, { b: 2 })");
    project.write("pkg/index.js", "Object.assign(exports, { a: 1, b: 2 })");

    assertThat(project.check(options -> options.ignore(List.of("a"))).status())
        .isEqualTo(Status.MATCH);
    assertThat(project.check().status()).isEqualTo(Status.DRIFT);
  }
}
