package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.PackageResult;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExclusionLinesTest {
  private Project project;

  @BeforeEach
  void createPackage(@TempDir Path root) {
    project = new Project(root);
    project.exports(
        "{ '.': './index.js', './cli': './cli.js', './a #b': './no.js', './old': './no.js' }");
    project.write("pkg/index.js", "export const a = 1");
    project.write("pkg/cli.js", "process.exit(1)");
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          import 'not-installed'                                       | Install 'not-installed'
          await new Promise(() => {})                                  | Move the await into a function
          import { execSync } from 'child_process'; execSync('ls')     | The sandbox in which packages are loaded lacks this
          import './a.wasm'                                            | `external`
          export * from 'driver'                                       | Install it
          import { n } from 'driver'; if (n !== 2) throw Error('old')  | Install 'driver'
          """)
  void aFailureWithABetterRemedyIsNotAmongThem(String source, String remedy) {
    project.edit(
        "pkg/package.json",
        text ->
            text.replaceFirst(
                "\\{", "{ \"peerDependenciesMeta\": { \"driver\": { \"optional\": true } },"));
    project.write("pkg/a.wasm", "");
    project.write("pkg/cli.js", source);

    assertThat(project.update().failureMessage("update"))
        .contains(remedy, "cannot tell whether these entries load in Node.js")
        .endsWith("exclude:\n  - \"./a #b\"\n  - ./old\n");
  }

  @Test
  void aTimeOutGetsNoLines() {
    project.exports("{ '.': './index.js', './slow': './slow.js' }");
    project.write("pkg/slow.js", "for (;;);");

    PackageResult result =
        project.check(options -> options.update(true).timeout(Duration.ofSeconds(2)));

    assertThat(result.failureMessage("update"))
        .contains("raise the `timeout` option. As a last resort")
        .doesNotContain("exclude:");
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
