package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.dialect.Dialects;
import dev.apisnapshot.config.SchemaTarget;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Judges documents and values with an outside validator, which has the meta-schemas built in. */
final class Validators {
  private static final String LINK = TypeTable.LINK;
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
  private static final Schema META =
      REGISTRY.getSchema(SchemaLocation.of("https://json-schema.org/draft/2020-12/schema"));

  private Validators() {}

  static Schema compile(String schema) {
    return REGISTRY.getSchema(schema);
  }

  /** Returns the links that lead nowhere, the repeated ids and the schemas that are not 2020-12. */
  static List<String> faultsOf(JsonNode document) {
    List<String> faults = new ArrayList<>();
    Set<String> types = idsOf(document.get("types"), faults);
    idsOf(document.get("exports"), faults);
    Set<String> schemas = new HashSet<>();
    walk(
        document,
        node -> {
          String link = node.path("$ref").asText();
          if (link.startsWith(LINK) && !types.contains(link.substring(LINK.length()))) {
            faults.add("no type for " + link);
          }
          // The meta-schema does not look into x-ts-type-arguments by itself.
          Stream.concat(
                  Stream.ofNullable(node.get("schema")),
                  node.path("x-ts-type-arguments").valueStream())
              .map(JsonNode::toString)
              .filter(schemas::add)
              .forEach(
                  schema ->
                      META.validate(schema, InputFormat.JSON)
                          .forEach(error -> faults.add(error + " in " + schema)));
        });
    return faults;
  }

  private static Set<String> idsOf(JsonNode list, List<String> faults) {
    Set<String> ids = new HashSet<>();
    list.valueStream()
        .map(it -> it.get("id").asText())
        .filter(id -> !ids.add(id))
        .forEach(id -> faults.add("repeated id " + id));
    return ids;
  }

  private static void walk(JsonNode node, Consumer<JsonNode> visitor) {
    if (node.isObject()) {
      visitor.accept(node);
    }
    node.forEach(child -> walk(child, visitor));
  }

  /** Returns an export's schema, with the document's types where its links point. */
  static Schema schemaOf(JsonNode document, JsonNode export, SchemaTarget target) {
    ObjectNode root = Nodes.object();
    root.putArray("allOf").add(export.get("schema"));
    ObjectNode types = root.putObject("types");
    document.get("types").forEach(type -> types.set(type.get("id").asText(), type.get("schema")));
    return SchemaRegistry.withDialect(
            switch (target) {
              case DRAFT_2020_12 -> Dialects.getDraft202012();
              case DRAFT_07 -> Dialects.getDraft7();
              case OPENAPI_3_0 -> Dialects.getOpenApi30();
            })
        .getSchema(root.toString());
  }

  static boolean accepts(Schema schema, JsonNode value) {
    return schema.validate(value.toString(), InputFormat.JSON).isEmpty();
  }
}
