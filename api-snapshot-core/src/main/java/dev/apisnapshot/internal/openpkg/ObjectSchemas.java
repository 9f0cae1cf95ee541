package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Type;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The schemas of interfaces, classes, object types and functions. */
final class ObjectSchemas {
  private final Schemas schemas;

  ObjectSchemas(Schemas schemas) {
    this.schemas = schemas;
  }

  /** Returns a schema that says only whether the shape is that of a function or of an object. */
  static ObjectNode outline(Shape shape) {
    return shape.isFunction() ? Nodes.object().put("x-ts-function", true) : Nodes.ofType("object");
  }

  ObjectNode of(Shape shape, int depth) {
    ObjectNode schema = outline(shape);
    Nodes.putList(
        schema,
        "x-ts-signatures",
        schemas.signatures.of(shape.visible(Member.Call.class), depth + 1));
    Nodes.putList(
        schema,
        "x-ts-construct-signatures",
        schemas.signatures.of(shape.visible(Member.Construct.class), depth + 1));
    addProperties(schema, shape, depth + 1);
    shape.visible(Member.Index.class).forEach(index -> addIndex(schema, index, depth + 1));
    List<ObjectNode> bases =
        shape.opaque().stream().map(base -> schemas.of(base, depth + 1)).toList();
    Nodes.putList(schema, "allOf", bases);
    for (ObjectNode base : bases) {
      // What extends Array or Date is no JSON object.
      if (base.has("type") && schema.has("type")) {
        schema.set("type", base.get("type"));
      }
    }
    return schema;
  }

  private void addProperties(ObjectNode schema, Shape shape, int depth) {
    ObjectNode properties = Nodes.object();
    ObjectNode computed = Nodes.object();
    Set<JsonNode> required = new LinkedHashSet<>();
    Set<Key> own = shape.own().byKey().keySet();
    shape
        .byKey()
        .forEach(
            (key, group) -> {
              String name = Primitives.nameOf(key);
              // Repeating the signatures of each base in each heir would multiply the document's
              // size.
              ObjectNode property =
                  group.get(0) instanceof Member.Method && !own.contains(key)
                      ? Nodes.object().put("x-ts-function", true).put("x-ts-method", true)
                      : property(group, depth);
              (name == null ? computed : properties).set(nameOf(key), property);
              if (name != null && !Shape.asProperty(group).optional()) {
                required.add(schema.textNode(name));
              }
            });
    Nodes.putFields(schema, "properties", properties);
    Nodes.putList(schema, "required", required);
    Nodes.putFields(schema, "x-ts-computed-properties", computed);
  }

  /** Returns a key as a reader knows it: {@code name} or {@code [Symbol.iterator]}. */
  String nameOf(Key key) {
    if (key instanceof Key.Computed it) {
      String query = schemas.table.text(new Type.Query(it.name(), List.of()));
      return "[" + query.substring("typeof ".length()) + "]";
    }
    return Objects.requireNonNullElse(Primitives.nameOf(key), "#private");
  }

  /** Returns the schema of a property, of a method with its overloads, or of an accessor pair. */
  ObjectNode property(List<Member.Keyed> group, int depth) {
    Member.Property property = Shape.asProperty(group);
    ObjectNode schema = schemas.of(Shape.typeOf(property), depth);
    if (group.get(0) instanceof Member.Method) {
      // Each signature has its own JSDoc.
      return schema.put("x-ts-method", true);
    }
    if (group.get(0) instanceof Member.Accessor) {
      schema.put("x-ts-accessor", Shape.accessor(group, false) != null ? "getter" : "setter");
    }
    Nodes.putFlag(schema, "readOnly", property.modifiers().contains(Modifier.READONLY));
    schemas.documentation.annotate(schema, property.doc());
    return schema;
  }

  private void addIndex(ObjectNode schema, Member.Index index, int depth) {
    for (Type arm : schemas.evaluator.arms(index.keyType())) {
      Type key = schemas.evaluator.resolve(arm);
      ObjectNode value = schemas.of(Primitives.withoutUndefined(index.valueType()), depth);
      if (key.equals(Primitives.STRING)) {
        schema.set("additionalProperties", value);
        schema.remove("x-ts-index-key");
      } else if (key instanceof Type.Template it) {
        schema
            .withObjectProperty("patternProperties")
            .set(LiteralSchemas.pattern(it, schemas.evaluator), value);
      } else if (!key.equals(Primitives.NUMBER)) {
        schema
            .withObjectProperty("x-ts-computed-properties")
            .set("[key: " + schemas.table.text(arm) + "]", value);
      } else if (!schema.has("additionalProperties")) {
        schema.put("x-ts-index-key", "number").set("additionalProperties", value);
      }
    }
  }
}
