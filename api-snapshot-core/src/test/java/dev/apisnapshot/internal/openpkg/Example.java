package dev.apisnapshot.internal.openpkg;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.Project;
import dev.apisnapshot.config.OpenPkgOptions;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.SchemaTarget;
import dev.apisnapshot.result.OpenPkgResult;
import java.util.List;

/** The document of a small package. Making one checks its links and its schemas. */
record Example(JsonNode json, List<String> warnings) {
  static Example of(Project project, String declarations, OpenPkgOptions options) {
    project.exports("{ '.': './index.js' }");
    project.write("pkg/index.d.ts", declarations);
    return of(project.options().build(), options);
  }

  static Example of(Options input, OpenPkgOptions options) {
    OpenPkgResult result = ApiSnapshots.openPkg(input, options);
    JsonNode json = parse(result.json());
    if (options.schemaTarget() == SchemaTarget.DRAFT_2020_12) {
      assertThat(Validators.faultsOf(json)).isEmpty();
    }
    return new Example(
        json,
        result.warnings().stream()
            .map(it -> it.message().lines().findFirst().orElseThrow())
            .toList());
  }

  /** Single quotes may stand for double. */
  static JsonNode parse(String json) {
    return Nodes.parse(json).orElseThrow();
  }

  /** Compares a part of a document; the order of fields does not count. */
  static void assertJson(JsonNode actual, String expected) {
    assertThat((Object) actual).isEqualTo(parse(expected));
  }

  JsonNode export(String id) {
    return find(json.get("exports"), "id", id);
  }

  JsonNode type(String id) {
    return find(json.get("types"), "id", id);
  }

  JsonNode member(String id, String name) {
    return find(export(id).get("members"), "name", name);
  }

  /** Returns the ids in {@code exports} or {@code types}. */
  List<String> ids(String list) {
    return json.get(list).valueStream().map(it -> it.get("id").asText()).toList();
  }

  private static JsonNode find(JsonNode list, String field, String value) {
    return list.valueStream()
        .filter(it -> it.path(field).asText().equals(value))
        .findFirst()
        .orElseThrow(
            () -> new AssertionError("no " + value + " among " + list.findValuesAsText(field)));
  }
}
