package dev.apisnapshot.junit5;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.AssertionFailedError;

/** What holds alike for the annotation on a class and on a method. */
class WorkflowTest {
  @ApiSnapshot("greeter")
  static class OnClass {}

  static class OnMethod {
    @ApiSnapshot("greeter")
    void api() {}
  }

  private Project project;

  @BeforeEach
  void buildPackage(@TempDir Path root) {
    project = new Project(root);
    Project.build(project.path("greeter"), "greet");
  }

  @ParameterizedTest
  @ValueSource(classes = {OnClass.class, OnMethod.class})
  void warningsArePrintedAndFailNothing(Class<?> user) {
    Project.write(
        project.path("greeter/package.json"),
        "{\"name\": \"greeter\", \"type\": \"module\", \"bin\": \"gone.js\"}");
    PrintStream original = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      assertThat(project.run(user).outcomes())
          .hasSize(3)
          .allMatch(line -> line.endsWith("SUCCESSFUL"));
    } finally {
      System.setOut(original);
    }

    assertThat(printed.toString(StandardCharsets.UTF_8))
        .containsOnlyOnce("Warning: greeter: package.json:1: \"bin\" names 'gone.js'");
  }

  @ParameterizedTest
  @ValueSource(classes = {OnClass.class, OnMethod.class})
  void firstRunWritesWithOneTestForEachSnapshot(Class<?> user) {
    assertThat(project.run(user).outcomes())
        .containsExactly(
            "greeter: package SUCCESSFUL",
            "greeter: . (runtime) SUCCESSFUL",
            "greeter: . (types) SUCCESSFUL");
    assertThat(project.path("__snapshots__/greeter/index.snapshot.js")).content().contains("greet");
  }

  @ParameterizedTest
  @ValueSource(classes = {OnClass.class, OnMethod.class})
  void driftFailsOnlyItsOwnTestUntilItIsAccepted(Class<?> user) {
    project.run(user);
    Project.write(project.path("greeter/index.js"), "export function greet(name) {}");

    Run drifted = project.run(user);

    assertThat(drifted.outcomes()).hasSize(3).contains("greeter: . (runtime) FAILED");
    AssertionFailedError failure = (AssertionFailedError) drifted.onlyFailure();
    assertThat(failure.getMessage().lines().findFirst().orElseThrow()).contains("greeter");
    assertThat(failure)
        .hasMessageContainingAll(
            "+export function greet(_0) {}",
            "index.snapshot.js",
            "mvn test -Dsnapshot.update=true");
    assertThat(failure.getExpected().getStringRepresentation()).contains("greet() {}");
    assertThat(failure.getActual().getStringRepresentation()).contains("greet(_0) {}");

    assertThat(project.run(user).failures()).hasSize(1);
    assertThat(project.with("snapshot.update", "").run(user).failures()).isEmpty();
    assertThat(project.with("snapshot.update", "false").run(user).failures()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(classes = {OnClass.class, OnMethod.class})
  void oneTestRunsAgainByItsId(Class<?> user) {
    Run first = project.run(user);
    Project.build(project.path("greeter"), "greet", "wave");

    assertThat(project.run(first.selectorOf("greeter: . (types)")).outcomes())
        .containsExactly("greeter: . (types) FAILED");
    assertThat(
            project
                .run(first.selectorOf("greeter: package"), first.selectorOf("greeter: . (types)"))
                .outcomes())
        .containsExactly("greeter: package SUCCESSFUL", "greeter: . (types) FAILED");
  }

  @ParameterizedTest
  @ValueSource(classes = {OnClass.class, OnMethod.class})
  void theIdOfATestThatIsGoneFails(Class<?> user) {
    Run first = project.with("snapshot.update", "true").run(user);
    project.with("snapshot.surfaces", "runtime");

    assertThat(project.run(first.selectorOf("greeter: . (types)")).onlyFailure())
        .hasMessageContaining("no longer exists");
  }

  @ParameterizedTest
  @ValueSource(classes = {OnClass.class, OnMethod.class})
  void aRerunSaysWhyThePackageNoLongerLoads(Class<?> user) {
    Run first = project.run(user);
    Project.write(project.path("greeter/package.json"), "{ broken");

    assertThat(project.run(first.selectorOf("greeter: . (types)")).onlyFailure())
        .hasMessageContaining("package.json:1");
  }

  @ParameterizedTest
  @ValueSource(classes = {OnClass.class, OnMethod.class})
  void brokenJsonIsOneFailureWithoutAStackTrace(Class<?> user) {
    Project.write(project.path("greeter/package.json"), "{\n  broken");

    Run run = project.run(user);

    assertThat(run.outcomes()).containsExactly("greeter: package FAILED");
    assertThat(run.onlyFailure()).hasMessageContaining("package.json:2").hasNoCause();
    assertThat(run.onlyFailure().getStackTrace()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(classes = {OnClass.class, OnMethod.class})
  void aThrowAtLoadFailsOnlyTheRuntimeTest(Class<?> user) {
    Project.write(project.path("greeter/index.js"), "\nthrow new Error('no licence key')");

    Run run = project.run(user);

    assertThat(run.outcomes()).contains("greeter: . (runtime) FAILED");
    assertThat(run.onlyFailure()).hasMessageContainingAll("index.js:2", "no licence key");
  }

  @ParameterizedTest
  @ValueSource(classes = {OnClass.class, OnMethod.class})
  void aWrongOptionIsOneFailingTest(Class<?> user) {
    Run run = project.with("snapshot.memberDepth", "deep").run(user);

    assertThat(run.outcomes()).containsExactly("options FAILED");
    assertThat(run.onlyFailure())
        .hasMessage("The option memberDepth cannot be `deep`.\nGive a whole number.");
    assertThat(run.onlyFailure().getStackTrace()).isEmpty();
  }
}
