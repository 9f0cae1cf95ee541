package dev.apisnapshot.junit5;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.PackageContext;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

class AnnotatedMethodTest {
  private static final List<PackageContext> BODIES = new CopyOnWriteArrayList<>();

  private Project project;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project = new Project(root);
    BODIES.clear();
  }

  private static void build(PackageContext context) {
    BODIES.add(context);
    Project.build(context.packageRoot(), "greet");
  }

  static class Builds {
    @ApiSnapshot("greeter")
    void api(PackageContext context) {
      build(context);
    }
  }

  @Test
  void theBodyRunsOnceAndCanBuildThePackage() {
    Run run = project.run(Builds.class);

    assertThat(run.outcomes()).hasSize(3).allMatch(line -> line.endsWith("SUCCESSFUL"));
    assertThat(BODIES).hasSize(1);
    assertThat(BODIES.get(0).packageRoot()).isEqualTo(project.path("greeter"));
    assertThat(BODIES.get(0).outputDir()).isEqualTo(project.path("__snapshots__/greeter"));
  }

  @Test
  void theBodyAlsoRunsFirstWhenOneTestIsRerun() {
    Run first = project.run(Builds.class);
    Project.write(project.path("greeter/package.json"), "{ half built");

    Run rerun = project.run(first.selectorOf("greeter: . (types)"));

    assertThat(rerun.outcomes()).containsExactly("snapshot 3 SUCCESSFUL");
    assertThat(BODIES).hasSize(2);
  }

  static class BuildsTwo {
    @ApiSnapshot(
        value = {"one", "two"},
        outputDir = "api")
    void api(PackageContext context, TestInfo unusedButResolved) {
      build(context);
    }
  }

  @Test
  void theBodyRunsForEachPackage() {
    Run run = project.run(BuildsTwo.class);

    assertThat(BODIES).extracting(PackageContext::packageName).containsExactly("one", "two");
    assertThat(run.outcomes()).hasSize(6).allMatch(line -> line.endsWith("SUCCESSFUL"));
    assertThat(project.path("api/two/index.snapshot.js")).exists();
  }

  static class FailsToBuild {
    @ApiSnapshot("greeter")
    void api() {
      throw new IllegalStateException("the bundler failed");
    }
  }

  @Test
  void nothingIsCheckedAfterTheBodyFails() {
    Project.build(project.path("greeter"), "stale");

    assertThat(project.run(FailsToBuild.class).onlyFailure()).hasMessage("the bundler failed");
    assertThat(project.path("__snapshots__")).doesNotExist();
  }

  static class WithTest {
    @Test
    @ApiSnapshot("greeter")
    void api(PackageContext context) {
      build(context);
    }
  }

  @Test
  void aTestAnnotationBesideItAddsOnePlainRun() {
    Run run = project.run(WithTest.class);

    assertThat(run.outcomes()).hasSize(4).allMatch(line -> line.endsWith("SUCCESSFUL"));
    assertThat(project.path("__snapshots__/greeter/index.snapshot.js")).exists();
  }

  static class Concurrent {
    @ApiSnapshot("one")
    @Execution(ExecutionMode.CONCURRENT)
    void one(PackageContext context) {
      build(context);
    }

    @ApiSnapshot({"one", "two"})
    void both(PackageContext context) {
      build(context);
    }
  }

  @Test
  void noTestIsLostUnderParallelExecution() {
    project
        .with("junit.jupiter.execution.parallel.enabled", "true")
        .with("junit.jupiter.execution.parallel.mode.default", "concurrent")
        .with("junit.jupiter.execution.parallel.config.strategy", "fixed")
        .with("junit.jupiter.execution.parallel.config.fixed.parallelism", "4");

    Run run = project.run(Concurrent.class, Builds.class);

    assertThat(run.outcomes()).hasSize(12).allMatch(line -> line.endsWith("SUCCESSFUL"));
    assertThat(BODIES).hasSize(4);
  }

  static class Unrunnable {
    @ApiSnapshot("greeter")
    static void api() {}
  }

  @Test
  void aMethodThatJupiterWouldPassOverFails() {
    assertThat(project.run(Unrunnable.class).onlyFailure())
        .hasMessageContainingAll("Unrunnable.api", "neither private nor static");
  }
}
