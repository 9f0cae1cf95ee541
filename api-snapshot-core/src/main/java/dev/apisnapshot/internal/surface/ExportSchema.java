package dev.apisnapshot.internal.surface;

import com.fasterxml.jackson.databind.JsonNode;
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
    return same(output, other.output) && same(input, other.input);
  }

  private static boolean same(Form first, Form second) {
    if (first instanceof Converted one && second instanceof Converted other) {
      return SchemaShapes.canonical(one.schema())
          .equals(ExportSchema::compareValues, SchemaShapes.canonical(other.schema()));
    }
    return first instanceof Unconvertible && second instanceof Unconvertible;
  }

  /** Jackson tells 1 from 1.0, and JSON Schema does not. */
  private static int compareValues(JsonNode first, JsonNode second) {
    if (first.isNumber() && second.isNumber()) {
      return first.decimalValue().compareTo(second.decimalValue());
    }
    return first.equals(second) ? 0 : 1;
  }

  /** One direction of a validator. */
  public sealed interface Form {}

  /** A schema as its library wrote it. The tree is shared: copy it before changing it. */
  public record Converted(JsonNode schema) implements Form {}

  /** Why the library gave no schema. */
  public record Unconvertible(String reason) implements Form {}
}
