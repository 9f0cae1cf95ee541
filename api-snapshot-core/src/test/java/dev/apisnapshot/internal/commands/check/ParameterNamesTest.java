package dev.apisnapshot.internal.commands.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.Project;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which names of parameters a snapshot records, and how they are kept up to date. */
class ParameterNamesTest {
  private static final String SNAPSHOT = "out/index.snapshot.d.ts";
  private static final String ADDRESS = "street: string, city: string";
  private static final String SWAPPED = "city: string, street: string";

  private Project project;

  @BeforeEach
  void createPackage(@TempDir Path folder) {
    project = new Project(folder);
    project.exports("{ 'types': './index.d.ts' }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          name: string; _0: string
          name: string, count: number; _0: string, _1: number
          name: string, count?: number; _0: string, /* count */ _1?: number
          from: Date, all: boolean, to$1: Date; /* from */ _0: Date, _1: boolean, /* to */ _2: Date
          a: string, p1: string, arg2: string; _0: string, _1: string, _2: string
          first: string, ...more: string[]; _0: string, ..._1: string[]
          visit: (item: string) => void; _0: (/* item */ _0: string) => void
          """)
  void recordsOnlyNamesThatCouldMoveUnseen(String written, String recorded) {
    declare(written);
    project.update();

    assertThat(project.read(SNAPSHOT)).contains("function f(" + recorded + "): void;");
  }

  @Test
  void namesAddNoLines() {
    declare("street" + "Name".repeat(20) + ": string, city: string");
    project.update();

    assertThat(project.read(SNAPSHOT)).contains("Name */ _0: string, /* city */ _1: string): void");
  }

  @Test
  void aMoveIsOneChangeThatNamesTheParameters() {
    declare(ADDRESS);
    project.update();
    project.edit(SNAPSHOT, text -> text.replace("/* ", "\n  /* "));
    declare(SWAPPED);

    assertThat(project.check().changes())
        .extracting(Change::message)
        .containsExactly(
            "parameter 1 of f() has moved: `street` is now parameter 2, `city` is now parameter 1");
  }

  @Test
  void onlyAnUpdateRecordsANewName() {
    declare("road: string, town: string");
    project.update();
    Map<String, String> stored = project.snapshots();
    declare(ADDRESS);

    assertThat(project.check().status()).isEqualTo(Status.MATCH);
    assertThat(project.snapshots()).isEqualTo(stored);
    assertThat(project.update().changes()).isEmpty();

    declare(SWAPPED);
    assertThat(project.check().changes())
        .extracting(Change::rule)
        .containsExactly("parameter-moved");
  }

  @Test
  void anUpdateLeavesAFormattedSnapshotWithTheSameNames() {
    declare(ADDRESS);
    project.update();
    project.edit(SNAPSHOT, text -> text.replace("/* ", "\n  /* "));
    Map<String, String> stored = project.snapshots();

    project.update();

    assertThat(project.snapshots()).isEqualTo(stored);
  }

  @ParameterizedTest
  @CsvSource({"true, MATCH", "false, DRIFT"})
  void formatOneShowsAMoveOnlyIfItPrintedNames(boolean omitted, Status expected) {
    declare(ADDRESS);
    project.check(options -> options.omitArgumentNames(omitted).update(true));
    project.edit(
        SNAPSHOT, text -> text.replace("format 2", "format 1").replaceAll("/\\* \\w+ \\*/ ", ""));
    declare(SWAPPED);

    assertThat(project.check(options -> options.omitArgumentNames(omitted)).status())
        .isEqualTo(expected);
  }

  private void declare(String parameters) {
    project.write("pkg/index.d.ts", "export declare function f(" + parameters + "): void;");
  }
}
