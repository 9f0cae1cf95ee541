package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Form.Primitive;
import dev.apisnapshot.internal.types.IndexSignature;
import dev.apisnapshot.internal.types.Term;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The schemas of interfaces, classes, object types and functions. */
final class ObjectSchemas {
  private final Schemas schemas;

  ObjectSchemas(Schemas schemas) {
    this.schemas = schemas;
  }

  /** Returns a schema that says only whether the members are a function's or an object's. */
  static ObjectNode outline(WrittenMembers members) {
    return members.isFunction()
        ? Nodes.object().put("x-ts-function", true)
        : Nodes.ofType("object");
  }

  ObjectNode of(WrittenMembers members, int depth) {
    ObjectNode schema = outline(members);
    Nodes.putList(schema, "x-ts-signatures", schemas.signatures.of(members.calls(), depth + 1));
    Nodes.putList(
        schema,
        "x-ts-construct-signatures",
        schemas.signatures.of(members.constructs(), depth + 1));
    addProperties(schema, members, depth + 1);
    members.indexes().forEach(index -> addIndex(schema, index, depth + 1));
    List<ObjectNode> bases =
        members.bases().stream().map(base -> schemas.of(base, depth + 1)).toList();
    Nodes.putList(schema, "allOf", bases);
    for (ObjectNode base : bases) {
      // What extends Array or Date is no JSON object.
      if (base.has("type") && schema.has("type")) {
        schema.set("type", base.get("type"));
      }
    }
    return schema;
  }

  private void addProperties(ObjectNode schema, WrittenMembers members, int depth) {
    ObjectNode properties = Nodes.object();
    ObjectNode computed = Nodes.object();
    Set<JsonNode> required = new LinkedHashSet<>();
    for (Field field : members.fields().stream().filter(Field::isPublic).toList()) {
      String name = LiteralSchemas.keyOf(field.key());
      // Repeating the signatures of each base in each heir would multiply the document's size.
      ObjectNode property =
          field.kind() == Field.Kind.METHOD && members.isInherited(field.source())
              ? Nodes.object().put("x-ts-function", true).put("x-ts-method", true)
              : property(field, depth);
      (name == null ? computed : properties).set(nameOf(field), property);
      if (name != null && !field.optional()) {
        required.add(schema.textNode(name));
      }
    }
    Nodes.putFields(schema, "properties", properties);
    Nodes.putList(schema, "required", required);
    Nodes.putFields(schema, "x-ts-computed-properties", computed);
  }

  /** Returns a key as a reader knows it: {@code name} or {@code [Symbol.iterator]}. */
  String nameOf(Field field) {
    String name = LiteralSchemas.keyOf(field.key());
    return name != null
        ? name
        : "[" + schemas.table.text(field.key()).replaceFirst("^typeof ", "") + "]";
  }

  /** Returns a member's JSDoc; for a pair of accessors, that of the first that has one. */
  static Doc docOf(Field field) {
    return field.source().accessors().stream()
        .map(Member::doc)
        .filter(doc -> !doc.comment().isEmpty())
        .findFirst()
        .orElse(field.source().doc());
  }

  /** Returns the schema of a property, of a method with its overloads, or of an accessor pair. */
  ObjectNode property(Field field, int depth) {
    ObjectNode schema =
        field.optional()
            ? schemas.ofOptional(field.type(), depth)
            : schemas.of(field.type(), depth);
    if (field.kind() == Field.Kind.METHOD) {
      // Each signature has its own JSDoc.
      return schema.put("x-ts-method", true);
    }
    if (field.kind() == Field.Kind.ACCESSOR) {
      boolean writeOnly = field.source().accessors().stream().allMatch(Member.Accessor::setter);
      schema.put("x-ts-accessor", writeOnly ? "setter" : "getter");
    }
    Nodes.putFlag(schema, "readOnly", field.has(Modifier.READONLY));
    schemas.documentation.annotate(schema, docOf(field));
    return schema;
  }

  private void addIndex(ObjectNode schema, IndexSignature index, int depth) {
    // `string & {}` is any string.
    List<Term> parts = index.key().parts().stream().filter(it -> !ObjectTypes.isEmpty(it)).toList();
    Term key = schemas.system.terms().intersection(parts);
    ObjectNode value = schemas.ofOptional(index.type(), depth);
    if (key.is(Primitive.STRING)) {
      schema.set("additionalProperties", value);
      schema.remove("x-ts-index-key");
    } else if (key.form() instanceof Form.Template it) {
      schema
          .withObjectProperty("patternProperties")
          .set(LiteralSchemas.pattern(it, schemas.system), value);
    } else if (!key.is(Primitive.NUMBER)) {
      schema
          .withObjectProperty("x-ts-computed-properties")
          .set("[key: " + schemas.table.text(key) + "]", value);
    } else if (!schema.has("additionalProperties")) {
      schema.put("x-ts-index-key", "number").set("additionalProperties", value);
    }
  }
}
