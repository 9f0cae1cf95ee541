package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Type;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The schemas of keywords, literals and templates. */
final class LiteralSchemas {
  private static final String NUMBER_PATTERN =
      "(?:[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?|0[xX][\\da-fA-F]+|0[oO][0-7]+|0[bB][01]+)";

  private LiteralSchemas() {}

  static ObjectNode keyword(String word) {
    ObjectNode schema = Nodes.object();
    switch (word) {
      case "any", "unknown" -> {}
      case "string", "number", "boolean" -> schema.put("type", word);
      case "null", "undefined", "void" -> schema.put("type", "null");
      case "never" -> schema.putObject("not");
      case "bigint" -> schema.put("type", "integer").put(Schemas.TEXT, word);
      case "symbol", "unique symbol" -> schema.put("type", "string").put(Schemas.TEXT, word);
      case "object" -> schema.put(Schemas.TEXT, word).putArray("type").add("object").add("array");
      default -> schema.put(Schemas.TEXT, word);
    }
    return schema;
  }

  /** Returns the JSON value of a literal, or null for any other type. */
  static @Nullable JsonNode valueOf(Type type) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (type instanceof Type.StringLiteral it) {
      return nodes.textNode(it.value());
    }
    if (type instanceof Type.NumberLiteral it && Double.isFinite(it.value())) {
      boolean whole = it.value() == Math.rint(it.value()) && Math.abs(it.value()) < 0x1p63;
      return whole ? nodes.numberNode((long) it.value()) : nodes.numberNode(it.value());
    }
    boolean isTrue = type.equals(Primitives.TRUE);
    return isTrue || type.equals(Primitives.FALSE) ? nodes.booleanNode(isTrue) : null;
  }

  /** Returns the schema that allows just the values, with their type if they share one. */
  static ObjectNode oneOf(Collection<JsonNode> values) {
    ObjectNode schema = Nodes.object();
    JsonNode first = values.iterator().next();
    if (values.stream().allMatch(value -> value.getNodeType() == first.getNodeType())) {
      schema.put("type", first.getNodeType().name().toLowerCase(Locale.ROOT));
    }
    if (values.size() == 1) {
      schema.set("const", first);
    } else {
      schema.putArray("enum").addAll(values);
    }
    return schema;
  }

  /** Returns a regular expression for the strings of a template; what is unknown matches all. */
  static String pattern(Type.Template template, Evaluator evaluator) {
    StringBuilder pattern = new StringBuilder("^").append(escaped(template.texts().get(0)));
    for (int i = 0; i < template.types().size(); i++) {
      List<String> choices =
          evaluator.arms(template.types().get(i)).stream()
              .map(arm -> patternOf(evaluator.resolve(arm)))
              .distinct()
              .toList();
      pattern.append(
          choices.size() == 1 ? choices.get(0) : "(?:" + String.join("|", choices) + ")");
      pattern.append(escaped(template.texts().get(i + 1)));
    }
    return pattern.append('$').toString();
  }

  private static String patternOf(Type type) {
    Key literal = Primitives.keyOf(type);
    if (literal != null) {
      return escaped(Objects.requireNonNull(Primitives.nameOf(literal)));
    }
    String word = type instanceof Type.Keyword it ? it.word() : "";
    return switch (word) {
      case "number" -> NUMBER_PATTERN;
      case "bigint" -> "-?\\d+";
      case "true", "false", "null", "undefined" -> word;
      default -> "[\\s\\S]*";
    };
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\^$.*+?()\\[\\]{}|]", "\\\\$0");
  }
}
