package dev.apisnapshot.internal.snapshot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.apisnapshot.internal.surface.ExportSchema;
import dev.apisnapshot.internal.surface.SchemaJson;
import dev.apisnapshot.internal.surface.SchemaShapes;
import dev.apisnapshot.internal.surface.SchemaSurface;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.regex.Pattern;

/** Prints and reads the snapshot of an entry's schemas: JSON below the usual header. */
public final class SchemaSnapshot {
  /** The dialect that libraries are asked for. */
  public static final String TARGET = "draft-2020-12";

  /**
   * As a code point, a surrogate is one without its other half, and UTF-8 has no bytes for that.
   */
  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  private SchemaSnapshot() {}

  public static String print(SchemaSurface surface) {
    ObjectNode exports = JsonNodeFactory.instance.objectNode();
    surface
        .exports()
        .forEach(
            (name, given) -> {
              ExportSchema schema = given.map(SchemaShapes::canonical);
              ObjectNode export = exports.putObject(name).set("output", jsonOf(schema.output()));
              if (!schema.input().equals(schema.output())) {
                export.set("input", jsonOf(schema.input()));
              }
            });
    return LONE_SURROGATE
        .matcher(SchemaJson.print(exports))
        .replaceAll(half -> "\\\\u" + Integer.toHexString(half.group().charAt(0)));
  }

  public static SchemaSurface read(String text, String displayName) {
    try {
      return SchemaSurface.of(SchemaJson.read(text, displayName));
    } catch (IllegalArgumentException e) {
      throw new ApiSnapshotException(
          Diagnostic.in(displayName, String.valueOf(e.getMessage()), ""), e);
    }
  }

  private static JsonNode jsonOf(ExportSchema.Form form) {
    return form instanceof ExportSchema.Converted converted
        ? converted.schema()
        : new TextNode(((ExportSchema.Unconvertible) form).reason());
  }
}
