package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.config.SchemaTarget;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Rewrites the schemas of a document for a target, in ways that OpenPkg's own schema allows. */
final class Dialects {
  private static final Set<String> MAPS_OF_SCHEMAS =
      Set.of("properties", "patternProperties", "$defs", "definitions", "x-ts-computed-properties");
  private static final Set<String> SCHEMAS =
      Set.of(
          "items",
          "prefixItems",
          "additionalItems",
          "additionalProperties",
          "propertyNames",
          "contains",
          "anyOf",
          "allOf",
          "oneOf",
          "not",
          "x-ts-type-arguments");
  private static final Set<String> DEFINITIONS =
      Set.of("exports", "types", "members", "signatures", "parameters", "returns");

  private Dialects() {}

  static void convert(JsonNode document, SchemaTarget target) {
    eachSchema(
        document,
        schema -> {
          // OpenPkg's schema has a oneOf here in which a boolean matches twice, and so fails.
          if (schema.path("additionalProperties").isBoolean()) {
            boolean open = schema.get("additionalProperties").asBoolean();
            schema.set("additionalProperties", LiteralSchemas.keyword(open ? "unknown" : "never"));
          }
          if (schema.path("items").isArray()) {
            modernise(schema);
          }
          if (target != SchemaTarget.DRAFT_2020_12) {
            wrapReference(schema);
            tuple(schema, target);
          }
          if (target == SchemaTarget.OPENAPI_3_0) {
            openApi(schema);
          }
        });
  }

  /** Visits each schema in a document or a part of it, after the schemas within that. */
  static void eachSchema(JsonNode definition, Consumer<ObjectNode> visitor) {
    if (definition.isArray()) {
      definition.forEach(item -> eachSchema(item, visitor));
    }
    for (Map.Entry<String, JsonNode> field : definition.properties()) {
      if (field.getKey().equals("schema") || field.getKey().equals("x-ts-this")) {
        visit(field.getValue(), visitor);
      } else if (DEFINITIONS.contains(field.getKey())) {
        eachSchema(field.getValue(), visitor);
      }
    }
  }

  private static void visit(JsonNode node, Consumer<ObjectNode> visitor) {
    if (node.isArray()) {
      node.forEach(item -> visit(item, visitor));
    } else if (node instanceof ObjectNode schema) {
      for (Map.Entry<String, JsonNode> field : schema.properties()) {
        if (MAPS_OF_SCHEMAS.contains(field.getKey())) {
          field.getValue().forEach(item -> visit(item, visitor));
        } else if (SCHEMAS.contains(field.getKey())) {
          visit(field.getValue(), visitor);
        } else if (field.getKey().matches("x-ts-(construct-)?signatures")) {
          eachSchema(field.getValue(), visitor);
        }
      }
      visit(schema.path("x-ts-type-predicate").path("type"), visitor);
      visitor.accept(schema);
    }
  }

  /** A validator may spell a tuple as draft-07 does. */
  private static void modernise(ObjectNode schema) {
    Nodes.putList(schema, "prefixItems", schema.remove("items").valueStream().toList());
    Optional.ofNullable(schema.remove("additionalItems"))
        .ifPresent(rest -> schema.set("items", rest));
  }

  /** The older dialects ignore all that stands beside a link. */
  private static void wrapReference(ObjectNode schema) {
    if (schema.path("$ref").asText().startsWith(TypeTable.LINK) && schema.size() > 1) {
      schema.withArrayProperty("allOf").insertObject(0).set("$ref", schema.remove("$ref"));
    }
  }

  /**
   * OpenPkg allows no list under {@code items}, where draft-07 wants one. So {@code items} allows
   * any of the elements, and the list stands under a condition that always holds.
   */
  private static void tuple(ObjectNode schema, SchemaTarget target) {
    JsonNode leading = schema.remove("prefixItems");
    if (leading == null) {
      return;
    }
    JsonNode rest = schema.remove("items");
    ObjectNode any = Nodes.object();
    if (rest != null || schema.path("maxItems").asInt(-1) == leading.size()) {
      ArrayNode choices = any.putArray("anyOf");
      leading.forEach(item -> choices.add(item.<JsonNode>deepCopy()));
      Optional.ofNullable(rest)
          .filter(JsonNode::isObject)
          .ifPresent(item -> choices.add(item.<JsonNode>deepCopy()));
    }
    schema.set("items", any);
    if (target == SchemaTarget.DRAFT_07) {
      schema.putObject("if");
      ObjectNode exact = schema.putObject("then").set("items", leading);
      Optional.ofNullable(rest).ifPresent(item -> exact.set("additionalItems", item));
    } else {
      schema.set("x-ts-prefix-items", leading);
    }
  }

  private static void openApi(ObjectNode schema) {
    if (schema.has("const")) {
      schema.putArray("enum").add(schema.remove("const"));
    }
    if (schema.path("type").isArray()) {
      ArrayNode choices = schema.withArrayProperty("allOf").addObject().putArray("anyOf");
      schema.remove("type").forEach(type -> openApi(choices.addObject().set("type", type)));
    }
    if (schema.path("type").asText().equals("null")) {
      // `nullable` counts only beside a type.
      schema.put("type", "string").put("nullable", true).putArray("enum").addNull();
    }
    if (schema.path("enum").valueStream().anyMatch(JsonNode::isNull)) {
      schema.put("nullable", true);
    }
    if (schema.path("type").asText().equals("array") && !schema.has("items")) {
      schema.putObject("items");
    }
    if (schema.has("patternProperties")) {
      schema.set("x-ts-pattern-properties", schema.remove("patternProperties"));
    }
    exclusive(schema, "exclusiveMinimum", "minimum");
    exclusive(schema, "exclusiveMaximum", "maximum");
  }

  /** OpenAPI wants a flag here and OpenPkg a number, so the bound itself is ruled out instead. */
  private static void exclusive(ObjectNode schema, String keyword, String inclusive) {
    JsonNode value = schema.remove(keyword);
    if (value != null && value.isNumber()) {
      ObjectNode bound = schema.withArrayProperty("allOf").addObject().set(inclusive, value);
      bound.putObject("not").putArray("enum").add(value);
    } else if (value != null && value.asBoolean() && schema.has(inclusive)) {
      schema
          .withArrayProperty("allOf")
          .addObject()
          .putObject("not")
          .putArray("enum")
          .add(schema.get(inclusive));
    }
  }
}
