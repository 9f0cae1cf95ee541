package dev.apisnapshot.internal.packages;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.Project;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.CheckResult;
import dev.apisnapshot.result.Status;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkspaceTest {
  private Project project;

  @BeforeEach
  void createWorkspace(@TempDir Path root) {
    project = new Project(root);
    project.write("pkg/package.json", "{ \"private\": true, \"workspaces\": [\"packages/*\"] }");
    member("packages/a", "a", "");
    member("packages/b", "@acme/b", "");
  }

  private void member(String folder, String name, String moreFields) {
    project.write(
        "pkg/" + folder + "/package.json",
        "{ \"name\": \"%s\", \"type\": \"module\"%s }".formatted(name, moreFields));
    project.write("pkg/" + folder + "/index.js", "export function greet() {}");
  }

  private Options.Builder options() {
    return project.options().workspace(true);
  }

  private static CheckResult check(Options.Builder options) {
    return ApiSnapshots.check(options.build());
  }

  private static List<String> names(Options.Builder options) {
    return ApiSnapshots.plan(options.build()).stream()
        .map(plan -> plan.context().packageName())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "'packages/*'; a @acme/b",
        "'./packages/*/', 'packages/a'; a @acme/b",
        "'packages\\a'; a",
        "'packages/**'; a fixture @acme/b",
        "'**', '!**/test/**'; a @acme/b tool",
        "'!packages/a', 'packages/*'; @acme/b",
        "'packages/*', '!packages/*', 'packages/a'; a @acme/b",
        "'{tools,packages}/[a-c]*', '!./packages/b/'; a tool",
        "'packages/!(a)'; @acme/b",
      })
  void findsTheMembersThatPnpmPatternsName(String patterns, String expected) {
    member("packages/a/test/fixture", "fixture", "");
    member("packages/a/node_modules/dependency", "dependency", "");
    member("packages/.cache", "hidden", "");
    member("tools/build", "tool", "");
    project.write("pkg/packages/a/dist/package.json", "{ \"type\": \"module\" }");
    project.write("pkg/pnpm-workspace.yaml", "packages: [" + patterns + "]");

    assertThat(names(options())).containsExactly(expected.split(" ", -1));
  }

  @Test
  void readsYarnsObjectWherePnpmsFileHoldsOnlySettings() {
    project.write("pkg/pnpm-workspace.yaml", "\uFEFF# settings\r\nautoInstallPeers: true\r\n");
    project.write("pkg/package.json", "{ \"workspaces\": { \"packages\": [\"packages/a\"] } }");

    assertThat(names(options())).containsExactly("a");
  }

  @Test
  void anAccentMatchesHoweverItIsEncoded() throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
      Path root = disk.getPath("/shop");
      Path member = Files.createDirectories(root.resolve("caf\u00e9"));
      Files.writeString(member.resolve("package.json"), "{ \"name\": \"cafe\" }");
      Files.writeString(root.resolve("pnpm-workspace.yaml"), "packages: [cafe\u0301]");

      assertThat(names(options().cwd(root).packages(root))).containsExactly("cafe");
    }
  }

  @Test
  void aRootThatIsPublishedIsAMember() {
    member(".", "root", ", \"main\": \"index.js\", \"workspaces\": [\"packages/a\"]");

    assertThat(names(options())).containsExactly("root", "a");
  }

  @Test
  void privatePackagesArePassedOverAndTheirSnapshotsStay() {
    member("packages/c", "c", ", \"private\": true");

    assertThat(names(options())).containsExactly("a", "@acme/b");
    assertThat(check(options().includePrivate(true)).packages()).hasSize(3);
    assertThat(check(options()).status()).isEqualTo(Status.MATCH);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "packages: packages/* | pnpm-workspace.yaml:1: `packages` is not a list",
        "packages:~  - packages/*~  - !packages/a | pnpm-workspace.yaml:3: this item",
        "packages:~  - **/a | pnpm-workspace.yaml:2: invalid YAML",
        "packages: [a]~packages: [b] | pnpm-workspace.yaml:2: `packages` is given twice",
        "- packages/* | pnpm-workspace.yaml:1: expected settings",
        "packages:~  - p/[z-a] | pnpm-workspace.yaml:2: `p/[z-a]` is not a valid pattern",
        "packages: [nowhere/*] | the workspace has no package to check",
      })
  void namesWhatIsWrongWithTheWorkspace(String yaml, String message) {
    project.write("pkg/p/file", "");
    project.write("pkg/pnpm-workspace.yaml", yaml.replace('~', '\n'));

    assertThat(check(options()).errors()).singleElement().asString().contains(message);
  }

  @Test
  void aFolderThatIsNoWorkspaceIsAnError() {
    project.delete("pkg/package.json");

    assertThat(check(options()).failureMessage("")).contains("no pnpm-workspace.yaml here");
    project.write("pkg/package.json", "");
    assertThat(check(options()).failureMessage("")).contains("the file is empty");
  }

  @ParameterizedTest
  @ValueSource(strings = {"out", "out/{package}/api", "out/api-{package}"})
  void theSnapshotsOfAPackageThatLeftAreObsolete(String outputDir) {
    check(options().outputDir(outputDir));
    Map<String, String> before = project.snapshots();
    project.delete("pkg/packages/b");

    CheckResult drift = check(options().outputDir(outputDir));

    assertThat(drift.status()).isEqualTo(Status.DRIFT);
    assertThat(drift.failureMessage("")).contains("major: the package @acme/b has left");
    assertThat(project.snapshots()).isEqualTo(before);
    assertThat(check(options().outputDir(outputDir).update(true)).passed()).isTrue();
    assertThat(project.snapshots().keySet()).hasSize(2).noneMatch(name -> name.contains("acme"));
    assertThat(check(options().outputDir(outputDir)).status()).isEqualTo(Status.MATCH);
  }

  @Test
  void aMemberWithOnlyAPackageYamlIsAnErrorUnlessPrivate() {
    check(options());
    project.delete("pkg/packages/b/package.json");
    project.write("pkg/packages/b/package.yaml", "name: '@acme/b'\n");

    assertThat(check(options().update(true)).errors())
        .singleElement()
        .asString()
        .contains("package.yaml");
    assertThat(project.snapshots()).containsKey("@acme/b/index.snapshot.js");
    project.edit("pkg/packages/b/package.yaml", text -> text + "private: true\n");
    assertThat(check(options()).status()).isEqualTo(Status.MATCH);
  }

  @Test
  void aDamagedPackageSnapshotDoesNotHideThatAPackageLeft() {
    check(options());
    project.delete("pkg/packages/b");
    project.write("out/@acme/b/package.snapshot.json", "{");

    assertThat(check(options().update(true)).errors())
        .singleElement()
        .asString()
        .contains("@acme/b/package.snapshot.json");
    assertThat(project.snapshots()).containsKey("@acme/b/index.snapshot.js");
  }

  @Test
  void aPackageWithABrokenManifestHasNotLeft() {
    check(options());
    project.write("pkg/packages/b/package.json", "{ \"name\": ");

    CheckResult result = check(options().update(true));

    assertThat(result.errors()).singleElement().asString().contains("invalid JSON");
    assertThat(project.snapshots()).containsKey("@acme/b/index.snapshot.js");
  }

  @ParameterizedTest
  @ValueSource(strings = {"workspace", "member alone", "list"})
  void anUnlinkedSiblingResolvesEverywhere(String way) {
    project.write("pkg/packages/a/index.js", "export * from '@acme/b'");
    project.write("pkg/packages/a/index.d.ts", "export * as b from './b.js'");
    project.write("pkg/packages/a/b.d.ts", "export * from '@acme/b'");
    project.write("pkg/packages/b/index.d.ts", "export declare const motto: string");
    project.write("pkg/packages/b/motto.txt", "hello");
    project.write(
        "pkg/packages/b/index.js",
        """
        import { readFileSync } from 'node:fs'
        export const motto = readFileSync(new URL('motto.txt', import.meta.url), 'utf8')
        """);
    Options.Builder options = options().typeWidening(false).outputDir("out/{package}");
    if (way.equals("member alone")) {
      options.workspace(false).set("packages", "pkg/packages/a");
    } else if (way.equals("list")) {
      project.delete("pkg/package.json");
      options.workspace(false).set("packages", "pkg/packages/a,pkg/packages/b");
    }

    assertThat(ApiSnapshots.plan(options.build()).get(0).check().errors()).isEmpty();
    assertThat(project.read("out/a/index.snapshot.js")).contains("motto = 'hello'");
    assertThat(project.read("out/a/index.snapshot.d.ts")).contains("motto");
  }
}
