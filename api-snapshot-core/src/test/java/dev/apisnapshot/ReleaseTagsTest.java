package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.result.Breaks;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Snapshots of format 1 have no release tags, so those of the package stand in for them. */
class ReleaseTagsTest {
  private static final String TAGGED =
      """
      /** @deprecated Use open. @beta */
      export declare function start(port: number): void;
      export interface Server {
        /** @internal */
        state: { busy: boolean };
      }
      declare const debug: boolean;
      export { /** @experimental */ debug };
      """;

  private Project project;

  @BeforeEach
  void storeFormatOne(@TempDir Path folder) {
    project = new Project(folder);
    project.exports("{ 'types': './index.d.ts' }");
    project.write("pkg/index.d.ts", TAGGED.replaceAll("@(beta|internal|experimental)", ""));
    project.update();
    project.markAsFormatOne();
  }

  @Test
  void tagsAreNotComparedAndAnUpdateAddsThem() {
    project.write("pkg/index.d.ts", TAGGED);

    assertThat(project.check().status()).isEqualTo(Status.MATCH);
    assertThat(project.check(options -> options.update(true).guardBreaking(true)).passed())
        .isTrue();
    assertThat(String.join("", project.snapshots().values()))
        .contains(
            "/** @beta @deprecated */\nexport declare function start",
            "/** @internal */\n  state",
            "/** @experimental */\nexport { debug };");
  }

  @Test
  void thePresentTagsSayWhatIsInternal() {
    project.write("pkg/index.d.ts", TAGGED.replace("busy", "idle?").replace("number", "string"));

    assertThat(project.check().changes().stream().flatMap(change -> change.breaks().stream()))
        .containsExactly(Breaks.INTERNAL, Breaks.INTERNAL);
  }
}
