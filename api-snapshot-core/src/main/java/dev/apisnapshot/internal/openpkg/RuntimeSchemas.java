package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.surface.ExportSchema;
import dev.apisnapshot.result.Diagnostic;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Merges what validators say of themselves over the static schemas of their exports. */
final class RuntimeSchemas {
  private static final Set<String> JSON_TYPES =
      Set.of("string", "number", "integer", "boolean", "object", "array", "null");

  private final String entryFile;
  private final Consumer<Diagnostic> diagnostics;

  RuntimeSchemas(String entryFile, Consumer<Diagnostic> diagnostics) {
    this.entryFile = entryFile;
    this.diagnostics = diagnostics;
  }

  /** An export that the declarations lack is added. */
  void merge(ArrayNode exports, String name, ExportSchema.Form form) {
    ObjectNode export =
        exports
            .valueStream()
            .filter(it -> it.path("id").asText().equals(name))
            .map(ObjectNode.class::cast)
            .findFirst()
            .orElseGet(
                () ->
                    exports.addObject().put("id", name).put("name", name).put("kind", "variable"));
    if (form instanceof ExportSchema.Unconvertible it) {
      report(export, it.reason());
      return;
    }
    JsonNode answer = ((ExportSchema.Converted) form).schema().deepCopy();
    Optional<String> foreign = foreignType(answer);
    if (foreign.isPresent()) {
      report(export, "JSON has no type '" + foreign.get() + "'");
      return;
    }
    // The static constraints are those of the validator object, and no data would meet them.
    ObjectNode schema = export.putObject("schema");
    if (answer.findValuesAsText("$ref").stream().anyMatch(link -> link.startsWith("#"))) {
      // With an id of its own, its links lead into itself and not into the document.
      schema.put("$id", "urn:openpkg:export:" + URLEncoder.encode(name, StandardCharsets.UTF_8));
    }
    Nodes.putText(schema, Schemas.TEXT, export.path("type").asText());
    if (answer instanceof ObjectNode fields) {
      schema.setAll(fields);
    } else if (!answer.asBoolean()) {
      schema.putObject("not");
    }
  }

  private static Optional<String> foreignType(JsonNode answer) {
    List<String> types = new ArrayList<>();
    Dialects.eachSchema(
        Nodes.object().set("schema", answer),
        schema -> Optional.ofNullable(schema.path("type").textValue()).ifPresent(types::add));
    return types.stream().filter(type -> !JSON_TYPES.contains(type)).findFirst();
  }

  private void report(ObjectNode export, String reason) {
    JsonNode source = export.path("source");
    diagnostics.accept(
        Diagnostic.at(
            source.path("file").asText(entryFile),
            source.path("line").asInt(),
            0,
            "the schema '"
                + export.path("name").asText()
                + "' is written from its declared type: "
                + reason,
            "Use only what its library can convert to JSON Schema, or ignore the export."));
  }
}
