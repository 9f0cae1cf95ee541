package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.IndexSignature;
import dev.apisnapshot.internal.types.Source;
import dev.apisnapshot.internal.types.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes the members of classes, interfaces and enums. */
final class MemberWriter {
  private static final Comparator<Source> AS_WRITTEN =
      Comparator.comparingInt((Source it) -> it.doc().position().line())
          .thenComparingInt(it -> it.doc().position().column());

  /**
   * One entry of the list.
   *
   * @param name asked for late, as the schema is, since spelling a type adds it to the document
   * @param schema null where there are signatures instead
   */
  private record Listed(
      String kind,
      Supplier<String> name,
      Source source,
      Doc doc,
      Set<Modifier> modifiers,
      boolean isStatic,
      boolean optional,
      List<Form.Call> calls,
      @Nullable Supplier<ObjectNode> schema) {}

  private final Schemas schemas;

  MemberWriter(Schemas schemas) {
    this.schemas = schemas;
  }

  /** Returns the members that no base declares. */
  List<ObjectNode> own(WrittenMembers members) {
    Predicate<Source> isOwn = source -> !members.isInherited(source);
    return list(members, /* isStatic= */ false, isOwn).stream()
        .sorted(Comparator.comparing(Listed::source, AS_WRITTEN))
        .map(it -> member(it, null))
        .toList();
  }

  /** Returns a class's own members, and then those of each base. */
  List<ObjectNode> ofClass(Form.Reference type) {
    WrittenMembers instance = schemas.objectTypes.of(schemas.system.terms().of(type));
    List<Listed> all = list(instance, /* isStatic= */ false, source -> true);
    all.addAll(list(schemas.objectTypes.classSide(type), /* isStatic= */ true, source -> true));
    Map<String, List<Listed>> byBase = new LinkedHashMap<>();
    byBase.put("", new ArrayList<>());
    for (Listed it : all) {
      boolean inherited = instance.isInherited(it.source());
      if (!inherited || !it.modifiers().contains(Modifier.PRIVATE)) {
        byBase
            .computeIfAbsent(
                inherited ? baseOf(it.source(), type) : "", unused -> new ArrayList<>())
            .add(it);
      }
    }
    List<ObjectNode> nodes = new ArrayList<>();
    byBase.forEach(
        (base, members) ->
            members.stream()
                .sorted(Comparator.comparing(Listed::source, AS_WRITTEN))
                .forEach(it -> nodes.add(member(it, base))));
    return nodes;
  }

  /** A member of a type that has no name counts as one of the base that brings it along. */
  private String baseOf(Source source, Form.Reference heir) {
    if (source.owner() != null) {
      return schemas.table.text(
          new Type.Reference(schemas.table.nameOf(source.owner()), List.of()));
    }
    List<Term> bases = schemas.objectTypes.basesOf(heir);
    Type base =
        schemas.table.syntax(
            bases.stream()
                .filter(
                    it ->
                        schemas.objectTypes.of(it).fields().stream()
                            .anyMatch(field -> field.source() == source))
                .findFirst()
                .orElse(bases.get(0)));
    return schemas.table.text(
        base instanceof Type.Reference it ? new Type.Reference(it.name(), List.of()) : base);
  }

  private List<Listed> list(WrittenMembers members, boolean isStatic, Predicate<Source> wanted) {
    List<Listed> listed = new ArrayList<>();
    for (Field field : members.fields()) {
      List<Form.Call> calls =
          field.kind() == Field.Kind.METHOD && field.type().form() instanceof Form.Structure it
              ? ObjectTypes.callsOf(it.calls())
              : List.of();
      listed.add(
          new Listed(
              field.kind().name().toLowerCase(Locale.ROOT),
              () -> schemas.objects.nameOf(field),
              field.source(),
              ObjectSchemas.docOf(field),
              field.modifiers(),
              isStatic,
              field.optional(),
              calls,
              calls.isEmpty() ? () -> schemas.objects.property(field, 1) : null));
    }
    for (IndexSignature index : members.indexes()) {
      listed.add(
          new Listed(
              "index-signature",
              () -> "[key: " + schemas.table.text(index.key()) + "]",
              index.source(),
              index.source().doc(),
              index.readonly() ? Set.of(Modifier.READONLY) : Set.of(),
              isStatic,
              /* optional= */ false,
              List.of(),
              () -> schemas.of(index.type(), 1)));
    }
    listed.removeIf(it -> !wanted.test(it.source()));
    if (isStatic) {
      // The constructor that a class has without saying so is written nowhere.
      addCalls(
          listed,
          "constructor",
          "constructor",
          members.constructs(),
          it -> it.source().doc().position().line() > 0 || !it.modifiers().isEmpty());
    } else {
      addCalls(listed, "call-signature", "()", members.calls(), it -> wanted.test(it.source()));
      addCalls(
          listed,
          "construct-signature",
          "new",
          members.constructs(),
          it -> wanted.test(it.source()));
    }
    return listed;
  }

  private static void addCalls(
      List<Listed> listed,
      String kind,
      String name,
      List<Form.Call> all,
      Predicate<Form.Call> wanted) {
    List<Form.Call> calls = all.stream().filter(wanted).toList();
    if (!calls.isEmpty()) {
      Form.Call first = calls.get(0);
      listed.add(
          new Listed(
              kind,
              () -> name,
              first.source(),
              first.source().doc(),
              first.modifiers(),
              /* isStatic= */ false,
              /* optional= */ false,
              calls,
              null));
    }
  }

  private ObjectNode member(Listed member, @Nullable String base) {
    Set<Modifier> modifiers = member.modifiers();
    ObjectNode node = Nodes.object().put("name", member.name().get()).put("kind", member.kind());
    node.put(
        "visibility",
        modifiers.contains(Modifier.PRIVATE)
            ? "private"
            : modifiers.contains(Modifier.PROTECTED) ? "protected" : "public");
    schemas.documentation.describe(node, member.doc());
    if (member.calls().stream().anyMatch(it -> !it.source().doc().deprecated())) {
      node.remove("deprecated");
    }
    ObjectNode flags = Nodes.object();
    Nodes.putFlag(flags, "static", member.isStatic());
    Nodes.putFlag(flags, "abstract", modifiers.contains(Modifier.ABSTRACT));
    Nodes.putFlag(flags, "readonly", modifiers.contains(Modifier.READONLY));
    Nodes.putFlag(flags, "optional", member.optional());
    Nodes.putFields(node, "flags", flags);
    List<ObjectNode> signatures = schemas.signatures.of(member.calls(), 1);
    if (member.kind().equals("constructor")) {
      signatures.forEach(signature -> signature.remove("returns"));
    }
    Nodes.putList(node, "signatures", signatures);
    Optional.ofNullable(member.schema()).ifPresent(schema -> node.set("schema", schema.get()));
    Nodes.putText(node, "inheritedFrom", base);
    signatures.forEach(signature -> Nodes.putText(signature, "inheritedFrom", base));
    schemas.documentation.locate(node, member.doc());
    return node;
  }

  /** Adds an enum's schema, and its members in the author's order. */
  void addEnum(ObjectNode target, Definition definition) {
    List<Field> members =
        ((Form.Structure) schemas.system.declared(definition).statics().form())
            .fields().stream().sorted(Comparator.comparing(Field::source, AS_WRITTEN)).toList();
    ObjectNode schema =
        schemas.of(schemas.system.terms().union(members.stream().map(Field::type).toList()), 0);
    target.set("schema", schema);
    for (Field member : members) {
      String name = schemas.objects.nameOf(member);
      ObjectNode node = target.withArrayProperty("members").addObject();
      node.put("name", name).put("kind", "enum-member");
      schemas.documentation.describe(node, member.source().doc());
      node.set("schema", schemas.of(member.type(), 1));
      ObjectNode named = schema.withArrayProperty("x-enum-members").addObject().put("name", name);
      Optional.ofNullable(LiteralSchemas.valueOf(member.type()))
          .ifPresent(value -> named.set("value", value));
    }
  }
}
