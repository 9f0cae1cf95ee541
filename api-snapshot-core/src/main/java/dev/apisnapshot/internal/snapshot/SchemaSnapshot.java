package dev.apisnapshot.internal.snapshot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.apisnapshot.internal.surface.ExportSchema;
import dev.apisnapshot.internal.surface.SchemaJson;
import dev.apisnapshot.internal.surface.SchemaShapes;
import dev.apisnapshot.internal.surface.SchemaSurface;
import dev.apisnapshot.internal.text.LoneSurrogates;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;

/** Prints and reads the snapshot of an entry's schemas: JSON below the usual header. */
public final class SchemaSnapshot {
  /** The dialect that libraries are asked for. */
  public static final String TARGET = "draft-2020-12";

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
    return LoneSurrogates.escapeIn(SchemaJson.print(exports));
  }

  public static SchemaSurface read(String text, String displayName) {
    try {
      return SchemaSurface.of(SchemaJson.read(text, displayName));
    } catch (SchemaSurface.Malformed e) {
      int line = SchemaJson.lineOf(e.export(), text);
      throw new ApiSnapshotException(
          Diagnostic.at(displayName, line, 0, String.valueOf(e.getMessage()), ""), e);
    }
  }

  private static JsonNode jsonOf(ExportSchema.Form form) {
    return form instanceof ExportSchema.Converted converted
        ? converted.schema()
        : new TextNode(((ExportSchema.Unconvertible) form).reason());
  }
}
