package dev.apisnapshot.internal.commands.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.FailOn;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.DiffOutput;
import dev.apisnapshot.result.OutputFormat;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LastReleaseTest {
  private static final DiffOptions LAST = DiffOptions.from("last-release").withFailOn(FailOn.ANY);

  @TempDir Path root;
  private DiffProject project;
  private Options options;

  @BeforeEach
  void build() throws Exception {
    project = DiffProject.in(root);
    options = project.files().options().build();
    project.build("pkg", "@acme/web", "3.0.0", "A");
  }

  @ParameterizedTest
  @CsvSource({
    "v1.9.0 v1.10.0 1.2.0 nightly v2, v1.10.0",
    "v2.0.0-rc9 v2.0.0-rc10 v1.0.0, v2.0.0-rc9",
    "v2.0.0-rc.1 v2.0.0 v2.0 v2.1.0-SNAPSHOT, v2.0.0",
    "@acme/web@1.1.0 @other/web@2.0.0 cli@2.0.0, @acme/web@1.1.0",
    "web-1.0 acme-web-v1.1.0 web-tools-2.0, acme-web-v1.1.0",
    "web-1.0 v1.1.0, v1.1.0",
    "web@1.0.0 v7.0.0, web@1.0.0",
    "shop-parent-1.0 shop-parent-1.1, shop-parent-1.1",
  })
  void takesTheHighestTagOfThePackage(String tags, String last) throws Exception {
    project.release(options, tags.split(" ", -1));

    assertThat(output(LAST).report()).startsWith("@acme/web, from " + last + " to pkg\n");
  }

  @Test
  void tagsOfSeveralUnknownNamesAreAnErrorUnlessOneIsTheProjects() throws Exception {
    project.release(options, "client-1.0", "server-2.0");

    assertThat(output(LAST).errors()).contains("`client` or `server`");
    assertThat(output(LAST.withProjectName("client")).report()).contains("from client-1.0 ");
  }

  @Test
  void warnsOfAHigherTagThatMayBeThePackages() throws Exception {
    project.release(options, "v1.0.0", "client-2.0", "server-9.0");

    assertThat(output(LAST).report()).contains("from v1.0.0 ", "The tag `client-2.0` is higher");
  }

  @Test
  void aTagOnAnotherBranchCountsUnlessItIsAboveTheVersionBeingBuilt() throws Exception {
    project.release(options, "v1.0.0");
    project.release(options, "v2.0.0");
    assertThat(output(LAST.withToVersion("1.0.1")).report()).contains("from v2.0.0 ");

    project.repository().git("checkout", "-qb", "maintenance", "v1.0.0");

    assertThat(output(LAST.withToVersion("1.0.1")).report()).contains("from v1.0.0 ");
    assertThat(output(LAST.withToVersion("2.1-SNAPSHOT")).report()).contains("from v2.0.0 ");
  }

  @Test
  void aPackageThatWasNeverReleasedIsSaidToBeSoAndPasses() throws Exception {
    project.release(options);

    assertThat(output(LAST).passed()).isTrue();
    assertThat(output(LAST).report())
        .contains("There is no earlier release to compare with: git has no version tag");
    assertThat(
            ApiSnapshots.diffAll(DiffOptions.withoutEarlierRelease("none is deployed"), options)
                .packages()
                .get(0)
                .noEarlierRelease())
        .contains("none is deployed");

    project.files().delete("pkg");
    assertThat(output(LAST).errors()).contains("pkg");
  }

  @ParameterizedTest
  @CsvSource({"r5.10.0", "v1.2.3.4", "2024.01.05", "REL_1_2", "web1.2.0", "v7"})
  void aReleaseWhoseTagCannotBeReadDoesNotPassAsNone(String tag) throws Exception {
    project.release(options, tag, "nightly");

    assertThat(output(LAST).errors()).contains("the tag `" + tag + "` may be that of a release");
  }

  @Test
  void aCloneThatMayLackTagsDoesNotPassAsNeverReleased() throws Exception {
    project.release(options, "v1.0.0");
    project.release(options, "deployed");

    assertThat(inClone("shallow", "--depth=1").errors()).contains("this clone is shallow");
    assertThat(inClone("bare", "--no-tags").errors()).contains("this clone has no tags at all");
    assertThat(inClone("whole", "--tags").report())
        .contains("from v1.0.0 ")
        .doesNotContain("warning");

    project.release(options, "v1.1.0");
    assertThat(inClone("tip", "--depth=1").report())
        .contains("from v1.1.0 ", "warning: This clone is shallow");
  }

  @Test
  void aReleaseWithoutSnapshotsIsAnError() throws Exception {
    project.repository().release("v1.0.0");
    project.release(options);

    assertThat(output(LAST).errors()).startsWith("v1.0.0: there are no snapshots");
  }

  @Test
  void aModuleThatCameAfterTheLastTagHasNoRelease() throws Exception {
    project.release(options, "v1.0.0");
    project.build("module/pkg", "later", "1.1.0", "A");
    options =
        options.toBuilder()
            .cwd(root.resolve("module"))
            .packages(root.resolve("module/pkg"))
            .build();

    assertThat(output(LAST).passed()).isTrue();
    assertThat(output(LAST).report()).contains("`later` was added after v1.0.0");
  }

  @Test
  void aRefOfThatNameWins() throws Exception {
    project.release(options, "v1.0.0", "last-release");

    assertThat(output(LAST).report()).contains("from last-release ");
  }

  private DiffOutput inClone(String folder, String flag) throws Exception {
    project.repository().git("clone", "-q", flag, root.toUri().toString(), ".git/" + folder);
    Path clone = root.resolve(".git").resolve(folder);
    Options there = options.toBuilder().cwd(clone).packages(clone.resolve("pkg")).build();
    return ApiSnapshots.diffAll(LAST, there).output(OutputFormat.TEXT, true);
  }

  private DiffOutput output(DiffOptions sides) {
    return ApiSnapshots.diffAll(sides, options).output(OutputFormat.TEXT, true);
  }
}
