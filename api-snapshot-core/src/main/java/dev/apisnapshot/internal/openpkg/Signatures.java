package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.types.Binder;
import dev.apisnapshot.internal.types.Element;
import dev.apisnapshot.internal.types.Element.Arity;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Guard;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes signatures and type parameters. */
final class Signatures {
  private final Schemas schemas;
  private final Map<Form.Call, Form.Call> opened = new HashMap<>();

  Signatures(Schemas schemas) {
    this.schemas = schemas;
  }

  /** Returns the signatures, numbered if they are overloads. */
  List<ObjectNode> of(List<Form.Call> overloads, int depth) {
    List<ObjectNode> nodes = new ArrayList<>();
    for (Form.Call call : overloads) {
      ObjectNode node = of(call, depth);
      nodes.add(overloads.size() > 1 ? node.put("overloadIndex", nodes.size()) : node);
    }
    return nodes;
  }

  private ObjectNode of(Form.Call generic, int depth) {
    Terms terms = schemas.system.terms();
    Form.Call call =
        generic.binders().isEmpty()
            ? generic
            : opened.computeIfAbsent(
                generic, it -> terms.instantiate(it, terms.open(it.binders())));
    Signature signature = Objects.requireNonNull(call.source().signature());
    DocComment comment = schemas.documentation.read(call.source().doc());
    ObjectNode node = Nodes.object();
    schemas.documentation.describe(node, call.source().doc());
    addTypeParameters(node, generic.binders());
    Term thisType = call.thisType();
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
      int index = parameters.size();
      parameters.add(
          parameter(parameter, describing(parameter, index, described))
              .<ObjectNode>set("schema", schemas.of(typeOf(parameter, index, call), depth)));
    }
    ObjectNode returns =
        node.putObject("returns").set("schema", result(call, signature.result(), depth));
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

  private static ObjectNode parameter(
      Signature.Parameter parameter, DocComment.@Nullable Parameter tag) {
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
    return node;
  }

  /** A term spreads a rest's tuple among the parameters; a document keeps the rest as written. */
  private Term typeOf(Signature.Parameter written, int index, Form.Call call) {
    List<Element> elements = ((Form.Sequence) call.parameters().form()).elements();
    List<Element> rest = elements.subList(Math.min(index, elements.size()), elements.size());
    boolean isOne =
        written.rest()
            ? !(written.type() instanceof Type.Tuple || written.type() instanceof Type.Readonly)
                && rest.size() == 1
                && rest.get(0).arity() == Arity.SPREAD
            : !rest.isEmpty();
    return isOne
        ? rest.get(0).type()
        : schemas
            .system
            .terms()
            .of(new Form.Sequence(written.type() instanceof Type.Readonly, rest));
  }

  private ObjectNode result(Form.Call call, Type written, int depth) {
    Guard guard = call.guard();
    if (guard == null || !(written instanceof Type.Predicate predicate)) {
      return schemas.of(call.result(), depth);
    }
    Term type = guard.type();
    Type spelled =
        new Type.Predicate(
            guard.asserts(), predicate.subject(), type == null ? null : schemas.table.syntax(type));
    ObjectNode schema =
        Nodes.ofType(guard.asserts() ? "null" : "boolean")
            .put(Schemas.TEXT, schemas.table.text(spelled));
    if (type != null) {
      schema
          .putObject("x-ts-type-predicate")
          .put("parameterName", predicate.subject())
          .set("type", schemas.of(type, depth));
    }
    return schema;
  }

  void addTypeParameters(ObjectNode target, List<Binder> binders) {
    for (Binder binder : binders) {
      ObjectNode node =
          target.withArrayProperty("typeParameters").addObject().put("name", binder.name());
      Optional.ofNullable(binder.constraint())
          .ifPresent(it -> node.put("constraint", schemas.table.text(it)));
      Optional.ofNullable(binder.defaultType())
          .ifPresent(it -> node.put("default", schemas.table.text(it)));
    }
  }
}
