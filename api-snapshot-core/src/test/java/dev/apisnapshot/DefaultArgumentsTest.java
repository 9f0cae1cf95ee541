package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.PackageResult;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A default type argument that a newer compiler spells out is no drift. */
class DefaultArgumentsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '"',
      textBlock =
          """
          Uint8Array               ==> Uint8Array<ArrayBufferLike>
          Buffer                   ==> Buffer<ArrayBufferLike>
          import('buffer').Buffer  ==> import('buffer').Buffer<ArrayBufferLike>
          AsyncIterable<DataView>  ==> AsyncIterable<DataView<ArrayBufferLike>, any, any>
          """)
  void matchesInEitherFormat(String before, String after) {
    Project project = recorded(before);
    declare(project, after);
    assertThat(project.check().changes()).isEmpty();

    Map<String, String> formatTwo = project.snapshots();
    formatTwo.forEach(
        (name, text) -> project.write("out/" + name, text.replace("format 2", "format 1")));
    assertThat(project.snapshots()).isNotEqualTo(formatTwo);
    PackageResult result = project.check();
    assertThat(result.errors()).isEmpty();
    assertThat(result.changes()).isEmpty();
  }

  @Test
  void anotherArgumentIsDrift() {
    Project project = recorded("Uint8Array");
    declare(project, "Uint8Array<ArrayBuffer>");

    assertThat(project.check().changes())
        .extracting(Change::rule)
        .containsExactly("input-narrowed");
  }

  @Test
  void globalOfThePackageKeepsItsOwnDefault() {
    String own = "declare global { interface Transformer<T = string> { value: T } }";
    Project project = recorded("1");
    project.write("pkg/index.d.ts", own + " export declare const a: Transformer;");
    project.update();
    project.write("pkg/index.d.ts", own + " export declare const a: Transformer<any>;");

    assertThat(project.check().changes()).isNotEmpty();
  }

  private Project recorded(String type) {
    Project project = new Project(folder);
    project.exports("{ 'types': './index.d.ts' }");
    declare(project, type);
    project.update();
    return project;
  }

  private static void declare(Project project, String type) {
    project.write("pkg/index.d.ts", "export declare function write(data: " + type + "): void;");
  }
}
