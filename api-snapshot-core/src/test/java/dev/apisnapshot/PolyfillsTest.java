package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A browser build that counts on a bundler for Node's globals is recorded, and so is that need. */
class PolyfillsTest {
  private static final String PLAIN = "export function encode(text) {}\n";
  private static final String WITH_BUFFER = PLAIN + "Buffer.alloc(0)";

  private Project project;

  @BeforeEach
  void writeAPackageWithABrowserBuild(@TempDir Path folder) {
    project = new Project(folder);
    project.exports(
        "{ '.': { 'browser': './page.js', 'default': './index.js' }, './disk': './disk.js' }");
    project.write("pkg/index.js", PLAIN);
    project.write("pkg/page.js", PLAIN);
    project.write("pkg/disk.js", WITH_BUFFER);
  }

  @Test
  void theBuildIsRecordedWithItsNeed() {
    project.write("pkg/page.js", WITH_BUFFER + "; setImmediate(encode)");
    project.update();

    assertThat(project.check().status()).isEqualTo(Status.MATCH);
    assertThat(project.read("out/index.snapshot.js"))
        .contains("Loaded by: import, require, browser");
    assertThat(project.read("out/package.snapshot.json"))
        .containsOnlyOnce("\"browser\": \"module, needs polyfills\"");
  }

  @Test
  void aSubpathWithNoBrowserBuildStaysForNodeAlone() {
    project.update();

    assertThat(project.read("out/disk.snapshot.js")).contains("Loaded by: import, require\n");
    assertThat(project.read("out/package.snapshot.json")).doesNotContain("polyfills");
  }

  @Test
  void aBuildThatFailsEvenSoIsAnError() {
    project.update();
    project.write("pkg/page.js", WITH_BUFFER + "; misspelt()");

    assertThat(project.check().status()).isEqualTo(Status.ERROR);
  }

  @Test
  void besideFormatOneANewNeedIsAnError() {
    project.update();
    project.edit("out/index.snapshot.js", text -> text.replace("(format 2)", "(format 1)"));
    assertThat(project.check().status()).isEqualTo(Status.MATCH);

    project.write("pkg/page.js", WITH_BUFFER);

    assertThat(project.check().status()).isEqualTo(Status.ERROR);
  }

  @Test
  void besideFormatOneTheCacheDoesNotHideThatError() {
    project.write("pkg/page.js", WITH_BUFFER);
    Map<String, String> cached = Map.of("API_SNAPSHOT_CACHE", "cache");
    project.check(it -> it.hostEnvironment(cached));
    project.markAsFormatOne();

    assertThat(project.check(it -> it.hostEnvironment(cached)).status()).isEqualTo(Status.ERROR);
  }
}
