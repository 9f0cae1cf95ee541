package dev.apisnapshot.internal.drift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.result.Change;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ManifestChangesTest {
  private static final PackageSurface SMALL =
      new PackageSurface("demo", false, List.of(), Map.of(".", Map.of("import", Kind.MODULE)));
  private static final PackageSurface LARGE =
      new PackageSurface(
          "demo",
          true,
          List.of("tidy"),
          Map.of(
              ".", Map.of("import", Kind.MODULE, "require", Kind.COMMONJS),
              "./style.css", Map.of("import", Kind.ASSET)));

  @Test
  void whatIsGainedIsMinor() {
    assertThat(ManifestChanges.between(SMALL, LARGE, entry -> true))
        .map(Change::toString)
        .containsExactly(
            "minor: any file can now be imported by its path",
            "minor: the command `tidy` was added",
            "minor: the entry `./style.css` was added",
            "minor: `.` is now loaded by require");
  }

  @Test
  void whatIsLostIsMajor() {
    assertThat(ManifestChanges.between(LARGE, SMALL, entry -> true))
        .map(Change::toString)
        .containsExactly(
            "major: files can no longer be imported by their paths",
            "major: the command `tidy` was removed",
            "major: `.` is no longer loaded by require",
            "major: the entry `./style.css` was removed");
  }

  @Test
  void anotherModuleTypeIsMajor() {
    PackageSurface commonJs =
        new PackageSurface("demo", false, List.of(), Map.of(".", Map.of("import", Kind.COMMONJS)));

    assertThat(ManifestChanges.between(SMALL, commonJs, entry -> true))
        .singleElement()
        .asString()
        .startsWith("major: `.` changed from module to commonjs for import");
  }
}
