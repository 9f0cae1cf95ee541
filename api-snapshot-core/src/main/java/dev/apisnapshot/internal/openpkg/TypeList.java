package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.surface.AnnotatedSurface;
import dev.apisnapshot.internal.surface.AnnotatedSurface.Origin;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Position;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.result.Diagnostic;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Writes the types that the exports refer to, and reports those that are not exported. */
final class TypeList {
  private final AnnotatedSurface source;
  private final Schemas schemas;
  private final TypeTable table;
  private final Definitions definitions;
  private final Consumer<Diagnostic> diagnostics;

  TypeList(
      AnnotatedSurface source,
      Schemas schemas,
      Definitions definitions,
      Consumer<Diagnostic> diagnostics) {
    this.source = source;
    this.schemas = schemas;
    this.table = schemas.table;
    this.definitions = definitions;
    this.diagnostics = diagnostics;
  }

  /** Defining a type may reference further ones, until all are defined. */
  Collection<ObjectNode> of(Collection<Export> exports) {
    Set<Name> exported = new HashSet<>();
    exports.forEach(export -> collect(export.target(), exported));
    Map<String, ObjectNode> types = new TreeMap<>();
    for (TypeTable.Referenced next = table.next(); next != null; next = table.next()) {
      ObjectNode node = Nodes.object().put("id", next.id()).put("name", next.id());
      types.put(next.id(), node);
      Term instance = next.instance();
      if (instance != null) {
        node.put("kind", "type")
            .put("type", table.text(instance))
            .set("schema", schemas.expanded(instance, 0));
      } else if (next.name().root() instanceof Name.Declared it) {
        Entity entity = source.entity(it.index());
        Origin origin = source.origins().get(it.index());
        Declaration part = Definitions.typeOf(entity).orElseThrow();
        definitions.define(node, next.name(), part);
        if (origin.dependency() != null) {
          node.put("external", true).put("x-ts-package", origin.dependency());
        } else if (origin.kind() == AnnotatedSurface.Kind.MEMBER
            && !exported.contains(next.name())) {
          reportForgotten(entity.name(), part.doc().position(), origin);
        }
      } else {
        definitions.defineExternal(node, next.name());
        node.put("external", true);
      }
    }
    return types.values();
  }

  private void collect(Name name, Set<Name> exported) {
    if (exported.add(name)) {
      ExportList.membersOf(source.surface().entityOf(name))
          .values()
          .forEach(member -> collect(member.target(), exported));
    }
  }

  private void reportForgotten(String name, Position position, Origin origin) {
    diagnostics.accept(
        Diagnostic.at(
            source.files().getOrDefault(position, origin.file()),
            position.line(),
            position.column(),
            "forgotten export: the API refers to '" + name + "', which this entry does not export",
            "Export it, so that consumers can name it."));
  }
}
