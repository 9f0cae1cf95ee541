package dev.apisnapshot.internal.manifest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.internal.files.MemoryPackage;
import dev.apisnapshot.result.ApiSnapshotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestsTest {
  private final MemoryPackage pkg = MemoryPackage.create();

  @Test
  void brokenJsonIsLocated() {
    assertThatThrownBy(() -> read("{\n  'name': 'a'\n  'main': 'b'\n}"))
        .hasMessageStartingWith("package.json:3:3: invalid JSON: ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{",
        "{'a': [",
        "{'a': [}",
        "{} {}",
        "[]",
        "// c\n{}",
        "{'a': NaN}",
        "{'a': 1,}",
        "{'a': +1}"
      })
  void everyFaultIsToldWithoutTheParsersJargon(String json) {
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(ApiSnapshotException.class)
        .hasMessageStartingWith("package.json:1")
        .hasMessageNotContainingAny("Feature", "Source:");
  }

  @Test
  void endlessNestingIsAnError() {
    assertThatThrownBy(() -> read("[".repeat(50_000)))
        .isInstanceOf(ApiSnapshotException.class)
        .hasMessageContaining("nesting depth");
  }

  @Test
  void fieldsOfTheWrongTypeAreAbsent() {
    PackageJson manifest = read("{'name': 1, 'main': '', 'type': 'esm', 'exports': null}");

    assertThat(manifest.name()).isNull();
    assertThat(manifest.text("main")).isNull();
    assertThat(manifest.type()).isNull();
    assertThat(manifest.exports()).isNull();
  }

  @Test
  void aScopeIsTheNearestManifestBelowNodeModules() {
    Manifests manifests =
        new Manifests(pkg.manifest("{}").manifest("esm", "{'type': 'module'}").open());

    assertThat(manifests.scopeOf(pkg.path("esm/deep/a.js")).isModule()).isTrue();
    assertThat(manifests.scopeOf(pkg.path("lib/a.js")).isModule()).isFalse();
    assertThat(manifests.scopeOf(pkg.path("node_modules/bare/a.js"))).isNull();
  }

  private PackageJson read(String json) {
    return new Manifests(pkg.manifest(json).open()).at(pkg.path("."));
  }
}
