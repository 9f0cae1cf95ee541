package dev.apisnapshot.internal.surface;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The exports of an entry that are schemas, by name. */
public record SchemaSurface(SortedMap<String, ExportSchema> exports) {
  /** Says that a tree is not one of schemas by name. */
  public static final class Malformed extends IllegalArgumentException {
    private final @Nullable String export;

    private Malformed(@Nullable String export, String message) {
      super(message);
      this.export = export;
    }

    /** Returns the export that is at fault, or null if the whole tree is. */
    public @Nullable String export() {
      return export;
    }
  }

  /** Copies the map. */
  public SchemaSurface {
    exports = Collections.unmodifiableSortedMap(new TreeMap<>(exports));
  }

  /**
   * Reads <code>{ name: { output, input } }</code>. Each direction is a schema or a string that
   * says why there is none; {@code input} is left out where it equals {@code output}.
   *
   * @throws Malformed if the tree has another shape
   */
  public static SchemaSurface of(JsonNode json) {
    if (!json.isObject()) {
      throw new Malformed(null, "expected a JSON object");
    }
    SortedMap<String, ExportSchema> exports = new TreeMap<>();
    for (Map.Entry<String, JsonNode> export : json.properties()) {
      JsonNode output = export.getValue().path("output");
      JsonNode input = export.getValue().has("input") ? export.getValue().get("input") : output;
      exports.put(
          export.getKey(),
          new ExportSchema(formOf(export.getKey(), output), formOf(export.getKey(), input)));
    }
    return new SchemaSurface(exports);
  }

  /** Returns whether the same exports have the same schemas. */
  public boolean sameAs(SchemaSurface other) {
    return exports.keySet().equals(other.exports.keySet())
        && exports.entrySet().stream()
            .allMatch(
                export ->
                    export
                        .getValue()
                        .sameAs(Objects.requireNonNull(other.exports.get(export.getKey()))));
  }

  private static ExportSchema.Form formOf(String name, JsonNode json) {
    if (json.isTextual()) {
      return new ExportSchema.Unconvertible(json.asText());
    }
    if (!json.isObject() && !json.isBoolean()) {
      throw new Malformed(name, "`" + name + "` has no schema");
    }
    return new ExportSchema.Converted(json);
  }
}
