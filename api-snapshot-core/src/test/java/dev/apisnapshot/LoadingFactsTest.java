package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What loading does is recorded, and never makes a package fail that loads. */
class LoadingFactsTest {
  private Project project;

  @BeforeEach
  void recordAnElementAndTwoGlobals(@TempDir Path folder) {
    project = new Project(folder);
    project.write(
        "pkg/package.json",
        """
        { "name": "p", "type": "module", "exports": { "import": "./index.js" }, "unpkg": "page" }""");
    project.write(
        "pkg/index.js",
        """
        export function track() {}
        globalThis.tracker = { track }
        globalThis.customElements?.define('x-y', class { static observedAttributes = ['b', 'a'] })
        """);
    project.write("pkg/page.js", "var Shop = { Cart: class extends React.Component {} }");
    project.update();
  }

  private String stored() {
    return project.snapshots().get("package.snapshot.json");
  }

  @Test
  void thePackageSnapshotHoldsIt() {
    assertThat(stored())
        .contains("\".\": { \"import\": { \"x-y\": \"a b\" } }")
        .contains("\".\": { \"import\": [\"tracker\"] }")
        .contains("\"unpkg\": [\"Shop\"]");
  }

  @Test
  void ignoredNamesAreNeitherComparedNorRecorded() {
    List<String> ignored = List.of("tracker", "Shop", "x-y.a");

    assertThat(project.check(options -> options.ignore(ignored)).status()).isEqualTo(Status.MATCH);
    project.delete("out/package.snapshot.json");
    project.check(options -> options.ignore(ignored).update(true));
    assertThat(stored()).contains("{ \"x-y\": \"b\" }").doesNotContain("tracker", "Shop");
  }

  @Test
  void anEntryThatThrowsOnlyOnAPageHasNoError() {
    project.write(
        "pkg/index.js",
        """
        export function track() {}
        globalThis.tracker = { track }
        if (typeof customElements !== 'undefined') throw new Error('no')
        """);

    assertThat(project.check().changes())
        .extracting(Change::rule)
        .containsExactly("element-removed");
    assertThat(project.check().status()).isEqualTo(Status.DRIFT);
  }

  @Test
  void aMissingBundleLosesItsGlobal() {
    project.delete("pkg/page.js");

    assertThat(project.check().changes())
        .extracting(Change::rule)
        .containsExactly("script-global-removed");
    assertThat(project.check().warnings().toString()).contains("names 'page', which is missing");
  }

  @Test
  void aCheckOfTheSourcesNeedsNoBundle() {
    project.delete("pkg/page.js");

    assertThat(project.check(options -> options.importMode(ImportMode.SRC)).status())
        .isEqualTo(Status.MATCH);
  }
}
