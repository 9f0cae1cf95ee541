package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.snapshot.declarations.TypeText;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.types.Declared;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes what an entity declares: a type, a value, or both. */
final class Definitions {
  private final Schemas schemas;
  private final MemberWriter members;
  private final TypeTable table;

  Definitions(Schemas schemas) {
    this.schemas = schemas;
    this.members = new MemberWriter(schemas);
    this.table = schemas.table;
  }

  /** Returns the declaration that leads each of the entity's definitions, the value's first. */
  static List<Declaration> leading(Entity entity) {
    return Stream.concat(
            entity.parts().stream().filter(part -> Meanings.of(part).value()).limit(1),
            typeOf(entity).stream())
        .distinct()
        .toList();
  }

  static Optional<Declaration> typeOf(Entity entity) {
    return entity.parts().stream().filter(part -> Meanings.of(part).type()).findFirst();
  }

  static String kindOf(Declaration part) {
    if (part instanceof Declaration.ClassDeclaration) {
      return "class";
    }
    if (part instanceof Declaration.Enumeration) {
      return "enum";
    }
    if (Meanings.of(part).type()) {
      return part instanceof Declaration.Interface ? "interface" : "type";
    }
    return part instanceof Declaration.Overload ? "function" : "variable";
  }

  /** Adds the kind and all that follows it. */
  void define(ObjectNode node, Name name, Declaration part) {
    Definition definition = table.definitionOf(name);
    Declared declared = schemas.system.declared(definition);
    node.put("kind", kindOf(part));
    schemas.documentation.describe(node, part.doc());
    if (part instanceof Declaration.Variable it) {
      Term type = Objects.requireNonNull(declared.variable());
      node.put("type", it.type() == null ? table.text(type) : table.text(it.type()))
          .set("schema", schemas.of(type, 0));
      flag(node, "const", it.binding() == Declaration.Binding.CONST);
    } else if (part instanceof Declaration.Overload) {
      addFunction(node, ObjectTypes.callsOf(((Form.Structure) declared.statics().form()).calls()));
    } else if (part instanceof Declaration.Enumeration it) {
      members.addEnum(node, definition);
      flag(node, "const", it.isConst());
    } else {
      schemas.signatures.addTypeParameters(node, declared.binders());
      addType(node, schemas.objectTypes.generic(definition), part);
    }
    schemas.documentation.locate(node, part.doc());
  }

  private void addType(ObjectNode node, Form.Reference generic, Declaration part) {
    Term type = schemas.system.terms().of(generic);
    if (part instanceof Declaration.Alias it) {
      addAlias(node, it.type(), schemas.system.step(type));
      return;
    }
    addHeritage(node, generic.definition(), part);
    WrittenMembers instance = schemas.objectTypes.of(type);
    node.set("schema", schemas.objects.of(instance, 0));
    Nodes.putList(
        node,
        "members",
        part instanceof Declaration.Interface ? members.own(instance) : members.ofClass(generic));
  }

  static void flag(ObjectNode node, String name, boolean on) {
    if (on) {
      node.withObjectProperty("flags").put(name, true);
    }
  }

  private void addFunction(ObjectNode node, List<Form.Call> overloads) {
    if (overloads.size() == 1) {
      schemas.signatures.addTypeParameters(node, overloads.get(0).binders());
    }
    if (!overloads.stream().allMatch(it -> it.source().doc().deprecated())) {
      node.remove("deprecated");
    }
    Nodes.putList(node, "signatures", schemas.signatures.of(overloads, 0));
  }

  private void addHeritage(ObjectNode node, Definition definition, Declaration part) {
    List<Type> bases = new ArrayList<>();
    if (part instanceof Declaration.ClassDeclaration it) {
      Optional.ofNullable(it.base()).ifPresent(bases::add);
      it.implemented().forEach(type -> node.withArrayProperty("implements").add(table.text(type)));
      flag(node, "abstract", it.isAbstract());
    }
    definition.declarations(Declaration.Interface.class).forEach(it -> bases.addAll(it.bases()));
    Nodes.putText(
        node, "extends", bases.stream().map(table::text).collect(Collectors.joining(", ")));
  }

  private void addAlias(ObjectNode node, Type type, Term aliased) {
    String kind = type instanceof Type.Template ? "template-literal" : "alias";
    if (type instanceof Type.Conditional it) {
      kind = "conditional";
      node.putObject("conditionalType")
          .put("checkType", table.text(it.checked()))
          .put("extendsType", table.text(it.pattern()))
          .put("trueType", table.text(it.whenTrue()))
          .put("falseType", table.text(it.whenFalse()));
    } else if (type instanceof Type.Mapped it) {
      kind = "mapped";
      ObjectNode mapped =
          node.putObject("mappedType")
              .put("typeParameter", it.key() + " in " + table.text(it.keys()))
              .put("valueType", table.text(it.value()));
      Optional.ofNullable(it.renamed()).ifPresent(name -> mapped.put("nameType", table.text(name)));
      Nodes.putText(mapped, "readonly", sign(it.readonly()));
      Nodes.putText(mapped, "optional", sign(it.optional()));
    }
    node.put("typeAliasKind", kind)
        .put("type", table.text(type))
        .set("schema", schemas.of(aliased, 0));
    if (type instanceof Type.ObjectType) {
      Nodes.putList(node, "members", members.own(schemas.objectTypes.of(aliased)));
    }
  }

  private static String sign(Type.Toggle toggle) {
    return toggle == Type.Toggle.KEEP ? "" : toggle == Type.Toggle.ADD ? "+" : "-";
  }

  /** Adds the definition of a name whose declaration is not at hand. */
  void defineExternal(ObjectNode node, Name name) {
    table.checkResolved(name);
    ObjectNode schema = node.put("kind", "external").putObject("schema");
    schema.put(Schemas.TEXT, TypeText.of(new Type.Reference(name, List.of()), String::valueOf));
    if (name.root() instanceof Name.Imported it) {
      schema.put("x-ts-package", it.module().specifier());
    }
  }
}
