package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.report.JsonReport;
import dev.apisnapshot.internal.text.LoneSurrogates;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds, reads and prints JSON. The document leaves out what is empty or false. */
final class Nodes {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          // A lone surrogate has no UTF-8 form.
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .build();

  private Nodes() {}

  static ObjectNode object() {
    return JSON.createObjectNode();
  }

  static ObjectNode ofType(String type) {
    return object().put("type", type);
  }

  static void putText(ObjectNode target, String name, @Nullable String text) {
    if (text != null && !text.isEmpty()) {
      target.put(name, text);
    }
  }

  static void putFlag(ObjectNode target, String name, boolean flag) {
    if (flag) {
      target.put(name, true);
    }
  }

  static void putList(ObjectNode target, String name, Collection<? extends JsonNode> items) {
    if (!items.isEmpty()) {
      target.putArray(name).addAll(items);
    }
  }

  static void putFields(ObjectNode target, String name, ObjectNode fields) {
    if (!fields.isEmpty()) {
      target.set(name, fields);
    }
  }

  /** Returns the one schema, or a schema that combines several under the keyword. */
  static ObjectNode combined(String keyword, Collection<ObjectNode> schemas) {
    Set<ObjectNode> distinct = new LinkedHashSet<>(schemas);
    ObjectNode all = object();
    putList(all, keyword, distinct);
    return distinct.size() == 1 ? distinct.iterator().next() : all;
  }

  /** Returns the value, if the text is JSON but for its quotes. */
  static Optional<JsonNode> parse(String text) {
    try {
      return Optional.of(JSON.readTree(LoneSurrogates.unescapeIn(text)))
          .filter(value -> !value.isMissingNode());
    } catch (JsonProcessingException prose) {
      return Optional.empty();
    }
  }

  static String print(JsonNode document) {
    try {
      return JSON.writer(JsonReport.layout()).writeValueAsString(document) + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
