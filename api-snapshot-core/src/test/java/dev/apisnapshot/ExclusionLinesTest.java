package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.PackageResult;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExclusionLinesTest {
  private Project project;

  @BeforeEach
  void createPackage(@TempDir Path root) {
    project = new Project(root);
    project.exports(
        "{ '.': './index.js', './cli': './cli.js', './a #b': './no.js', './old': './no.js' }");
    project.write("pkg/index.js", "export const a = 1");
    project.write("pkg/cli.js", "import 'only-for-development'");
    project.write("pkg/no.js", "throw new Error('Only for servers')");
  }

  @Test
  void pastingTheLinesLeavesOutAllThatFailAndAllThatWereLeftOut() {
    project.write("api-snapshot.yaml", "exclude: ['*old']");
    String message = updateByFile().failureMessage("update");
    assertThat(message).endsWith("\n\nexclude:\n  - \"*old\"\n  - \"./a #b\"\n  - ./cli\n");

    project.write("api-snapshot.yaml", message.substring(message.lastIndexOf("exclude:")));
    assertThat(updateByFile().passed()).isTrue();
    assertThat(project.snapshots()).containsKey("index.snapshot.js");
  }

  @Test
  void anEntryThatLoadedBeforeIsNotAmongThem() {
    project.write("pkg/no.js", "export const b = 1");
    project.update();
    project.write("pkg/no.js", "throw new Error('broken')");
    assertThat(project.check().failureMessage("update")).endsWith("exclude:\n  - ./cli\n");
  }

  @Test
  void noLinesWouldLeaveAPackageWithoutEntries() {
    project.write("pkg/index.js", "throw new Error('broken')");
    assertThat(project.update().failureMessage("update"))
        .contains("broken")
        .doesNotContain("exclude:");
  }

  @Test
  void aSubpathThatLoadsInAnotherPackageIsSpared() {
    project.write(
        "two/package.json", "{ \"name\": \"two\", \"exports\": { \"./old\": \"./a.js\" } }");
    project.write("two/a.js", "exports.a = 1");
    Options options =
        project
            .options()
            .packages(project.path("pkg"), project.path("two"))
            .outputDir("out/{package}")
            .update(true)
            .build();
    PackageResult planned = ApiSnapshots.plan(options).get(0).check();
    PackageResult checked = ApiSnapshots.check(options).packages().get(0);
    assertThat(planned.failureMessage("update")).endsWith("exclude:\n  - \"./a #b\"\n  - ./cli\n");
    assertThat(checked.failureMessage("update")).endsWith("exclude:\n  - \"./a #b\"\n  - ./cli\n");
  }

  private PackageResult updateByFile() {
    List<String> exclude =
        ApiSnapshots.optionsIn(project.path(""), CommandKind.CHECK).build().exclude();
    return project.check(options -> options.update(true).exclude(exclude));
  }
}
