package dev.apisnapshot.internal.commands.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.FailOn;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.DiffOutput;
import dev.apisnapshot.result.DiffResult;
import dev.apisnapshot.result.OutputFormat;
import dev.apisnapshot.result.VersionCheck;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The package is generated, so git has its snapshots and not its package.json. */
class SideVersionsTest {
  private static final DiffOptions FROM_TAG = DiffOptions.from("v1.0.0");

  private DiffProject project;
  private Options options;

  @BeforeEach
  void release(@TempDir Path root) throws Exception {
    project = DiffProject.in(root);
    options = project.files().options().build();
    project.files().write(".gitignore", "pkg");
    project.build("pkg", "demo", "1.0.0", "A");
    project.release(options, "v1.0.0");
    project.build("pkg", "demo", "1.1.0", "A", "B");
  }

  @Test
  void aTagGivesItsVersionAndABranchDoesNot() throws Exception {
    project.repository().git("branch", "release/1.0");

    assertThat(stepOf(FROM_TAG)).isEqualTo("1.0.0 1.1.0");
    assertThat(stepOf(DiffOptions.from("git:refs/tags/v1.0.0"))).isEqualTo("1.0.0 1.1.0");
    assertThatThrownBy(() -> stepOf(DiffOptions.from("release/1.0")))
        .hasMessageContainingAll("this is not a version tag", "--from-version");
  }

  @Test
  void whatIsGivenWinsAndTheProjectComesLast() {
    assertThat(stepOf(FROM_TAG.withFromVersion("3.0").withToVersion("3.1"))).isEqualTo("3.0 3.1");
    assertThat(stepOf(FROM_TAG.withFromProjectVersion("3.0").withToProjectVersion("3.1")))
        .isEqualTo("1.0.0 1.1.0");
    assertThat(stepOf(DiffOptions.from("out").withFromProjectVersion("0.9")))
        .isEqualTo("0.9 1.1.0");
    assertThatThrownBy(() -> stepOf(FROM_TAG.withToVersion("next")))
        .hasMessageStartingWith("toVersion (--to-version): `next` is not a semantic version");
  }

  @Test
  void aPlaceholderIsNoVersion() {
    for (String placeholder : List.of("0.0.0-unspecified", "${project.version}", "0.0.0")) {
      project.build("pkg", "demo", placeholder, "A");
      assertThat(stepOf(FROM_TAG.withToProjectVersion("1.1-SNAPSHOT")))
          .isEqualTo("1.0.0 1.1-SNAPSHOT");
    }
    assertThat(stepOf(FROM_TAG)).isEqualTo("1.0.0 0.0.0");

    project.build("pkg", "demo", "0.0.0-unspecified", "A");
    assertThatThrownBy(() -> stepOf(FROM_TAG.withToProjectVersion("unspecified")))
        .hasMessageContainingAll("`0.0.0-unspecified` is a placeholder", "--to-version");
  }

  @Test
  void aBuildWithoutAPackageJsonTakesTheProjectsVersion() throws Exception {
    project.files().delete("out");
    project.files().replacePackage(Map.of("main.mjs", "export const a = 1"));
    options = options.toBuilder().entries(Map.of(".", "main.mjs")).build();
    project.release(options, "v2.0");

    assertThat(stepOf(DiffOptions.from("last-release").withToProjectVersion("2.1")))
        .isEqualTo("2.0 2.1");
    assertThatThrownBy(() -> stepOf(DiffOptions.from("v2.0")))
        .hasMessageContainingAll("there is no package.json", "--to-version");
  }

  @Test
  void aRefMayHoldColons() throws Exception {
    project.repository().commit("fix: the name");
    project.release(options);
    project.repository().commit("fix typos");

    for (String ref : List.of(":/fix: the", "HEAD^{/fix: the}", "HEAD@{2001-01-01 10:00}")) {
      for (String side : List.of(ref, "git:" + ref, ref + ":out")) {
        assertThat(diff(DiffOptions.from(side)).bump()).as(side).isEqualTo(Bump.MINOR);
      }
    }
    assertThat(diff(DiffOptions.from("HEAD^{/no: such}:out")).errors().get(0).message())
        .contains("git knows no ref `HEAD^{/no: such}`");
  }

  @Test
  void onlyItsOwnFailOnFailsADiff() {
    options = options.toBuilder().failOn(FailOn.ANY).build();

    assertThat(output(FROM_TAG).passed()).isTrue();
    assertThat(output(FROM_TAG.withFailOn(FailOn.MAJOR)).passed()).isTrue();
    assertThat(output(FROM_TAG.withFailOn(FailOn.ANY)).passed()).isFalse();
    DiffOutput refused = output(FROM_TAG.withFailOn(FailOn.MINOR));
    assertThat(refused.failureMessage())
        .contains("fail on a minor change")
        .doesNotContain("version");
    assertThat(refused.report()).contains("\"passed\": false");
    assertThat(refused.errors()).isEmpty();

    project.build("pkg", "demo", "1.0.0", "A");
    assertThat(output(FROM_TAG.withFailOn(FailOn.ANY)).passed()).isTrue();
  }

  @Test
  void theJsonWarnsOfWhatTheOptionsLeaveOut() throws Exception {
    project
        .files()
        .write(
            "pkg/package.json",
            """
        { "name": "demo", "exports": { ".": { "types": "./index.d.ts" }, "./more": { "types": "./index.d.ts" } } }
        """);
    project.release(options, "v1.1.0");
    options = options.toBuilder().exclude(List.of("./more")).build();

    assertThat(output(DiffOptions.from("v1.1.0")).report())
        .containsPattern("\"warnings\": \\[\\s+\\{[^}]+more");
  }

  private DiffOutput output(DiffOptions sides) {
    return ApiSnapshots.diffAll(sides, options).output(OutputFormat.JSON, true);
  }

  private DiffResult diff(DiffOptions sides) {
    return ApiSnapshots.diffAll(sides, options).packages().get(0);
  }

  private String stepOf(DiffOptions sides) {
    VersionCheck step = diff(sides).checkVersion();
    return step.from() + " " + step.to();
  }
}
