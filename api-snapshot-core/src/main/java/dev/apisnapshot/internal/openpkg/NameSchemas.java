package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.syntax.LibraryGlobals;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The schemas of named types: a link, or what is known of one of TypeScript's own. */
final class NameSchemas {
  private static final int MAX_DATA_MEMBERS = 64;
  private static final Set<String> WRAPPERS = Set.of("String", "Number", "Boolean");

  /** The classes of which JSON values other than objects are instances, or none is. */
  private static final Set<String> NOT_OBJECTS = Set.of("Object", "Array", "Symbol", "BigInt");

  private final Schemas schemas;
  private final Map<Definition, Boolean> genericData = new HashMap<>();
  private int openArguments;

  NameSchemas(Schemas schemas) {
    this.schemas = schemas;
  }

  ObjectNode of(Term type, Name name, List<Term> arguments, int depth) {
    String link = schemas.table.link(name);
    ObjectNode schema;
    if (link != null) {
      schema = Nodes.object().put("$ref", link);
      ObjectNode instance = instance(type, depth);
      if (constrains(instance)) {
        schema.putArray("allOf").add(instance);
      }
    } else {
      Term located = schemas.unfolding.located(type);
      String global =
          ObjectTypes.isBuiltIn(located) && name.path().isEmpty()
              ? ((Form.Reference) located.form()).definition().name()
              : "";
      if (global.equals("Date")) {
        return Nodes.ofType("string").put("format", "date-time");
      }
      schema = schemas.expanded(located, depth);
      if (!schema.isEmpty()) {
        return schemas.withText(schema, type);
      }
      schema = schemas.withText(builtIn(global), type);
    }
    if (!schemas.isTooDeep(depth)) {
      openArguments++;
      Nodes.putList(
          schema,
          "x-ts-type-arguments",
          arguments.stream().map(argument -> schemas.of(argument, depth + 1)).toList());
      openArguments--;
    } else if (!arguments.isEmpty()) {
      schemas.withText(schema, type);
    }
    return schema;
  }

  private static boolean constrains(ObjectNode schema) {
    return schema.properties().stream().anyMatch(it -> !it.getKey().startsWith("x-"));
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
  private ObjectNode instance(Term type, int depth) {
    ObjectNode schema = Nodes.object();
    // No validator looks into x-ts-type-arguments.
    if (openArguments > 0
        || !(type.form() instanceof Form.Reference it)
        || (!it.arguments().isEmpty()
            && it.arguments().stream().noneMatch(schemas.objectTypes::isClosed))
        || !genericData.computeIfAbsent(it.definition(), this::isGenericData)) {
      return schema;
    }
    if (schemas.isOpen(type) && schemas.objectTypes.isClosed(type) && !it.arguments().isEmpty()) {
      Nodes.putText(schema, "$ref", schemas.table.linkInstance(type));
    }
    return schema.isEmpty() && !schemas.isTooDeep(depth) ? schemas.expanded(type, depth) : schema;
  }

  /** No JSON value has a method, and a very large type would swell the document at each use. */
  private boolean isGenericData(Definition definition) {
    Form.Reference generic = schemas.objectTypes.generic(definition);
    if (generic.arguments().isEmpty()) {
      return false;
    }
    WrittenMembers members = objectIn(schemas.system.terms().of(generic));
    return members == null
        || (members.size() <= MAX_DATA_MEMBERS
            && !members.isFunction()
            && members.fields().stream()
                .noneMatch(it -> it.isPublic() && !it.optional() && isFunction(it.type())));
  }

  private boolean isFunction(Term type) {
    WrittenMembers members = objectIn(type);
    return members != null && members.isFunction();
  }

  private @Nullable WrittenMembers objectIn(Term type) {
    Term plain = schemas.system.resolve(type);
    Form form = plain.form();
    boolean isObject =
        form instanceof Form.Structure
            || form instanceof Form.Intersection
            || form instanceof Form.ValueOf
            || (form instanceof Form.Reference && !ObjectTypes.isBuiltIn(plain));
    return isObject ? schemas.objectTypes.of(plain) : null;
  }
}
