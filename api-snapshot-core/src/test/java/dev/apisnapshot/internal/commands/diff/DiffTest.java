package dev.apisnapshot.internal.commands.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.Archives;
import dev.apisnapshot.Project;
import dev.apisnapshot.Repository;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.files.Git;
import dev.apisnapshot.internal.files.GitRef;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.DiffResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffTest {
  @TempDir Path root;
  private Project project;

  @BeforeEach
  void createProject() {
    project = new Project(root);
  }

  @Test
  void comparesTwoFoldersAndWritesNothing() {
    build("old", "1.0.0", "./a", "./b");
    build("new", "1.1.0", "./a", "./c");

    DiffResult diff = diff("old", "new");

    assertThat(diff.text())
        .isEqualTo(
            """
            demo, from old to new
            2 changes: 1 major, 1 minor
            Breaks callers:
              major: the entry `./b` was removed
            Compatible:
              minor: the entry `./c` was added
            Bump: major.
            """);
    assertThat(diff.checkVersion().message())
        .isEqualTo(
            "The version goes from 1.0.0 to 1.1.0, but a major change needs 2.0.0 or higher.");
    assertThat(root.toFile().list()).containsExactlyInAnyOrder("old", "new");
  }

  @Test
  void refusesANewSideThatIsOlderThanItsSources() throws Exception {
    build("old", "1.0.0", ".");
    build("new", "1.0.1", ".");
    project.write("new/src/index.ts", "export {}");
    Path source = project.path("new/src/index.ts");
    Options options = project.options().sources(List.of("src")).build();

    Files.setLastModifiedTime(source, FileTime.fromMillis(0));
    assertThat(ApiSnapshots.diff("old", "new", options).errors()).isEmpty();

    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
    assertThat(ApiSnapshots.diff("old", "new", options).errors())
        .singleElement()
        .satisfies(error -> assertThat(error.message()).contains("src/index.ts", "is newer"));
  }

  @Test
  void asksForAMemberWhereARefStandsForAWholeWorkspace() throws Exception {
    project.write("package.json", "{ \"workspaces\": [\"pkg\"] }");
    build("pkg", "1.0.0", ".");
    new Repository(root).release("v1");
    Options options = Options.builder().cwd(root).workspace(true).build();

    assertThat(ApiSnapshots.diff("v1", ".", options).errors())
        .singleElement()
        .satisfies(error -> assertThat(error.remedy()).contains("the folder of one package"));
  }

  @Test
  void everyKindOfSideDescribesTheSameApi() throws Exception {
    build("pkg", "1.0.0", ".", "./a");
    project.check();
    new Repository(root).release("v1");
    Map<String, String> files = new HashMap<>();
    Stream.of("package.json", "index.js", "index.d.ts")
        .forEach(name -> files.put(name, project.read("pkg/" + name)));
    Files.write(project.path("demo.tgz"), Archives.tarball(Archives.in("package/", files)));

    for (String side : List.of("out", "demo.tgz", "v1", "git:HEAD", "v1:out")) {
      assertThat(diff(side, "pkg").text()).as(side).endsWith("Bump: none. The API is the same.\n");
    }
    project.write("pkg/index.d.ts", "export declare function greet(name: string): void");
    for (String side : List.of("out", "demo.tgz", "v1")) {
      assertThat(diff(side, "pkg").bump()).as(side).isEqualTo(Bump.MAJOR);
    }
  }

  @Test
  void takesTheVersionAtARefFromItsPackageJson() throws Exception {
    Repository repository = new Repository(root);
    project.write("package.json", "{ \"name\": \"workspace\", \"version\": \"9.0.0\" }");
    build("pkg", "0.3.0", "./a");
    project.check();
    repository.release("v1");
    build("pkg", "0.3.1", "./a", "./b");
    project.update();
    repository.release("v2");

    assertThat(diff("v1", "pkg").checkVersion().message())
        .isEqualTo("The version goes from 0.3.0 to 0.3.1, which is enough for a minor change.");
    assertThat(ApiSnapshots.diff("v1", "v2", project.options().build()).checkVersion().to())
        .isEqualTo("0.3.1");
    assertThatThrownBy(diff("v1", "v2")::checkVersion)
        .hasMessageContaining("no package.json of `demo` was found at this ref");
    assertThatThrownBy(diff("v1", "out")::checkVersion).isInstanceOf(ApiSnapshotException.class);
    assertThat(repository.status()).isEmpty();
  }

  @Test
  void aSnapshotFolderHasNoVersion() {
    build("pkg", "1.0.0", ".");
    project.check();

    assertThatThrownBy(diff("out", "pkg")::checkVersion)
        .hasMessageStartingWith("out: a snapshot holds no version");
  }

  @Test
  void aSideThatIsNotThereIsAnError() throws Exception {
    build("pkg", "1.0.0", ".");
    new Repository(root).release("v1");

    assertThat(errorOf("v2", "pkg"))
        .startsWith("v2: there is no such folder or archive, and git knows no ref `v2`");
    assertThat(errorOf("git:--all", "pkg")).contains("git knows no ref `--all`");
    assertThat(errorOf("v1", "pkg")).startsWith("v1: there are no snapshots in out at this ref");
  }

  @Test
  void saysSoWhereGitIsNotInstalled() {
    Git missing = new Git(root.resolve("no-git").toString(), root);

    assertThatThrownBy(() -> GitRef.find(missing, "HEAD"))
        .hasMessageContainingAll("git cannot be run", "Install git");
  }

  @Test
  void anEntryThatFailsIsAnErrorAndTheOthersAreCompared() {
    build("old", "1.0.0", ".", "./a");
    build("new", "2.0.0", ".");
    project.write("new/index.js", "throw new Error('broken')");

    DiffResult diff = diff("old", "new");

    assertThat(diff.changes()).map(Change::rule).containsExactly("entry-removed");
    assertThat(diff.errors().get(0).message()).startsWith("new: index.js:1").contains("broken");
    assertThat(diff.text()).contains("at least major");
    assertThatThrownBy(diff::checkVersion).hasMessageContaining("broken");
  }

  @Test
  void aDamagedSnapshotIsAnError() {
    build("pkg", "1.0.0", ".");
    project.check();
    project.edit("out/index.snapshot.d.ts", text -> text + "interface {");

    assertThat(errorOf("out", "pkg"))
        .startsWith("out: index.snapshot.d.ts:")
        .contains("cannot be read");
  }

  @Test
  void theOptionsSelectFromSnapshotsToo() {
    build("pkg", "1.0.0", "./a", "./b");
    project.check();
    build("pkg", "1.0.0", "./a");

    Options options = project.options().exclude(List.of("./b")).set("surfaces", "types").build();

    assertThat(ApiSnapshots.diff("out", "pkg", options).text()).contains("The API is the same");
  }

  @Test
  void foldersWithoutAPackageJsonAreOnePackage() {
    project.write("old/app.mjs", "export const a = 1");
    project.write("new/app.mjs", "export const a = 2");

    Options options = project.options().entries(Map.of(".", "app.mjs")).build();

    assertThat(ApiSnapshots.diff("old", "new", options).text()).contains("The API is the same");
  }

  private void build(String folder, String version, String... subpaths) {
    String exports =
        Stream.of(subpaths)
            .map(subpath -> "'" + subpath + "': './index.js'")
            .collect(Collectors.joining(", "));
    String manifest = "{ 'name': 'demo', 'version': '%s', 'type': 'module', 'exports': { %s } }";
    project.write(
        folder + "/package.json",
        manifest.replace('\'', '"').formatted(version, exports.replace('\'', '"')));
    project.write(folder + "/index.js", "export function greet() {}");
    project.write(folder + "/index.d.ts", "export declare function greet(): void");
  }

  private DiffResult diff(String from, String to) {
    return ApiSnapshots.diff(from, to, project.options().packages(List.of()).build());
  }

  private String errorOf(String from, String to) {
    return diff(from, to).errors().get(0).message();
  }
}
