package dev.apisnapshot.internal.commands.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.Project;
import dev.apisnapshot.Repository;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A package whose folder is empty may have snapshots elsewhere. */
class FirstRunTest {
  private Project project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new Project(folder);
  }

  private void build(String folder, String name, String... functions) {
    project.write(
        folder + "/package.json",
        "{ \"name\": \"%s\", \"exports\": { \"types\": \"./index.d.ts\" } }".formatted(name));
    declare(folder, functions);
  }

  private void declare(String folder, String... functions) {
    project.write(
        folder + "/index.d.ts",
        Stream.of(functions)
            .map("export declare function %s(): void\n"::formatted)
            .collect(Collectors.joining()));
  }

  private Options.Builder from(String cwd, String packages) {
    return project
        .options()
        .outputDir("__snapshots__/{package}")
        .cwd(project.path(cwd).normalize())
        .set("packages", packages);
  }

  private Options.Builder nameless(String folder) {
    return from(".", folder).entries(Map.of(".", "index.d.ts"));
  }

  private static PackageResult run(Options.Builder options) {
    return ApiSnapshots.check(options.build()).packages().get(0);
  }

  private static void assertRemoved(PackageResult result, String name) {
    assertThat(result.passed()).isFalse();
    assertThat(result.written()).isEmpty();
    assertThat(result.changes())
        .anyMatch(it -> it.bump() == Bump.MAJOR && it.message().equals(name + " was removed"));
  }

  @ParameterizedTest
  @CsvSource({"old, new, p", "old, @acme/old, p", "@acme/old, new, p", "old, new, moved"})
  void aRenamedPackageIsComparedWithItsOldSnapshots(String before, String after, String folder) {
    build("p", before, "a", "b");
    run(from(".", "p"));
    project.delete("p");
    build(folder, after, "a");

    PackageResult result = run(from(".", folder));

    assertRemoved(result, "b");
    assertThat(result.changes()).map(Change::rule).contains("package-renamed");
    assertRemoved(run(from(".", folder).update(true).guardBreaking(true)), "b");
    assertThat(run(from(".", folder).update(true)).warningMessages())
        .singleElement()
        .asString()
        .contains("__snapshots__/" + before);
    assertThat(project.path("__snapshots__/" + before)).exists();
  }

  @Test
  void anUpdateMovesTheSnapshotsOfANameThatGitRemembers() throws Exception {
    Repository git = new Repository(project.path(""));
    build("p", "old", "a");
    run(from(".", "p"));
    git.release("v1");
    build("p", "new", "b");
    assertRemoved(run(from(".", "p")), "a");
    git.release("v2");
    assertRemoved(run(from(".", "p")), "a");

    assertThat(run(from(".", "p").update(true)).deleted()).hasSize(2);
    assertThat(project.path("__snapshots__/old")).doesNotExist();
    assertThat(run(from(".", "p")).status()).isEqualTo(Status.MATCH);
  }

  @ParameterizedTest
  @CsvSource({"damaged, false", "damaged, true", "missing, false"})
  void aRenameDoesNotPassOverSnapshotsThatCannotBeRead(String fault, boolean renameIsCommitted)
      throws Exception {
    Repository git = new Repository(project.path(""));
    build("p", "old", "a", "b");
    run(from(".", "p"));
    git.release("v1");
    build("p", "new", "a");
    if (renameIsCommitted) {
      git.release("v2");
    }
    String file = "__snapshots__/old/package.snapshot.json";
    if (fault.equals("missing")) {
      project.delete(file);
    } else {
      project.edit(file, text -> text + "<<<<<<< HEAD");
    }

    PackageResult result = run(from(".", "p").update(true).guardBreaking(true));

    assertThat(result.failureMessage("")).contains(file, "this package's former name");
    assertThat(result.written()).isEmpty();
  }

  @Test
  void aFirstRunNamesDamagedSnapshotsThatMayBeAnyones() {
    build("p", "old", "a");
    run(from(".", "p"));
    project.edit("__snapshots__/old/package.snapshot.json", text -> text + "<<<<<<< HEAD");
    build("p", "new", "a");

    assertThat(run(from(".", "p")).warningMessages())
        .singleElement()
        .asString()
        .contains("__snapshots__/old/package.snapshot.json", "taken to be new");
  }

  @Test
  void aCopyAmongTheResourcesOfABuildDoesNotKeepANameAlive() {
    build("p", "old", "a", "b");
    build("target/classes/p", "old", "a", "b");
    run(from(".", "p"));
    build("p", "new", "a");

    assertRemoved(run(from(".", "p")), "b");
  }

  @Test
  void aNamelessPackageDoesNotTakeTheSnapshotsOfOneFurtherUp() {
    declare("dist", "x");
    declare("module/dist", "z");
    run(nameless("dist"));
    project.edit(
        "__snapshots__/dist/package.snapshot.json",
        text -> text.replaceFirst(".*\"folder\".*\n", ""));
    project.write(".git", "gitdir: nowhere");

    assertThat(run(nameless("dist").cwd(project.path("module"))).written())
        .isNotEmpty()
        .allMatch(file -> file.startsWith(project.path("module")));
  }

  @Test
  void deletingTheOldSnapshotsDoesNotGetARenamePastTheGuard() throws Exception {
    build("p", "old", "a");
    run(from(".", "p"));
    new Repository(project.path("")).release("v1");
    build("p", "new", "a");
    project.delete("__snapshots__");

    assertThat(run(from(".", "p").guardBreaking(true)).failureMessage(""))
        .contains("have been deleted");
  }

  @Test
  void aRenamedMemberOfAWorkspaceIsNoNewOne() {
    project.write("package.json", "{ \"workspaces\": [\"p\"] }");
    build("p", "old", "a", "b");
    run(from(".", ".").workspace(true));
    build("p", "new", "a");

    assertRemoved(run(from(".", ".").workspace(true).update(true).guardBreaking(true)), "b");
    assertThat(ApiSnapshots.check(from(".", ".").workspace(true).update(true).build()).passed())
        .isTrue();
    assertThat(project.path("__snapshots__/old")).doesNotExist();
  }

  @Test
  void aNewPackageBesideItsTwinGetsAFirstRun() {
    build("a", "a", "x");
    run(from(".", "a"));
    build("b", "b", "x");

    PackageResult result = run(from(".", "b").guardBreaking(true));

    assertThat(result.status()).isEqualTo(Status.WRITTEN);
    assertThat(result.warningMessages()).isEmpty();
  }

  @Test
  void aNewPackageBesideUnrelatedSnapshotsGetsAFirstRunAndAWarning() {
    build("a", "a", "x");
    run(from(".", "a"));
    project.delete("a");
    build("b", "b", "y");

    PackageResult result = run(from(".", "b").guardBreaking(true));

    assertThat(result.status()).isEqualTo(Status.WRITTEN);
    assertThat(result.warningMessages())
        .singleElement()
        .asString()
        .contains("no package called `a`");
  }

  @ParameterizedTest
  @CsvSource({"p, ., p/src, ..", "p, ., tools, ../p", "., p, p, .", "tools, ../p, ., p"})
  void anotherWorkingFolderHidesNoBreak(
      String first, String fromFirst, String then, String fromThen) {
    build("p", "p", "a", "b");
    project.write("p/src/file", "");
    project.write("tools/file", "");
    run(from(first, fromFirst));
    declare("p", "a");

    assertRemoved(run(from(then, fromThen)), "b");
  }

  @Test
  void aPackageOfTheSameNameElsewhereKeepsItsSnapshotsToItself() throws Exception {
    new Repository(project.path(""));
    build("one/p", "p", "a", "b");
    build("two/p", "p", "a");
    run(from("one", "p"));

    assertThat(run(from("two", "p").guardBreaking(true)).status()).isEqualTo(Status.WRITTEN);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkLeadsToTheSameSnapshots() throws Exception {
    build("p", "p", "a", "b");
    declare("dist", "a", "b");
    run(from("p", "."));
    run(nameless("dist"));
    declare("p", "a");
    declare("dist", "a");
    Files.createSymbolicLink(project.path("to-p"), project.path("p"));
    Files.createSymbolicLink(project.path("to-dist"), project.path("dist"));

    assertRemoved(run(from(".", "to-p")), "b");
    assertRemoved(run(nameless("to-dist")), "b");
  }

  @ParameterizedTest
  @CsvSource({"'a,b', a", "a, 'a,b'"})
  void aPackageIsFoundAloneAndAmongSeveral(String first, String then) {
    build("a", "a", "x", "y");
    build("b", "b", "x");
    run(from(".", first).outputDir("api"));
    declare("a", "x");

    assertRemoved(run(from(".", then).outputDir("api")), "y");
  }

  @Test
  void anotherOutputDirIsToldAndGuarded() {
    build("p", "p", "a", "b");
    run(from(".", "p"));
    assertThat(run(from(".", "p").outputDir("same").guardBreaking(true)).passed()).isTrue();
    project.delete("same");
    declare("p", "a");

    assertThat(run(from(".", "p").outputDir("api").guardBreaking(true)).failureMessage(""))
        .contains("__snapshots__/p", "guardBreaking");
    PackageResult unguarded = run(from(".", "p").outputDir("api"));
    assertThat(unguarded.status()).isEqualTo(Status.WRITTEN);
    assertThat(unguarded.warningMessages())
        .singleElement()
        .asString()
        .contains("and differ from it");
  }

  @Test
  void anUpdateDoesNotTakeTheOutputDirOfAnotherPackage() {
    build("a", "a", "x");
    build("b", "b", "y");
    run(from(".", "a").outputDir("out"));
    Map<String, String> before = project.snapshots();

    assertThat(run(from(".", "b").outputDir("out").update(true)).failureMessage(""))
        .contains("would replace the snapshots of `a`");
    assertThat(project.snapshots()).isEqualTo(before);
    project.delete("a");
    PackageResult renamed = run(from(".", "b").outputDir("out").update(true));
    assertThat(renamed.status()).isEqualTo(Status.WRITTEN);
    assertThat(renamed.warningMessages()).singleElement().asString().contains("counts as renamed");
  }

  @Test
  void takingTheNameOfAnotherPackageDoesNotTakeItsSnapshots() throws Exception {
    build("a", "a", "x");
    build("b", "b", "y");
    run(from(".", "a,b"));
    new Repository(project.path("")).release("v1");
    build("b", "a", "y");

    assertThat(run(from(".", "b").update(true)).failureMessage(""))
        .contains("would replace the snapshots of `a`");
    assertThat(project.read("__snapshots__/a/index.snapshot.d.ts")).contains("function x");
  }

  @Test
  void anUpdateSaysThatAnotherPackageHasTheSameName() {
    build("one", "p", "x");
    build("two", "p", "y");
    run(from(".", "one"));

    assertThat(run(from(".", "two").update(true)).warningMessages())
        .singleElement()
        .asString()
        .contains("another package is called `p`");
  }

  @Test
  void twoFoldersOfOneNameDoNotOverwriteEachOther() {
    declare("m1/dist", "x");
    declare("m2/dist", "z");
    run(nameless("m1/dist"));

    assertThat(project.read("__snapshots__/dist/package.snapshot.json"))
        .contains("\"folder\": \"../../m1/dist\"");
    assertThat(run(nameless("m2/dist").update(true)).failureMessage(""))
        .contains("whose folder has the same name");
    project.delete("m1/dist");
    assertThat(run(nameless("m2/dist").update(true)).passed()).as("m1 is only not built").isFalse();
    project.delete("m1");
    assertThat(run(nameless("m2/dist").update(true)).passed()).isTrue();
    assertThat(project.read("__snapshots__/dist/package.snapshot.json")).contains("m2/dist");
  }

  @Test
  void twoPackagesWhoseNamesDifferByCaseGetNoTwoFolders() {
    build("a", "alpha", "x");
    build("b", "Alpha", "x");
    run(from(".", "a"));

    assertThat(run(from(".", "b")).passed()).isFalse();
  }

  @Test
  void theGuardRefusesWhereGitCannotBeAsked() {
    build("p", "p", "a");
    project.write(".git", "gitdir: nowhere");

    assertThat(run(from(".", "p").guardBreaking(true)).failureMessage(""))
        .contains("git cannot be asked");
    assertThat(run(from(".", "p").guardBreaking(true).allowBreaking(true)).passed()).isTrue();
  }
}
