package dev.apisnapshot.junit5;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Options;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class TestFactoryTest {
  private static ApiSnapshotTests builder;

  private final List<String> calls = new ArrayList<>();
  private Project project;
  private Options options;

  static class Factory {
    @TestFactory
    Stream<DynamicNode> api() {
      return builder.build();
    }
  }

  @BeforeEach
  void createWorkspace(@TempDir Path root) {
    project = new Project(root);
    Project.write(project.path("package.json"), "{ \"workspaces\": [\"*\"] }");
    Project.build(project.path("a"), "greet");
    Project.build(project.path("b"), "wave");
    options = Options.builder().cwd(root).workspace(true).systemProperties(Map.of()).build();
    builder =
        ApiSnapshotTests.builder(options)
            .beforeEach(context -> calls.add("before " + context.packageName()))
            .afterEach(context -> calls.add("after " + context.packageName()));
  }

  @Test
  void eachPackageIsAContainerBetweenItsCallbacks() {
    Run run = project.run(Factory.class);

    assertThat(run.outcomes()).hasSize(6).allMatch(outcome -> outcome.endsWith("SUCCESSFUL"));
    assertThat(run.test("a: package").getParentId())
        .isEqualTo(run.test("a: . (types)").getParentId())
        .isNotEqualTo(run.test("b: package").getParentId());
    assertThat(calls).containsExactly("before a", "after a", "before b", "after b");
  }

  @Test
  void theReportHoldsAllPackages() {
    builder = ApiSnapshotTests.builder(options.toBuilder().report(Path.of("api.html")).build());

    project.run(Factory.class);

    assertThat(project.path("api.html")).content().contains("function greet()", "function wave()");
  }

  @Test
  void aReportThatCannotBeWrittenIsAFailingTestBesideTheVerdicts() {
    builder = ApiSnapshotTests.builder(options.toBuilder().report(Path.of("a")).build());

    assertThat(project.run(Factory.class).outcomes())
        .contains("a: report FAILED", "a: package SUCCESSFUL");
  }

  @Test
  void beforeEachCanBuildThePackage() {
    project.run(Factory.class);
    builder.beforeEach(context -> Project.build(context.packageRoot(), "greet"));

    assertThat(project.run(Factory.class).outcomes())
        .contains("a: . (runtime) SUCCESSFUL", "b: . (runtime) FAILED");
  }

  @Test
  void aFailingCallbackIsAFailingTestOfItsPackage() {
    builder.beforeEach(context -> assertThat(context.packageName()).isEqualTo("b"));

    assertThat(project.run(Factory.class).outcomes())
        .contains("a: beforeEach FAILED", "b: package SUCCESSFUL");
    assertThat(calls).containsExactly("after a", "after b");
  }

  @Test
  void aFilteredPackageIsSkippedAndNotObsolete() {
    project.run(Factory.class);
    builder.filter(context -> Optional.of(context).filter(it -> it.packageName().equals("a")));

    assertThat(project.run(Factory.class).outcomes())
        .hasSize(3)
        .allMatch(it -> it.startsWith("a:"));
  }

  @Test
  void theFilterChangesNamesAndFolders() {
    builder.filter(
        it ->
            Optional.of(
                it.packageName().equals("a")
                    ? it.withPackageName("first")
                    : it.withOutputDir(it.workspaceRoot().resolve("b/api"))));
    project.run(Factory.class);

    assertThat(project.run(Factory.class).outcomes())
        .hasSize(6)
        .contains("first: . (runtime) SUCCESSFUL");
    assertThat(project.path("__snapshots__/first/index.snapshot.js")).exists();
    assertThat(project.path("b/api/index.snapshot.js")).exists();
  }

  @Test
  void aPackageThatLeftFailsWithoutCallbacks() {
    project.run(Factory.class);
    calls.clear();
    Project.write(project.path("package.json"), "{ \"workspaces\": [\"a\"] }");

    assertThat(project.run(Factory.class).onlyFailure()).hasMessageContaining("b has left");
    assertThat(calls).containsExactly("before a", "after a");
  }

  @ApiSnapshot(workspace = true)
  static class Annotated {}

  @Test
  void theAnnotationChecksAWorkspaceToo() {
    Project.write(project.path("a/index.js"), "export * from 'b'");

    assertThat(project.run(Annotated.class).outcomes())
        .hasSize(6)
        .allMatch(outcome -> outcome.endsWith("SUCCESSFUL"));
  }
}
