package dev.apisnapshot.internal.surface;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The JSON Schemas that an exported validator gives of itself.
 *
 * @param output the values that it returns
 * @param input the values that it accepts
 */
public record ExportSchema(Form output, Form input) {
  /** Returns this with a function applied to each schema that it has. */
  public ExportSchema map(UnaryOperator<JsonNode> change) {
    UnaryOperator<Form> changed =
        form -> form instanceof Converted one ? new Converted(change.apply(one.schema())) : form;
    return new ExportSchema(changed.apply(output), changed.apply(input));
  }

  /** Returns whether the schemas are the same, up to order and to how a library words a refusal. */
  public boolean sameAs(ExportSchema other) {
    return canonical(output).equals(canonical(other.output))
        && canonical(input).equals(canonical(other.input));
  }

  private static Optional<JsonNode> canonical(Form form) {
    return form instanceof Converted one
        ? Optional.of(SchemaShapes.canonical(one.schema()))
        : Optional.empty();
  }

  /** One direction of a validator. */
  public sealed interface Form {}

  /** A schema as its library wrote it. The tree is shared: copy it before changing it. */
  public record Converted(JsonNode schema) implements Form {}

  /** Why the library gave no schema. */
  public record Unconvertible(String reason) implements Form {}
}
