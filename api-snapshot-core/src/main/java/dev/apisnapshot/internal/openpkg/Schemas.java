package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.TypeSystem;
import java.util.ArrayList;
import java.util.List;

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

  final TypeSystem system;
  final TypeTable table;
  final Unfolding unfolding;
  final ObjectTypes objectTypes;
  final Documentation documentation;
  final Signatures signatures;
  final ObjectSchemas objects;
  final NameSchemas names;
  private final int maxDepth;
  private final List<Term> open = new ArrayList<>();
  private int expansions;

  Schemas(TypeSystem system, TypeTable table, Documentation documentation, int maxDepth) {
    this.system = system;
    this.table = table;
    this.maxDepth = maxDepth;
    this.unfolding = new Unfolding(system);
    this.objectTypes = new ObjectTypes(system);
    this.documentation = documentation;
    this.signatures = new Signatures(this);
    this.objects = new ObjectSchemas(this);
    this.names = new NameSchemas(this);
  }

  ObjectNode of(Term type, int depth) {
    return type.form().accept(new FormSchemas(this, type, depth));
  }

  /** In JSON, what is optional and undefined is absent; it is not null. */
  ObjectNode ofOptional(Term type, int depth) {
    return of(
        type.form() instanceof Form.Union ? system.terms().withoutUndefined(type) : type, depth);
  }

  boolean isTooDeep(int depth) {
    return depth > maxDepth;
  }

  ObjectNode withText(ObjectNode schema, Term type) {
    return schema.put(TEXT, table.text(type));
  }

  /** Returns whether the type is being written out further up. */
  boolean isOpen(Term type) {
    return open.contains(type);
  }

  /** Returns the schema of what a type works out to, which is empty where it recurses. */
  ObjectNode expanded(Term type, int depth) {
    expansions = open.isEmpty() ? 0 : expansions + 1;
    if (open.size() >= MAX_OPEN || expansions > MAX_EXPANSIONS || isOpen(type)) {
      return Nodes.object();
    }
    open.add(type);
    ObjectNode schema = workedOut(type, depth);
    open.remove(open.size() - 1);
    return schema;
  }

  private ObjectNode workedOut(Term type, int depth) {
    // A condition often multiplies a union, which would swell the document at each use.
    if (depth > 0 && isAuthorsCondition(type)) {
      return Nodes.object();
    }
    boolean isAuthors = type.form() instanceof Form.Reference && !ObjectTypes.isBuiltIn(type);
    if (isAuthors && ((Form.Reference) type.form()).definition().has(Declaration.Alias.class)) {
      return of(system.step(type), depth);
    }
    boolean isInstance =
        isAuthors
            && system.declared(((Form.Reference) type.form()).definition()).instance() != null;
    Term next = isInstance ? type : unfolding.of(type);
    Form form = next.form();
    if (isInstance || hasMembersToWrite(next)) {
      WrittenMembers members = objectTypes.of(next);
      return isTooDeep(depth) ? ObjectSchemas.outline(members) : objects.of(members, depth);
    }
    boolean isStuck =
        next == type
            || Unfolding.isOperator(form)
            || form instanceof Form.ValueOf
            || form instanceof Form.Opaque;
    // A built-in interface steps to itself with its default type arguments.
    boolean isSame =
        form instanceof Form.Reference it
            && type.form() instanceof Form.Reference named
            && it.definition() == named.definition()
            && !it.definition().has(Declaration.Alias.class);
    return isStuck || isSame ? Nodes.object() : of(next, depth);
  }

  private boolean isAuthorsCondition(Term type) {
    Term body =
        type.form() instanceof Form.Reference it && !ObjectTypes.isBuiltIn(type)
            ? system.declared(it.definition()).aliased()
            : type;
    return body != null && body.form() instanceof Form.Conditional;
  }

  /** The value of a class or namespace is described where it is declared. */
  private boolean hasMembersToWrite(Term type) {
    Form form = type.form();
    if (form instanceof Form.ValueOf it) {
      return !it.definition().isClass()
          && !it.definition().isNamespace()
          && (it.definition().isEnum() || it.definition().has(Declaration.Overload.class));
    }
    return form instanceof Form.Mapped
        ? objectTypes.of(type).size() > 0
        : form instanceof Form.Structure && !ObjectTypes.isEmpty(type);
  }
}
