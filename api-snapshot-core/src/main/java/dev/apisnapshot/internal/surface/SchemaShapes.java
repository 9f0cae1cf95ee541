package dev.apisnapshot.internal.surface;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Brings JSON Schemas that differ only in order and in generated names to one form. */
public final class SchemaShapes {
  private static final Set<String> HOLD_SCHEMAS =
      Set.of(
          "additionalItems",
          "additionalProperties",
          "allOf",
          "anyOf",
          "contains",
          "contentSchema",
          "else",
          "if",
          "items",
          "not",
          "oneOf",
          "prefixItems",
          "propertyNames",
          "then",
          "unevaluatedItems",
          "unevaluatedProperties");
  private static final Set<String> NAME_SCHEMAS =
      Set.of("$defs", "definitions", "dependentSchemas", "patternProperties", "properties");
  private static final Set<String> SETS =
      Set.of("allOf", "anyOf", "enum", "oneOf", "required", "type");
  private static final Set<String> PROSE = Set.of("$comment", "description", "examples", "title");
  private static final String DEFINITIONS = "#/$defs/";

  /** Libraries name a definition by a counter, which any other schema of the package may move. */
  private static final Pattern NUMBERED = Pattern.compile("#/\\$defs/[^/\"]*\\d");

  private SchemaShapes() {}

  /** Returns the form that snapshots hold. */
  public static JsonNode canonical(JsonNode schema) {
    List<String> references = new ArrayList<>();
    visit(schema, one -> references.add(one.path("$ref").asText()));
    // A reference by position would lead elsewhere after sorting.
    boolean byPosition =
        references.stream()
            .anyMatch(ref -> ref.contains("#/") && !ref.matches("#/(\\$defs|definitions)/[^/]+"));
    return withSortedKeys(
        byPosition ? schema : renumbered(rewrite(schema, SchemaShapes::sortSets)));
  }

  /** Returns the schema without what only documents it. */
  public static JsonNode withoutProse(JsonNode schema) {
    return canonical(rewrite(schema, one -> one.remove(PROSE)));
  }

  /**
   * Returns a copy in which the edit has been made to each schema, inner ones first and in the
   * order of their keys.
   */
  private static JsonNode rewrite(JsonNode schema, Consumer<ObjectNode> edit) {
    JsonNode copy = withSortedKeys(schema);
    visit(copy, edit);
    return copy;
  }

  /** Values such as those of {@code const} and {@code default} are data, whatever their keys. */
  private static void visit(JsonNode node, Consumer<ObjectNode> action) {
    if (node instanceof ObjectNode schema) {
      for (Map.Entry<String, JsonNode> keyword : schema.properties()) {
        if (HOLD_SCHEMAS.contains(keyword.getKey())) {
          visit(keyword.getValue(), action);
        } else if (NAME_SCHEMAS.contains(keyword.getKey())) {
          keyword.getValue().forEach(named -> visit(named, action));
        }
      }
      action.accept(schema);
    } else {
      node.forEach(item -> visit(item, action));
    }
  }

  private static void sortSets(ObjectNode schema) {
    for (String keyword : SETS) {
      if (schema.get(keyword) instanceof ArrayNode set) {
        List<JsonNode> sorted =
            set.valueStream()
                .sorted(
                    Comparator.comparing(item -> NUMBERED.matcher(item.toString()).replaceAll("")))
                .toList();
        set.removeAll().addAll(sorted);
      }
    }
  }

  /** Numbers such definitions in the order in which the root reaches them. */
  private static JsonNode renumbered(JsonNode schema) {
    if (!(schema instanceof ObjectNode root)
        || !(root.get("$defs") instanceof ObjectNode definitions)) {
      return schema;
    }
    List<String> reached = new ArrayList<>();
    Consumer<ObjectNode> rename =
        one -> {
          String ref = one.path("$ref").asText();
          if (NUMBERED.matcher(ref).matches()
              && definitions.has(ref.substring(DEFINITIONS.length()))) {
            String name = ref.substring(DEFINITIONS.length());
            if (!reached.contains(name)) {
              reached.add(name);
            }
            one.put("$ref", DEFINITIONS + "_" + reached.indexOf(name));
          }
        };
    visit(root.without("$defs"), rename);
    ObjectNode renamed = root.putObject("$defs");
    for (Map.Entry<String, JsonNode> definition : definitions.properties()) {
      if (!NUMBERED.matcher(DEFINITIONS + definition.getKey()).matches()) {
        visit(definition.getValue(), rename);
        renamed.set(definition.getKey(), definition.getValue());
      }
    }
    // The list grows while it is walked.
    for (int i = 0; i < reached.size(); i++) {
      visit(definitions.get(reached.get(i)), rename);
      renamed.set("_" + i, definitions.get(reached.get(i)));
    }
    // What no known keyword reaches may be reached by another.
    definitions
        .propertyStream()
        .filter(other -> !reached.contains(other.getKey()) && !renamed.has(other.getKey()))
        .forEach(other -> renamed.set(other.getKey(), other.getValue()));
    return root;
  }

  private static JsonNode withSortedKeys(JsonNode node) {
    if (node.isArray()) {
      return JsonNodeFactory.instance
          .arrayNode()
          .addAll(node.valueStream().map(SchemaShapes::withSortedKeys).toList());
    }
    if (!node.isObject()) {
      return node;
    }
    ObjectNode sorted = JsonNodeFactory.instance.objectNode();
    node.propertyStream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(field -> sorted.set(field.getKey(), withSortedKeys(field.getValue())));
    return sorted;
  }
}
