package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.FailOn;
import dev.apisnapshot.config.Protect;
import dev.apisnapshot.result.Breaks;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.PackageResult;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The option protect says whose code a change must break to be major. */
class ProtectTest {
  private static final String STORED =
      """
      export interface Meter { count(): void }
      export declare function meter(): Meter;
      export declare function _reset(): void;
      """;
  private static final String SAFE_FOR_CALLERS =
      """
      export interface Meter { count(): void; gauge(): void }
      export declare function meter(): Meter;
      """;

  private Project project;

  @BeforeEach
  void store(@TempDir Path folder) {
    project = new Project(folder);
    project.exports("{ 'types': './index.d.ts' }");
    project.write("pkg/index.d.ts", STORED);
    project.update();
    project.write("pkg/index.d.ts", SAFE_FOR_CALLERS);
  }

  @Test
  void everyoneIsProtectedByDefault() {
    assertThat(project.check().changes()).extracting(Change::bump).containsOnly(Bump.MAJOR);
  }

  @Test
  void whatSparesCallersIsMinorAndStillSaysWhomItBreaks() {
    PackageResult result =
        project.check(options -> options.protect(Protect.CALLERS).failOn(FailOn.MAJOR));

    assertThat(result.passed()).isTrue();
    assertThat(result.bump()).isEqualTo(Bump.MINOR);
    assertThat(result.changes())
        .extracting(change -> change.breaks().orElseThrow())
        .containsExactlyInAnyOrder(Breaks.EXTENDERS, Breaks.INTERNAL);
  }

  @Test
  void theGuardLetsOnlyThatThrough() {
    assertThat(guardedUpdate().passed()).isTrue();

    project.write("pkg/index.d.ts", SAFE_FOR_CALLERS.replace("meter()", "meter(name: string)"));
    assertThat(guardedUpdate().passed()).isFalse();
  }

  @Test
  void whatCannotBeDecidedStaysMajor() {
    project.delete("out/package.snapshot.json");

    assertThat(project.check(options -> options.protect(Protect.CALLERS)).changes())
        .filteredOn(change -> change.bump() == Bump.MAJOR)
        .extracting(change -> change.breaks().orElseThrow())
        .containsExactly(Breaks.UNKNOWN);
  }

  @Test
  void aDiffHeedsIt() {
    assertThat(
            ApiSnapshots.diff(
                    project.path("out").toString(),
                    project.path("pkg").toString(),
                    project.options().protect(Protect.CALLERS).build())
                .bump())
        .isEqualTo(Bump.MINOR);
  }

  private PackageResult guardedUpdate() {
    return project.check(
        options -> options.protect(Protect.CALLERS).guardBreaking(true).update(true));
  }
}
