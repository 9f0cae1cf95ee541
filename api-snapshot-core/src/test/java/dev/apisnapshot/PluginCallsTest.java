package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageArgument;
import dev.apisnapshot.result.DiffOutput;
import dev.apisnapshot.result.DiffResult;
import dev.apisnapshot.result.OutputFormat;
import dev.apisnapshot.result.PackagePlan;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The calls that spare a build plugin any decision of its own. */
class PluginCallsTest {
  private Project project;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project = new Project(root);
  }

  private void build(String folder, String script) {
    project.write(
        folder + "/package.json",
        "{\"name\": \"demo\", \"version\": \"1.0.0\", \"main\": \"a.js\"}");
    project.write(folder + "/a.js", script);
  }

  @Test
  void aPackageIsFoundByItsManifestOrANamedEntry() {
    project.write("pkg/a.js", "");
    assertThat(ApiSnapshots.findsPackage(project.options().build())).isFalse();
    assertThat(ApiSnapshots.findsPackage(project.options().entries(Map.of(".", "a.js")).build()))
        .isTrue();

    project.write("pkg/package.json", "broken");
    assertThat(ApiSnapshots.findsPackage(project.options().build())).isTrue();
  }

  @Test
  void aWorkspaceSplitsIntoItsPublicMembers() {
    project.write("pkg/package.json", "{\"workspaces\": [\"*\"]}");
    project.write("pkg/a/package.json", "{\"name\": \"a\"}");
    project.write("pkg/b/package.json", "{\"name\": \"b\"}");
    project.write("pkg/c/package.json", "{\"name\": \"c\", \"private\": true}");

    assertThat(ApiSnapshots.eachPackage(project.options().workspace(true).build()))
        .noneMatch(Options::workspace)
        .flatMap(Options::packages)
        .containsExactly(project.path("pkg/a"), project.path("pkg/b"));
  }

  @Test
  void theStampChangesWithABuildButNotWithACheck() {
    build("pkg", "exports.a = 1");
    PackagePlan plan = ApiSnapshots.plan(project.options().outputDir("pkg/api").build()).get(0);
    String before = plan.stamp().orElseThrow();

    assertThat(plan.check().written()).isNotEmpty();
    assertThat(plan.stamp()).contains(before);
    project.write("pkg/a.js", "exports.ab = 1");
    assertThat(plan.stamp().orElseThrow()).isNotEqualTo(before);

    Options onClassPath =
        project.options().packages(PackageArgument.parse("classpath:web")).build();
    assertThat(ApiSnapshots.plan(onClassPath).get(0).stamp()).isEmpty();
  }

  @Test
  void aDiffFailsOnlyForErrorsOrAVersionThatIsChecked() {
    build("old", "exports.a = exports.b = 1");
    build("pkg", "exports.a = 1");
    DiffResult diff = ApiSnapshots.diff("old", project.options().build());

    DiffOutput unchecked = diff.output(OutputFormat.TEXT, false);
    assertThat(unchecked.report()).startsWith("demo, from old to pkg\n");
    assertThat(unchecked.passed()).isTrue();
    DiffOutput checked = diff.output(OutputFormat.JSON, true);
    assertThat(checked.errors()).isEmpty();
    assertThat(checked.failureMessage()).contains("needs 2.0.0");
    assertThat(
            ApiSnapshots.diff("gone", project.options().build())
                .output(OutputFormat.TEXT, false)
                .passed())
        .isFalse();
  }

  @Test
  void aManifestIsWrittenInTheFormatThatItsFileNames() {
    build("pkg", "exports.a = 1");
    Options options = project.options().build();

    ApiSnapshots.writeManifest(options, Path.of("site/api.yml"));

    assertThat(project.read("site/api.yml")).contains("a: number");
    assertThatThrownBy(() -> ApiSnapshots.writeManifest(options, Path.of("api.txt")))
        .hasMessageContaining("End it in .json, .yaml or .yml.");
  }
}
