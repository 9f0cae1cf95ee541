package dev.apisnapshot.internal.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackageSnapshotTest {
  private static final String TEXT =
      """
      {
        "generatedBy": "api-snapshot",
        "format": 2,
        "name": "greeter",
        "deepImports": false,
        "bin": ["greet", "wave"],
        "subpaths": {
          ".": { "import": "module", "require": "commonjs" },
          "./\\"é\\".css": { "import": "asset" },
          "./a": { "import": "module-types", "require": "commonjs-types" }
        }
      }
      """;

  private final PackageSurface surface =
      new PackageSurface(
          "greeter",
          false,
          List.of("wave", "greet"),
          Map.of(
              ".", new TreeMap<>(Map.of("import", Kind.MODULE, "require", Kind.COMMONJS)),
              "./a",
                  new TreeMap<>(
                      Map.of("import", Kind.MODULE_TYPES, "require", Kind.COMMONJS_TYPES)),
              "./\"é\".css", Map.of("import", Kind.ASSET)));

  @Test
  void printsOneSubpathALine() {
    assertThat(PackageSnapshot.print(surface)).isEqualTo(TEXT);
  }

  @Test
  void aFormatterChangesNothing() {
    String reformatted = "\uFEFF" + TEXT.replace(", ", ",\n\t").replace("\n", "\r\n");

    assertThat(PackageSnapshot.read(reformatted, "p.json")).isEqualTo(surface);
  }

  @Test
  void aNewerFormatAsksForAnUpgrade() {
    assertThatThrownBy(
            () ->
                PackageSnapshot.read(
                    "{\"generatedBy\": \"api-snapshot\", \"format\": 3}", "p.json"))
        .hasMessageContaining("upgrade api-snapshot");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          api-snapshot | other   | p.json:1: this file was not written by api-snapshot
          deepImports  | deep    | p.json:1: the field "deepImports" is missing
          false        | 0       | p.json:5: the field "deepImports" has the wrong type
          asset        | picture | p.json:9: "picture" is not a kind of entry
          false        | <<<<<<< | p.json:5:
          """)
  void damageIsLocated(String text, String replacement, String message) {
    assertThatThrownBy(() -> PackageSnapshot.read(TEXT.replace(text, replacement), "p.json"))
        .hasMessageStartingWith(message);
  }
}
