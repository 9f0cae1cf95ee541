package dev.apisnapshot.internal.commands.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.FailOn;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.DiffOutput;
import dev.apisnapshot.result.OutputFormat;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceDiffTest {
  private static final List<String> CHANGES =
      List.of(
          "@acme/a [export-removed]",
          "b [export-added]",
          "fresh [package-added]",
          "gone [package-removed]");

  @TempDir Path root;
  private DiffProject project;
  private Options options;

  @BeforeEach
  void build() throws Exception {
    project = DiffProject.in(root);
    options = project.files().options().packages(root).workspace(true).build();
    buildOld(".");
  }

  private void buildOld(String folder) {
    project.files().write(folder + "/package.json", "{ \"workspaces\": [\"packages/*\"] }");
    project
        .files()
        .write(folder + "/packages/site/package.json", "{ \"name\": \"site\", \"private\": true }");
    project.build(folder + "/packages/a", "@acme/a", "1.0.0", "A", "B");
    project.build(folder + "/packages/b", "b", "2.0.0", "A");
    project.build(folder + "/packages/gone", "gone", "1.0.0", "A");
  }

  private void change() {
    project.build("packages/a", "@acme/a", "1.1.0", "A");
    project.files().delete("packages/b");
    project.build("packages/b-moved", "b", "2.1.0", "A", "B");
    project.build("packages/fresh", "fresh", "0.1.0", "A");
    project.files().delete("packages/gone");
  }

  @Test
  void pairsMembersByNameWhateverTheSides() throws Exception {
    project.release(options, "v9.0.0");
    buildOld("checkout");
    change();

    for (String side : List.of("v9.0.0", "v9.0.0:out", "last-release", "out", "checkout")) {
      assertThat(changesOf(DiffOptions.from(side))).as(side).isEqualTo(CHANGES);
    }
    assertThat(changesOf(DiffOptions.from("v9.0.0").withTo("."))).isEqualTo(CHANGES);

    project.release(options, "v9.1.0");
    project.files().delete("packages/fresh");
    assertThat(changesOf(DiffOptions.from("v9.0.0").withTo("v9.1.0")))
        .containsExactlyInAnyOrderElementsOf(CHANGES);
  }

  @Test
  void oneReportShowsEveryMember() {
    buildOld("checkout");
    change();
    options = options.toBuilder().set("report", "diff.html").build();

    assertThat(changesOf(DiffOptions.from("checkout"))).isEqualTo(CHANGES);
    assertThat(project.files().read("diff.html"))
        .contains("\"name\":\"@acme/a\"", "\"name\":\"fresh\"", "\"rule\":\"package-removed\"")
        .contains("\"place\":{\"file\":\"index.snapshot.");
  }

  @Test
  void checksEachMembersOwnVersion() throws Exception {
    project.release(options, "v9.0.0");
    change();

    DiffOutput output = output(DiffOptions.from("v9.0.0"));
    assertThat(output.report())
        .contains("b, from v9.0.0 to packages/b-moved", "from 2.0.0 to 2.1.0, which is enough");
    assertThat(output.failureMessage())
        .doesNotContain("b: ", "fresh: ")
        .startsWith(
            "@acme/a: The version goes from 1.0.0 to 1.1.0, but a major change needs 2.0.0 or higher.");

    project.build("packages/a", "@acme/a", "1.0.0", "A", "B");
    project.build("packages/gone", "gone", "1.0.0", "A");
    assertThat(output(DiffOptions.from("v9.0.0")).passed()).isTrue();
  }

  @Test
  void aRemovedMemberFailsTheVersionCheckUntilItIsAccepted() throws Exception {
    project.release(options, "v9.0.0");
    project.files().delete("packages/gone");
    DiffOptions sides = DiffOptions.from("last-release");

    assertThat(output(sides).passed()).isFalse();
    assertThat(output(sides).failureMessage()).startsWith("gone: The package was removed");
    assertThat(ApiSnapshots.diffAll(sides, options).output(OutputFormat.TEXT, false).passed())
        .isTrue();
    assertThat(
            ApiSnapshots.diffAll(sides.withFailOn(FailOn.MAJOR), options)
                .output(OutputFormat.TEXT, false)
                .failureMessage())
        .startsWith("gone: ");

    options = options.toBuilder().accept("It is part of b now.").build();
    assertThat(output(sides).passed()).isTrue();
    assertThat(project.files().read("api-snapshot.yaml")).contains("rule: package-removed");
  }

  @Test
  void eachMemberHasItsOwnLastRelease() throws Exception {
    project.release(options, "@acme/a@1.0.0", "b-v2.0.0", "gone@1.0.0");
    change();

    assertThat(output(DiffOptions.from("last-release")).report())
        .contains(
            "@acme/a, from @acme/a@1.0.0 ",
            "b, from b-v2.0.0 ",
            "git has no version tag of `fresh`",
            "the package `gone` was removed");
    assertThat(changesOf(DiffOptions.from("last-release").withTo("packages/fresh")))
        .containsExactly("fresh []");
    assertThat(changesOf(DiffOptions.from("last-release").withTo("packages/a")))
        .containsExactly(CHANGES.get(0));
  }

  @Test
  void aMemberThatHadNoSnapshotsIsAnErrorAndNotNew() throws Exception {
    ApiSnapshots.check(options);
    project.files().delete("out/b");
    project.repository().release("v9.0.0");
    change();

    assertThat(output(DiffOptions.from("v9.0.0")).errors())
        .startsWith("v9.0.0: there are no snapshots in out/b");
    assertThat(output(DiffOptions.from("v9.0.0")).report()).contains("B was removed");
  }

  @Test
  void aMemberThatCannotBeReadIsNeitherAddedNorRemoved() throws Exception {
    project.release(options, "v9.0.0");
    project.files().write("packages/a/package.json", "{");

    assertThat(output(DiffOptions.from("v9.0.0")).errors()).contains("packages/a/package.json");
    assertThat(output(DiffOptions.from("v9.0.0")).report()).isEmpty();
  }

  @Test
  void comparesAListOfGeneratedPackagesToo() throws Exception {
    project.files().write(".gitignore", "packages");
    project.release(listing("a", "b", "gone"), "v9.0.0");
    change();
    options = listing("a", "b-moved", "fresh");

    assertThat(changesOf(DiffOptions.from("last-release"))).isEqualTo(CHANGES.subList(0, 3));

    project.files().delete("out/gone");
    assertThat(changesOf(DiffOptions.from("last-release"))).isEqualTo(CHANGES);
    assertThat(output(DiffOptions.from("packages/a")).errors())
        .contains("this is one package, and the options name several");
  }

  private Options listing(String... folders) {
    return options.toBuilder()
        .workspace(false)
        .packages(List.of(folders).stream().map(root.resolve("packages")::resolve).toList())
        .build();
  }

  private List<String> changesOf(DiffOptions sides) {
    return ApiSnapshots.diffAll(sides, options).packages().stream()
        .map(
            one ->
                one.name()
                    + " "
                    + (one.errors().isEmpty()
                        ? one.changes().stream().map(Change::rule).toList()
                        : one.errors()))
        .toList();
  }

  private DiffOutput output(DiffOptions sides) {
    return ApiSnapshots.diffAll(sides, options).output(OutputFormat.TEXT, true);
  }
}
