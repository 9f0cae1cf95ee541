package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.syntax.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes signatures and type parameters. */
final class Signatures {
  private final Schemas schemas;

  Signatures(Schemas schemas) {
    this.schemas = schemas;
  }

  /** Returns the signatures of the members that have one, numbered if they are overloads. */
  List<ObjectNode> of(List<? extends Member> overloads, int depth) {
    List<ObjectNode> nodes = new ArrayList<>();
    for (Member member : overloads) {
      Signature signature = signatureOf(member);
      if (signature != null) {
        ObjectNode node = of(signature, member.doc(), depth);
        if (member instanceof Member.Constructor) {
          node.remove("returns");
        }
        nodes.add(overloads.size() > 1 ? node.put("overloadIndex", nodes.size()) : node);
      }
    }
    return nodes;
  }

  private static @Nullable Signature signatureOf(Member member) {
    if (member instanceof Member.Method it) {
      return it.signature();
    }
    if (member instanceof Member.Construct it) {
      return it.signature();
    }
    if (member instanceof Member.Constructor it) {
      return it.signature();
    }
    return member instanceof Member.Call it ? it.signature() : null;
  }

  private ObjectNode of(Signature signature, Doc doc, int depth) {
    DocComment comment = schemas.documentation.read(doc);
    ObjectNode node = Nodes.object();
    schemas.documentation.describe(node, doc);
    addTypeParameters(node, signature.typeParameters());
    Type thisType = signature.thisType();
    if (thisType != null) {
      node.set("x-ts-this", schemas.of(thisType, depth));
    }
    List<DocComment.Parameter> described =
        comment.tags().stream()
            .flatMap(tag -> tag.parameter().stream())
            .filter(it -> !it.name().matches(".*\\w\\..+") && !it.name().equals("this"))
            .toList();
    ArrayNode parameters = node.putArray("parameters");
    for (Signature.Parameter parameter : signature.parameters()) {
      parameters.add(
          parameter(parameter, describing(parameter, parameters.size(), described), depth));
    }
    ObjectNode returns =
        node.putObject("returns").set("schema", schemas.of(signature.result(), depth));
    comment
        .tags("returns", "return")
        .forEach(tag -> Nodes.putText(returns, "description", tag.rest()));
    for (DocComment.Tag tag : comment.tags("throws", "exception")) {
      ObjectNode thrown = node.withArrayProperty("throws").addObject();
      Nodes.putText(thrown, "type", tag.type());
      Nodes.putText(thrown, "description", tag.rest());
    }
    return node;
  }

  /** A destructured parameter has only a number, so the tag at its position is its own. */
  private static DocComment.@Nullable Parameter describing(
      Signature.Parameter parameter, int index, List<DocComment.Parameter> described) {
    if (parameter.name().equals("_" + index) && index < described.size()) {
      return described.get(index);
    }
    return described.stream()
        .filter(it -> it.name().replace("...", "").equals(parameter.name()))
        .findFirst()
        .orElse(null);
  }

  private ObjectNode parameter(
      Signature.Parameter parameter, DocComment.@Nullable Parameter tag, int depth) {
    ObjectNode node =
        Nodes.object()
            .put("name", tag == null ? parameter.name() : tag.name().replace("...", ""))
            .put("required", !parameter.optional() && !parameter.rest());
    Nodes.putFlag(node, "rest", parameter.rest());
    if (tag != null) {
      Nodes.putText(node, "description", tag.description());
      String value = tag.value();
      if (value != null) {
        node.set("default", Nodes.parse(value).orElse(node.textNode(value)));
      }
    }
    return node.set("schema", schemas.of(parameter.type(), depth));
  }

  void addTypeParameters(ObjectNode target, List<TypeParameter> parameters) {
    for (TypeParameter parameter : parameters) {
      ObjectNode node =
          target.withArrayProperty("typeParameters").addObject().put("name", parameter.name());
      Optional.ofNullable(parameter.constraint())
          .ifPresent(it -> node.put("constraint", schemas.table.text(it)));
      Optional.ofNullable(parameter.defaultType())
          .ifPresent(it -> node.put("default", schemas.table.text(it)));
    }
  }
}
