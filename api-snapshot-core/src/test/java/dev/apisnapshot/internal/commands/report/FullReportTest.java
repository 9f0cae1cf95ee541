package dev.apisnapshot.internal.commands.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.Project;
import dev.apisnapshot.result.PackageResult;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FullReportTest {
  @TempDir Path root;
  private Project project;

  @BeforeEach
  void recordAPackage() {
    project = new Project(root);
    project.exports("{ './z': './index.js' }");
    project.write("pkg/index.js", "export const a = 1");
    project.check();
  }

  @Test
  void aShortMessageIsWholeAndLeavesNoFile() {
    PackageResult result = replaceEntryBy(1);

    assertThat(abridged(result)).isEqualTo(result.failureMessage("UPDATE"));
    assertThat(project.path("reports")).doesNotExist();
  }

  @Test
  void aLongMessageKeepsTheBreakAndTheCommandAndNamesTheRest() {
    PackageResult result = replaceEntryBy(49);

    String message = abridged(result);

    assertThat(message.lines().skip(3).findFirst()).get().asString().contains("major: ", "./z");
    assertThat(message)
        .containsSubsequence(
            "... and 10 more changes\n\n--- ", " more lines of diff\n", "UPDATE\nFull report: ");
    assertThat(message.lines()).hasSizeLessThan(255);
    Path file =
        Path.of(message.substring(message.indexOf("Full report: ") + "Full report: ".length()));
    assertThat(file).hasParent(project.path("reports")).hasContent(result.failureMessage("UPDATE"));
  }

  @Test
  void aVeryLongLineIsCutToo() {
    project.write("pkg/index.js", "export const a = 'x'.repeat(5000)");

    assertThat(abridged(project.check(options -> options.typeWidening(false))))
        .contains(" more characters", "Full report: ")
        .doesNotContain("x".repeat(1001));
  }

  @Test
  void nothingIsCutWhereNoReportCanBeWritten() {
    project.write("reports", "a file");
    PackageResult result = replaceEntryBy(49);

    assertThat(abridged(result))
        .startsWith(result.failureMessage("UPDATE"))
        .contains("no report could be written");
  }

  private PackageResult replaceEntryBy(int entries) {
    project.exports(
        IntStream.range(0, entries)
            .mapToObj(n -> "'./e" + n + "': './index.js'")
            .collect(Collectors.joining(", ", "{", "}")));
    return project.check();
  }

  private String abridged(PackageResult result) {
    return ApiSnapshots.abridgedMessage(result, "UPDATE", project.path("reports"));
  }
}
