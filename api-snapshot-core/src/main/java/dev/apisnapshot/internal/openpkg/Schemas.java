package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.LibraryGlobals;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.syntax.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Turns types into JSON Schema 2020-12. Where a schema cannot say all that a type does, it allows
 * more, never less, and keeps the type's text.
 *
 * <p>A depth counts the object types, signatures and type arguments around a type. A named type is
 * a link, so it starts again at 0.
 */
final class Schemas {
  static final String TEXT = "x-ts-type";

  private static final int MAX_OPEN = 12;
  private static final int MAX_EXPANSIONS = 200;
  private static final int MAX_DATA_MEMBERS = 64;
  private static final Set<String> WRAPPERS = Set.of("String", "Number", "Boolean");

  /** The classes of which JSON values other than objects are instances, or none is. */
  private static final Set<String> NOT_OBJECTS = Set.of("Object", "Array", "Symbol", "BigInt");

  final TypeTable table;
  final Evaluator evaluator;
  final Documentation documentation;
  final Signatures signatures;
  final ObjectSchemas objects;
  private final DeclarationSurface surface;
  private final int maxDepth;
  private final List<Type> open = new ArrayList<>();
  private final Map<Name, Boolean> genericData = new HashMap<>();
  private int expansions;
  private int openArguments;

  Schemas(DeclarationSurface surface, TypeTable table, Documentation documentation, int maxDepth) {
    this.surface = surface;
    this.table = table;
    this.maxDepth = maxDepth;
    this.evaluator = new Evaluator(surface);
    this.documentation = documentation;
    this.signatures = new Signatures(this);
    this.objects = new ObjectSchemas(this);
  }

  ObjectNode of(Type type, int depth) {
    JsonNode value = LiteralSchemas.valueOf(type);
    if (value != null) {
      return LiteralSchemas.oneOf(List.of(value));
    }
    if (type instanceof Type.Keyword it) {
      return LiteralSchemas.keyword(it.word());
    }
    if (type instanceof Type.BigIntLiteral it) {
      return withText(Nodes.ofType("integer").put("const", it.value()), type);
    }
    if (type instanceof Type.Template it) {
      return withText(
          Nodes.ofType("string").put("pattern", LiteralSchemas.pattern(it, evaluator)), type);
    }
    if (type instanceof Type.Reference it) {
      return reference(it, depth);
    }
    if (type instanceof Type.ArrayOf it) {
      return Nodes.ofType("array").set("items", of(it.element(), depth));
    }
    if (type instanceof Type.Tuple it) {
      return TupleSchemas.of(it, depth, this);
    }
    if (type instanceof Type.Union it) {
      return union(it, depth);
    }
    if (type instanceof Type.Intersection it) {
      return intersection(it, depth);
    }
    if (type instanceof Type.Predicate it) {
      return predicate(it, depth);
    }
    if (type instanceof Type.ObjectType it && it.members().isEmpty()) {
      return Nodes.object().put(TEXT, "{}").set("not", Nodes.ofType("null"));
    }
    if (type instanceof Type.ObjectType
        || type instanceof Type.FunctionType
        || type instanceof Type.ConstructorType) {
      Shape shape = evaluator.shapeOf(type);
      return isTooDeep(depth)
          ? withText(ObjectSchemas.outline(shape), type)
          : objects.of(shape, depth);
    }
    return withText(expanded(type, depth), type);
  }

  boolean isTooDeep(int depth) {
    return depth > maxDepth;
  }

  ObjectNode withText(ObjectNode schema, Type type) {
    return schema.put(TEXT, table.text(type));
  }

  /** Returns the schema of what a type works out to, which is empty where it recurses. */
  ObjectNode expanded(Type type, int depth) {
    expansions = open.isEmpty() ? 0 : expansions + 1;
    boolean ends = open.size() >= MAX_OPEN || expansions > MAX_EXPANSIONS || open.contains(type);
    Type next = ends ? null : evaluator.step(type);
    if (next == null) {
      return Nodes.object();
    }
    if (next instanceof Type.ObjectType && isTooDeep(depth)) {
      return ObjectSchemas.outline(evaluator.shapeOf(next));
    }
    open.add(type);
    ObjectNode schema = of(next, depth);
    open.remove(open.size() - 1);
    return schema;
  }

  private ObjectNode reference(Type.Reference type, int depth) {
    String link = table.link(type.name());
    ObjectNode schema;
    if (link != null) {
      schema = Nodes.object().put("$ref", link);
      ObjectNode instance = instance(type, depth);
      if (instance.properties().stream().anyMatch(it -> !it.getKey().startsWith("x-"))) {
        schema.putArray("allOf").add(instance);
      }
    } else {
      String global =
          type.name().root() instanceof Name.Global it && type.name().path().isEmpty()
              ? it.text()
              : "";
      if (global.equals("Date")) {
        return Nodes.ofType("string").put("format", "date-time");
      }
      schema = expanded(type, depth);
      if (!schema.isEmpty()) {
        return withText(schema, type);
      }
      schema = withText(builtIn(global), type);
    }
    if (!isTooDeep(depth)) {
      openArguments++;
      Nodes.putList(
          schema,
          "x-ts-type-arguments",
          type.arguments().stream().map(argument -> of(argument, depth + 1)).toList());
      openArguments--;
    } else if (!type.arguments().isEmpty()) {
      withText(schema, type);
    }
    return schema;
  }

  private static ObjectNode builtIn(String name) {
    if (name.equals("Function")) {
      return Nodes.object().put("x-ts-function", true);
    }
    if (WRAPPERS.contains(name)) {
      return Nodes.ofType(name.toLowerCase(Locale.ROOT));
    }
    boolean isObject =
        name.equals("Record") || (LibraryGlobals.isClass(name) && !NOT_OBJECTS.contains(name));
    return isObject ? Nodes.ofType("object") : Nodes.object();
  }

  /**
   * A link cannot carry type arguments to a validator, so generic data is also written out with
   * them.
   */
  private ObjectNode instance(Type.Reference type, int depth) {
    ObjectNode schema = Nodes.object();
    // No validator looks into x-ts-type-arguments.
    if (openArguments > 0
        || (!type.arguments().isEmpty()
            && type.arguments().stream().noneMatch(TypeArgumentRewriter::isClosed))
        || !genericData.computeIfAbsent(type.name(), this::isGenericData)) {
      return schema;
    }
    if (open.contains(type) && TypeArgumentRewriter.isClosed(type)) {
      Nodes.putText(schema, "$ref", table.linkInstance(type));
    }
    return schema.isEmpty() && !isTooDeep(depth) ? expanded(type, depth) : schema;
  }

  /** No JSON value has a method, and a very large type would swell the document at each use. */
  private boolean isGenericData(Name name) {
    List<TypeParameter> parameters =
        Optional.ofNullable(surface.entityOf(name))
            .flatMap(Definitions::typeOf)
            .map(Declaration::typeParameters)
            .orElse(List.of());
    if (parameters.isEmpty()) {
      return false;
    }
    Shape shape =
        evaluator.shapeOf(new Type.Reference(name, TypeArgumentRewriter.identity(parameters)));
    return shape.slots().size() <= MAX_DATA_MEMBERS
        && !shape.isFunction()
        && shape.properties().values().stream()
            .allMatch(it -> it.optional() || !evaluator.shapeOf(Shape.typeOf(it)).isFunction());
  }

  private ObjectNode union(Type.Union union, int depth) {
    Set<JsonNode> values = new LinkedHashSet<>();
    List<ObjectNode> others = new ArrayList<>();
    for (Type arm : union.arms()) {
      JsonNode value = LiteralSchemas.valueOf(arm);
      if (value != null) {
        values.add(value);
      } else {
        others.add(of(arm, depth));
      }
    }
    if (!values.isEmpty()) {
      if (others.removeIf(Nodes.ofType("null")::equals)) {
        values.add(JsonNodeFactory.instance.nullNode());
      }
      others.add(0, LiteralSchemas.oneOf(values));
    }
    return Nodes.combined("anyOf", others);
  }

  private ObjectNode intersection(Type.Intersection type, int depth) {
    // A brand, as in `string & { __brand: 'Id' }`, exists only for the compiler.
    List<Type> carriers = type.parts().stream().filter(this::isNoObject).toList();
    List<Type> parts = carriers.isEmpty() ? type.parts() : carriers;
    ObjectNode schema =
        Nodes.combined("allOf", parts.stream().map(part -> of(part, depth)).toList());
    return parts.size() < type.parts().size() ? withText(schema, type) : schema;
  }

  private boolean isNoObject(Type type) {
    return evaluator.arms(type).stream()
        .map(evaluator::resolve)
        .allMatch(
            it ->
                Primitives.isPrimitive(it)
                    || it instanceof Type.ArrayOf
                    || it instanceof Type.Tuple);
  }

  private ObjectNode predicate(Type.Predicate predicate, int depth) {
    ObjectNode schema = withText(Nodes.ofType(predicate.asserts() ? "null" : "boolean"), predicate);
    Type type = predicate.type();
    if (type != null) {
      schema
          .putObject("x-ts-type-predicate")
          .put("parameterName", predicate.subject())
          .set("type", of(type, depth));
    }
    return schema;
  }
}
