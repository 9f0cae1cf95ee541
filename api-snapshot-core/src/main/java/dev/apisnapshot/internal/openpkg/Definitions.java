package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.snapshot.declarations.TypeText;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.List;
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
  void define(ObjectNode node, Entity entity, Declaration part) {
    node.put("kind", kindOf(part));
    schemas.documentation.describe(node, part.doc());
    schemas.signatures.addTypeParameters(node, part.typeParameters());
    if (part instanceof Declaration.Variable it) {
      Type type = Primitives.declared(it.type(), it.initializer());
      node.put("type", table.text(type)).set("schema", schemas.of(type, 0));
      flag(node, "const", it.binding() == Declaration.Binding.CONST);
    } else if (part instanceof Declaration.Overload it) {
      addFunction(node, it, entity.parts(Declaration.Overload.class));
    } else if (part instanceof Declaration.Alias it) {
      addAlias(node, it.type());
    } else if (part instanceof Declaration.Enumeration it) {
      members.addEnum(node, Evaluator.enumMembers(entity));
      flag(node, "const", it.isConst());
    } else {
      addHeritage(node, entity, part);
      Shape shape =
          schemas.evaluator.shapeOf(entity, TypeArgumentRewriter.identity(part.typeParameters()));
      node.set("schema", schemas.objects.of(shape, 0));
      Nodes.putList(
          node, "members", members.of(part instanceof Declaration.Interface ? shape.own() : shape));
    }
    schemas.documentation.locate(node, part.doc());
  }

  static void flag(ObjectNode node, String name, boolean on) {
    if (on) {
      node.withObjectProperty("flags").put(name, true);
    }
  }

  private void addFunction(
      ObjectNode node, Declaration.Overload first, List<Declaration.Overload> overloads) {
    if (overloads.size() == 1) {
      schemas.signatures.addTypeParameters(node, first.signature().typeParameters());
    }
    if (!overloads.stream().allMatch(it -> it.doc().deprecated())) {
      node.remove("deprecated");
    }
    List<Member.Call> calls =
        overloads.stream().map(it -> new Member.Call(it.doc(), it.signature())).toList();
    Nodes.putList(node, "signatures", schemas.signatures.of(calls, 0));
  }

  private void addHeritage(ObjectNode node, Entity entity, Declaration part) {
    List<Type> bases = new ArrayList<>();
    if (part instanceof Declaration.ClassDeclaration it) {
      Optional.ofNullable(it.base()).ifPresent(bases::add);
      it.implemented().forEach(type -> node.withArrayProperty("implements").add(table.text(type)));
      flag(node, "abstract", it.isAbstract());
    }
    entity.parts(Declaration.Interface.class).forEach(it -> bases.addAll(it.bases()));
    Nodes.putText(
        node, "extends", bases.stream().map(table::text).collect(Collectors.joining(", ")));
  }

  private void addAlias(ObjectNode node, Type type) {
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
        .set("schema", schemas.of(type, 0));
    if (type instanceof Type.ObjectType) {
      Nodes.putList(node, "members", members.of(schemas.evaluator.shapeOf(type)));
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
