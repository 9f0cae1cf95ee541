package dev.apisnapshot.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads what the builds of src/it printed and left. Their invoker.properties number the steps. */
class UserStoryIT {
  private static final Path BUILDS = Path.of("target/it");

  private static String step(String project, int number) throws IOException {
    String log = Files.readString(BUILDS.resolve(project).resolve("build.log"));
    return log.split("Scanning for projects", -1)[number];
  }

  @ParameterizedTest
  @ValueSource(strings = {"annotation", "plugin"})
  void missingSnapshotsFailUnderCi(String project) throws IOException {
    assertThat(step(project, 1)).contains("BUILD FAILURE", "CI").doesNotContain("wrote");
  }

  @ParameterizedTest
  @ValueSource(strings = {"annotation", "plugin"})
  void theFirstRunWritesAndSaysSoAndARerunPasses(String project) throws IOException {
    assertThat(step(project, 2)).contains("BUILD SUCCESS").containsOnlyOnce("greeter: wrote 3");
    assertThat(step(project, 3)).contains("BUILD SUCCESS").doesNotContain("wrote");
  }

  @ParameterizedTest
  @ValueSource(strings = {"annotation", "plugin"})
  void aChangeFailsWithTheDiffAndSoDoesARerun(String project) throws IOException {
    for (int number : new int[] {4, 5}) {
      assertThat(step(project, number))
          .contains(
              "BUILD FAILURE",
              "-export function greet(_0) {}",
              "+export function greet(_0, _1) {}",
              "+export declare function greet(/* name */ _0: string, /* locale */ _1: string): string;",
              "index.snapshot.js",
              "mvn test -Dsnapshot.update=true")
          .doesNotContain("\tat ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"annotation", "plugin"})
  void anUpdateAcceptsTheChange(String project) throws IOException {
    assertThat(step(project, 6)).contains("BUILD SUCCESS");
    assertThat(BUILDS.resolve(project).resolve("__snapshots__/greeter/index.snapshot.js"))
        .content()
        .contains("greet(_0, _1)");
  }

  @Test
  void surefireCountsTheTestsOfBothTheClassAndTheMethod() throws IOException {
    assertThat(step("annotation", 3))
        .contains("Tests run: 6, Failures: 0, Errors: 0")
        .containsOnlyOnce("The body ran for greeter");
    assertThat(step("annotation", 4)).contains("Tests run: 6, Failures: 4, Errors: 0");
  }

  @Test
  void thePluginHasHelpAndUpdateGoalsAndHonoursSkipTests() throws IOException {
    assertThat(step("plugin", 7)).contains("api-snapshot:update", "API snapshots are skipped");
    assertThat(BUILDS.resolve("plugin/other/index.snapshot.js")).content().contains("greet(_0)");
  }

  @Test
  void anAnnotationHasNoPrefixOfMavensLog() throws IOException {
    assertThat(step("plugin", 5)).containsPattern("(?m)^::error file=.*index.snapshot.js,line=");
  }

  @Test
  void theDiffGoalNamesTheBump() throws IOException {
    assertThat(step("plugin", 8)).contains("BUILD SUCCESS", "greeter, from before", "Bump: major.");
  }

  @ParameterizedTest
  @CsvSource({"annotation, 7", "plugin, 9"})
  void endlessAllocationFailsOneEntryAndMavenGoesOn(String project, int number) throws IOException {
    assertThat(step(project, number))
        .contains("index.js: it ran out of memory", "BUILD FAILURE", "Total time")
        .doesNotContain("OutOfMemoryError");
    assertThat(BUILDS.resolve(project).resolve("__snapshots__/greedy/modest.snapshot.js")).exists();
  }
}
