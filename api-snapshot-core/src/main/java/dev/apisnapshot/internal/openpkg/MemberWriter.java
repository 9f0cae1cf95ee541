package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes the members of classes, interfaces and enums. */
final class MemberWriter {
  private final Schemas schemas;

  MemberWriter(Schemas schemas) {
    this.schemas = schemas;
  }

  List<ObjectNode> of(Shape shape) {
    Map<Object, List<Shape.Slot>> groups = new LinkedHashMap<>();
    for (Shape.Slot slot : shape.slots()) {
      if (!(slot.member() instanceof Member.Keyed it && it.key() instanceof Key.Private)) {
        groups
            .computeIfAbsent(Shape.identity(slot.member()), unused -> new ArrayList<>())
            .add(slot);
      }
    }
    return groups.values().stream().map(this::member).toList();
  }

  private ObjectNode member(List<Shape.Slot> slots) {
    List<Member> group = slots.stream().map(Shape.Slot::member).toList();
    List<Member.Keyed> keyed =
        group.stream()
            .filter(Member.Keyed.class::isInstance)
            .map(Member.Keyed.class::cast)
            .toList();
    Member first = group.get(0);
    Member.Property property = keyed.isEmpty() ? null : Shape.asProperty(keyed);
    Set<Modifier> modifiers = first.modifiers();
    ObjectNode node = Nodes.object().put("name", nameOf(first)).put("kind", kindOf(first));
    node.put(
        "visibility",
        modifiers.contains(Modifier.PRIVATE)
            ? "private"
            : modifiers.contains(Modifier.PROTECTED) ? "protected" : "public");
    Doc doc = property == null ? first.doc() : property.doc();
    schemas.documentation.describe(node, doc);
    if (group.stream().anyMatch(it -> it instanceof Member.Method && !it.doc().deprecated())) {
      node.remove("deprecated");
    }
    ObjectNode flags = Nodes.object();
    Nodes.putFlag(flags, "static", modifiers.contains(Modifier.STATIC));
    Nodes.putFlag(flags, "abstract", modifiers.contains(Modifier.ABSTRACT));
    Nodes.putFlag(
        flags,
        "readonly",
        (property == null ? first : property).modifiers().contains(Modifier.READONLY));
    Nodes.putFlag(flags, "optional", property != null && property.optional());
    Nodes.putFields(node, "flags", flags);
    List<ObjectNode> signatures = schemas.signatures.of(group, 1);
    Nodes.putList(node, "signatures", signatures);
    if (first instanceof Member.Index it) {
      node.set("schema", schemas.of(it.valueType(), 1));
    } else if (signatures.isEmpty()) {
      node.set("schema", schemas.objects.property(keyed, 1));
    }
    Type from = slots.get(0).from();
    if (from != null) {
      String base =
          schemas.table.text(
              from instanceof Type.Reference it ? new Type.Reference(it.name(), List.of()) : from);
      node.put("inheritedFrom", base);
      signatures.forEach(signature -> signature.put("inheritedFrom", base));
    }
    schemas.documentation.locate(node, doc);
    return node;
  }

  private String nameOf(Member member) {
    if (member instanceof Member.Keyed it) {
      return schemas.objects.nameOf(it.key());
    }
    if (member instanceof Member.Index it) {
      return "[key: " + schemas.table.text(it.keyType()) + "]";
    }
    return member instanceof Member.Call
        ? "()"
        : member instanceof Member.Construct ? "new" : "constructor";
  }

  private static String kindOf(Member member) {
    if (member instanceof Member.Keyed) {
      return member instanceof Member.Property
          ? "property"
          : member instanceof Member.Method ? "method" : "accessor";
    }
    if (member instanceof Member.Index) {
      return "index-signature";
    }
    return member instanceof Member.Call
        ? "call-signature"
        : member instanceof Member.Construct ? "construct-signature" : "constructor";
  }

  /** Adds an enum's schema and members. */
  void addEnum(ObjectNode target, List<Declaration.EnumMember> members) {
    ObjectNode schema =
        schemas.of(Primitives.union(members.stream().map(Evaluator::valueOf).toList()), 0);
    target.set("schema", schema);
    for (Declaration.EnumMember member : members) {
      Type type = Evaluator.valueOf(member);
      ObjectNode node = target.withArrayProperty("members").addObject();
      node.put("name", member.name()).put("kind", "enum-member");
      schemas.documentation.describe(node, member.doc());
      node.set("schema", schemas.of(type, 1));
      ObjectNode named =
          schema.withArrayProperty("x-enum-members").addObject().put("name", member.name());
      Optional.ofNullable(LiteralSchemas.valueOf(type))
          .ifPresent(value -> named.set("value", value));
    }
  }
}
