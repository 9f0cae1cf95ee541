package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.result.Change;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A change says where it stands in the stored snapshot. */
class ChangePlaceTest {
  @Test
  void aChangePointsAtWhatWasStored(@TempDir Path folder) {
    Project project = new Project(folder);
    project.exports("{ '.': { 'types': './index.d.ts' }, './cli': { 'types': './cli.d.ts' } }");
    project.write("pkg/cli.d.ts", "export declare const argv: string[];");
    project.write(
        "pkg/index.d.ts",
        """
        export interface Disk { size: string }
        export interface File { name: string; size: number }
        interface Stats { type: 1; mode: 2 }
        export declare function stat(): Stats;
        export declare function old(): void;
        export {};
        """);
    project.update();
    project.exports("{ 'types': './index.d.ts' }");
    project.write(
        "pkg/index.d.ts",
        """
        export interface Disk { size: string }
        export interface File { name: string }
        interface Stats { mode: 2 }
        export declare function stat(): Stats;
        export declare function fresh(): void;
        export {};
        """);

    assertThat(project.check().changes())
        .extracting(change -> lineOf(project, change))
        .containsExactlyInAnyOrder(
            "size: number;", "type: 1;", "export declare function old(): void;", "\"./cli\"", "");
  }

  private static String lineOf(Project project, Change change) {
    String text = project.read(change.file().orElseThrow());
    return change.line().isEmpty()
        ? ""
        : text.lines()
            .toList()
            .get(change.line().getAsInt() - 1)
            .strip()
            .replaceFirst(": \\{.*", "");
  }
}
