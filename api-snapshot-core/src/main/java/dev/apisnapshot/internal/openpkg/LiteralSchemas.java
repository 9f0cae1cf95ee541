package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Form.Primitive;
import dev.apisnapshot.internal.types.MemberTable;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.TypeSystem;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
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
  static @Nullable JsonNode valueOf(Term type) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    Object value =
        type.form() instanceof Form.Literal it
            ? it.value()
            : type.form() instanceof Form.EnumValue member ? member.value() : null;
    if (value instanceof Double it && Double.isFinite(it)) {
      boolean whole = it == Math.rint(it) && Math.abs(it) < 0x1p63;
      return whole ? nodes.numberNode(it.longValue()) : nodes.numberNode(it);
    }
    return value instanceof String it
        ? nodes.textNode(it)
        : value instanceof Boolean flag ? nodes.booleanNode(flag) : null;
  }

  /** Returns a key as a JSON object has it, or null for a symbol. */
  static @Nullable String keyOf(Term key) {
    String id = MemberTable.idOf(key);
    return id != null && id.startsWith(".") ? id.substring(1) : null;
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
  static String pattern(Form.Template template, TypeSystem system) {
    StringBuilder pattern = new StringBuilder("^").append(escaped(template.texts().get(0)));
    for (int i = 0; i < template.holes().size(); i++) {
      List<String> choices =
          system.resolve(template.holes().get(i)).arms().stream()
              .map(LiteralSchemas::patternOf)
              .distinct()
              .toList();
      pattern.append(
          choices.size() == 1 ? choices.get(0) : "(?:" + String.join("|", choices) + ")");
      pattern.append(escaped(template.texts().get(i + 1)));
    }
    return pattern.append('$').toString();
  }

  private static String patternOf(Term type) {
    String text = keyOf(type);
    if (text != null) {
      return escaped(text);
    }
    if (type.form() instanceof Form.Literal it) {
      return it.value().toString();
    }
    return switch (type.form() instanceof Primitive it ? it : Primitive.ANY) {
      case NUMBER -> NUMBER_PATTERN;
      case BIGINT -> "-?\\d+";
      case NULL -> "null";
      case UNDEFINED -> "undefined";
      default -> "[\\s\\S]*";
    };
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\^$.*+?()\\[\\]{}|]", "\\\\$0");
  }
}
