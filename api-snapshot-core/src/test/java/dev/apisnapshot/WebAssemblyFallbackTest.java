package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Format 1 ran no WebAssembly, and so recorded the fallback of a module that cannot run today. */
class WebAssemblyFallbackTest {
  private static final String API = "export function hash(text) {}\n";
  private static final String SHARED_MEMORY =
      "new WebAssembly.Instance(new WebAssembly.Module("
          + "Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 5, 4, 1, 3, 1, 1)))";
  private static final String CAUGHT = "try { " + SHARED_MEMORY + " } catch {}\n";

  private Project project;

  @BeforeEach
  void recordTheFallback(@TempDir Path folder) {
    project = new Project(folder);
    project.exports("'./index.js'");
    project.write("pkg/index.js", API);
    project.update();
    project.write("pkg/index.js", API + CAUGHT);
  }

  @Test
  void besideFormatOneItMatchesWithAWarningEvenAfterAnUpdate() {
    project.markAsFormatOne();

    PackageResult result = project.check();
    assertThat(result.status()).isEqualTo(Status.MATCH);
    assertThat(result.warnings().toString()).contains("shares its memory");

    project.update();
    assertThat(project.read("out/index.snapshot.js")).contains("(format 1)");
    assertThat(project.check().status()).isEqualTo(Status.MATCH);
  }

  @Test
  void aBreakInTheFallbackIsSeen() {
    project.markAsFormatOne();
    project.write("pkg/index.js", "export const other = 1\n" + CAUGHT);

    assertThat(project.check().status()).isEqualTo(Status.DRIFT);
  }

  @Test
  void withoutAFallbackItIsAnError() {
    project.markAsFormatOne();
    project.write("pkg/index.js", API + SHARED_MEMORY);

    assertThat(project.check().status()).isEqualTo(Status.ERROR);
  }

  @Test
  void besideFormatTwoItIsAnError() {
    assertThat(project.check().status()).isEqualTo(Status.ERROR);
  }
}
