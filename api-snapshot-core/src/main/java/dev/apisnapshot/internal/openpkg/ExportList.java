package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.surface.AnnotatedSurface;
import dev.apisnapshot.internal.surface.AnnotatedSurface.Origin;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes the exports of an entry, and the members of its namespaces. */
final class ExportList {
  private static final String DEFAULT = "default";

  private final AnnotatedSurface source;
  private final Schemas schemas;
  private final Definitions definitions;

  /** The id under which each entity is written out; namespaces that hold it again refer to that. */
  private final Map<Name, String> written = new HashMap<>();

  ExportList(AnnotatedSurface source, Schemas schemas, Definitions definitions) {
    this.source = source;
    this.schemas = schemas;
    this.definitions = definitions;
  }

  /** Returns what can be imported: {@code export =} gives a default export and its members. */
  static Map<String, Export> named(DeclarationSurface surface) {
    Map<String, Export> named = new TreeMap<>(surface.exports().named());
    Export assignment = surface.exports().assignment();
    if (assignment != null) {
      membersOf(surface.entityOf(assignment.target())).forEach(named::putIfAbsent);
      named.put(DEFAULT, assignment);
    }
    return named;
  }

  static Map<String, Export> membersOf(@Nullable Entity entity) {
    DeclarationSurface.Namespace namespace = entity == null ? null : entity.namespace();
    return namespace == null ? Map.of() : namespace.members();
  }

  List<ObjectNode> of(Map<String, Export> chosen) {
    chosen.forEach((name, export) -> written.putIfAbsent(export.target(), name));
    List<ObjectNode> nodes = new ArrayList<>();
    chosen.forEach((name, export) -> nodes.addAll(define(name, name, export)));
    return nodes;
  }

  /** A name that is a value and an unrelated type gives two definitions. */
  private List<ObjectNode> define(String id, String name, Export export) {
    Name target = export.target();
    Entity entity = source.surface().entityOf(target);
    List<ObjectNode> nodes = new ArrayList<>();
    if (entity == null || (entity.parts().isEmpty() && entity.namespace() == null)) {
      nodes.add(
          elsewhere(
              head(id, name),
              entity == null ? target : Objects.requireNonNullElse(entity.imported(), target)));
    } else {
      for (Declaration part : Definitions.leading(entity)) {
        ObjectNode node = head(nodes.isEmpty() ? id : id + ":type", name);
        definitions.define(node, target, part);
        nodes.add(node);
      }
      Origin origin = source.origins().get(((Name.Declared) target.root()).index());
      if (nodes.isEmpty()) {
        nodes.add(namespace(head(id, name), origin));
      }
      boolean assigned =
          id.equals(DEFAULT) && export.equals(source.surface().exports().assignment());
      Definitions.flag(nodes.get(0), "exportAssignment", assigned);
      if (!assigned) {
        addMembers(nodes.get(0), id, entity);
      }
      for (ObjectNode node : nodes) {
        Nodes.putText(node, "x-ts-package", origin.dependency());
        if (name.equals(DEFAULT) && !entity.parts().isEmpty() && !entity.name().equals(DEFAULT)) {
          node.put("x-ts-name", entity.name());
        }
      }
    }
    for (ObjectNode node : nodes) {
      Nodes.putFlag(node, "deprecated", export.tags().deprecated());
      Definitions.flag(node, "typeOnly", export.typeOnly());
    }
    return nodes;
  }

  private static ObjectNode head(String id, String name) {
    return Nodes.object().put("id", id).put("name", name);
  }

  /** The target is another package's, or a member of an enum. */
  private ObjectNode elsewhere(ObjectNode node, Name target) {
    if (target.root() instanceof Name.Declared) {
      return node.put("kind", "variable")
          .set(
              "schema",
              schemas.of(schemas.system.termAt(schemas.table.locateValue(target), true), 0));
    }
    definitions.defineExternal(node, target);
    return node;
  }

  private ObjectNode namespace(ObjectNode node, Origin origin) {
    node.put(
        "kind", origin.kind() == AnnotatedSurface.Kind.AMBIENT_MODULE ? "module" : "namespace");
    schemas.documentation.describe(node, origin.namespaceDoc());
    schemas.documentation.locate(node, origin.file(), origin.namespaceDoc().position());
    return node;
  }

  private void addMembers(ObjectNode owner, String ownerId, Entity entity) {
    membersOf(entity)
        .forEach(
            (name, export) -> {
              String id = ownerId + "." + name;
              String first = written.putIfAbsent(export.target(), id);
              ArrayNode members = owner.withArrayProperty("members");
              if (first == null) {
                members.addAll(define(id, name, export));
              } else {
                members.add(head(id, name).put("kind", "reference").put("x-ts-target", first));
              }
            });
  }
}
