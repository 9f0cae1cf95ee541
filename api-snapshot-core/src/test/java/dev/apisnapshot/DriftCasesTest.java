package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.Breaks;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every case under src/test/resources/cases. {@code -Dcases=TOPIC,NAME,...} picks some of
 * them.
 */
class DriftCasesTest {
  static List<DriftCase> cases() throws IOException, URISyntaxException {
    List<DriftCase> cases = DriftCase.all();
    String wanted = System.getProperty("cases", "");
    if (!wanted.isEmpty()) {
      List<String> names = List.of(wanted.split(",", -1));
      cases.removeIf(one -> !names.contains(one.topic()) && !names.contains(one.name()));
    }
    return cases;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void getsItsVerdict(DriftCase testCase, @TempDir Path folder) {
    Project project = new Project(folder);
    UnaryOperator<Options.Builder> asked =
        options ->
            options.set("surfaces", testCase.fields().getOrDefault("surfaces", "runtime,types"));
    project.replacePackage(testCase.side("before"));
    assertStatus(
        testCase,
        "first run",
        project.check(options -> asked.apply(options).update(true)),
        Status.WRITTEN);
    assertStatus(testCase, "unchanged package", project.check(asked), Status.MATCH);
    if (testCase.fields().containsKey("deleted")) {
      project.delete("out/" + testCase.fields().get("deleted"));
    }
    Map<String, String> stored = project.snapshots();

    project.replacePackage(testCase.side("after"));
    PackageResult result = project.check(asked);

    assertThat(project.snapshots()).as("%s: stored snapshots", testCase).isEqualTo(stored);
    String why = testCase.fields().get("why");
    switch (testCase.fields().get("verdict")) {
      case "same" -> assertStatus(testCase, why, result, Status.MATCH);
      case "error" -> {
        assertStatus(testCase, why, result, Status.ERROR);
        assertThat(result.errors().toString())
            .as("%s", testCase)
            .contains(testCase.fields().get("says"));
      }
      default -> {
        assertStatus(testCase, why, result, Status.DRIFT);
        assertThat(result.bump().label())
            .as("%s: %s", testCase, result.changes())
            .isEqualTo(testCase.fields().get("verdict"));
        assertThat(
                listed(result.changes().stream().map(Change::rule))
                    + " for "
                    + listed(
                        result.changes().stream()
                            .flatMap(change -> change.breaks().stream())
                            .map(Breaks::label)))
            .as("%s: %s", testCase, result.changes())
            .isEqualTo(
                listed(testCase.rules().stream())
                    + " for "
                    + listed(testCase.words("breaks").stream()));
      }
    }
  }

  private static List<String> listed(Stream<String> words) {
    return words.distinct().sorted().toList();
  }

  private static void assertStatus(
      DriftCase testCase, String step, PackageResult result, Status expected) {
    assertThat(result.status())
        .as("%s: %s%n%s", testCase, step, result.failureMessage("(update)"))
        .isEqualTo(expected);
  }
}
