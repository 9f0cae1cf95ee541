package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fact that one version did not learn is neither compared nor lost. */
class FactsTest {
  private Project project;

  @BeforeEach
  void recordAClientComponentForLinux(@TempDir Path folder) {
    project = new Project(folder);
    project.write(
        "pkg/package.json",
        """
        { "name": "p", "type": "module", "os": "linux",
          "exports": { ".": "./index.js", "./button": { "import": "./button.js" } } }""");
    project.write("pkg/index.js", "export const a = 1");
    project.write("pkg/index.d.ts", "export const a: number");
    project.write("pkg/button.js", "'use client'; export function Button() {}");
    project.update();
  }

  private String stored() {
    return project.snapshots().get("package.snapshot.json");
  }

  @Test
  void thePackageSnapshotHoldsThem() {
    assertThat(stored())
        .contains("  \"os\": [\"linux\"],\n")
        .contains("\"./button\": { \"import\": \"module, use client\" }")
        .doesNotContain("cpu");
  }

  @Test
  void anUpdateKeepsThoseOfWhatItLeavesOut() {
    String whole = stored();

    project.check(options -> options.update(true).exclude(List.of("./button")));
    project.check(options -> options.update(true).surfaces(Set.of(Surface.TYPES)));

    assertThat(stored()).isEqualTo(whole);
  }

  @Test
  void anEntryThatDoesNotLoadLosesNone() {
    project.write("pkg/button.js", "throw new Error('broken')");

    assertThat(project.check().changes()).isEmpty();
  }

  @Test
  void aRemovedEntryIsOneChange() {
    project.write(
        "pkg/package.json",
        """
        { "name": "p", "type": "module", "os": "linux", "exports": "./index.js" }""");

    assertThat(project.check().changes()).extracting(Change::rule).containsExactly("entry-removed");
  }

  @Test
  void formatOneHasNoneToCompare() {
    String whole = stored();
    project.write(
        "out/package.snapshot.json",
        whole
            .replace("\"format\": 2", "\"format\": 1")
            .replace("  \"os\": [\"linux\"],\n", "")
            .replace(", use client", ""));

    assertThat(project.check().status()).isEqualTo(Status.MATCH);
    project.check(options -> options.update(true).guardBreaking(true));
    assertThat(stored()).isEqualTo(whole);
  }

  @Test
  void anEntryThatAnUpdateLeftInFormatOneHasNoneToCompare() {
    String whole = stored();
    project.write("out/package.snapshot.json", whole.replace(", use client", ""));
    project.write(
        "out/button.snapshot.js",
        project.snapshots().get("button.snapshot.js").replace("(format 2)", "(format 1)"));

    assertThat(project.check().status()).isEqualTo(Status.MATCH);
    project.update();
    assertThat(stored()).isEqualTo(whole);
  }

  @Test
  void whatHoldsOfEveryEntryIsSaidOnce() {
    project.exports("{ './*': './parts/*.js', './style.css': './style.css' }");
    project.write("pkg/style.css", "");
    for (String name : List.of("a", "b", "c")) {
      project.write("pkg/parts/" + name + ".js", "globalThis.beacon = function () {}; export {}");
    }
    project.update();

    assertThat(stored()).containsOnlyOnce("beacon").contains("\"*\": { \"import, require\"");
    assertThat(project.check().status()).isEqualTo(Status.MATCH);
    project.write("pkg/parts/b.js", "export {}");
    assertThat(project.check().changes())
        .singleElement()
        .satisfies(change -> assertThat(change.entry()).contains("./b"));
  }
}
