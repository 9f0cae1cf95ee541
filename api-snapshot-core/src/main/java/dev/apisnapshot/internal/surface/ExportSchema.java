package dev.apisnapshot.internal.surface;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * The JSON Schemas that an exported validator gives of itself.
 *
 * @param output the values that it returns
 * @param input the values that it accepts
 */
public record ExportSchema(Form output, Form input) {
  /** One direction of a validator. */
  public sealed interface Form {}

  /** A schema as its library wrote it. The tree is shared: copy it before changing it. */
  public record Converted(JsonNode schema) implements Form {}

  /** Why the library gave no schema. */
  public record Unconvertible(String reason) implements Form {}
}
