package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Form.Primitive;
import dev.apisnapshot.internal.types.FormVisitor;
import dev.apisnapshot.internal.types.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Gives one type the schema for its form. */
record FormSchemas(Schemas schemas, Term type, int depth) implements FormVisitor<ObjectNode> {
  private static final Set<Form> NO_CARRIERS =
      Set.of(Primitive.ANY, Primitive.UNKNOWN, Primitive.OBJECT, Primitive.VOID);

  @Override
  public ObjectNode primitive(Form.Primitive form) {
    return LiteralSchemas.keyword(form.name().toLowerCase(Locale.ROOT));
  }

  @Override
  public ObjectNode literal(Form.Literal form) {
    return form.value() instanceof BigInteger it
        ? withText(Nodes.ofType("integer").put("const", it))
        : constant();
  }

  @Override
  public ObjectNode enumValue(Form.EnumValue form) {
    return constant();
  }

  @Override
  public ObjectNode uniqueSymbol(Form.UniqueSymbol form) {
    return form.owner() == null
        ? withText(Nodes.ofType("string"))
        : LiteralSchemas.keyword("unique symbol");
  }

  @Override
  public ObjectNode template(Form.Template form) {
    return withText(
        Nodes.ofType("string").put("pattern", LiteralSchemas.pattern(form, schemas.system)));
  }

  @Override
  public ObjectNode variable(Form.Variable form) {
    return withText(Nodes.object());
  }

  @Override
  public ObjectNode opaque(Form.Opaque form) {
    return withText(Nodes.object());
  }

  @Override
  public ObjectNode reference(Form.Reference form) {
    return schemas.names.of(type, schemas.table.nameOf(form.definition()), form.arguments(), depth);
  }

  @Override
  public ObjectNode external(Form.External form) {
    return form.isValue()
        ? withText(Nodes.object())
        : schemas.names.of(type, form.name(), form.arguments(), depth);
  }

  @Override
  public ObjectNode constructed(Form.Constructed form) {
    return form.constructor().form() instanceof Form.External it
        ? schemas.of(
            schemas
                .system
                .terms()
                .of(new Form.External(it.scope(), it.name(), false, form.arguments())),
            depth)
        : workedOut();
  }

  @Override
  public ObjectNode call(Form.Call form) {
    return schemas.of(schemas.system.terms().function(List.of(type)), depth);
  }

  @Override
  public ObjectNode valueOf(Form.ValueOf form) {
    return workedOut();
  }

  @Override
  public ObjectNode keyOf(Form.KeyOf form) {
    return workedOut();
  }

  @Override
  public ObjectNode conditional(Form.Conditional form) {
    return workedOut();
  }

  @Override
  public ObjectNode mapped(Form.Mapped form) {
    return workedOut();
  }

  @Override
  public ObjectNode recased(Form.Recased form) {
    return workedOut();
  }

  @Override
  public ObjectNode indexed(Form.Indexed form) {
    if (form.object().form() instanceof Form.ValueOf owner
        && form.index().form() instanceof Form.Literal key
        && schemas.unfolding.of(type) == type) {
      schemas.table.checkResolved(
          schemas.table.nameOf(owner.definition()).below(List.of(key.value().toString())));
    }
    return workedOut();
  }

  @Override
  public ObjectNode sequence(Form.Sequence form) {
    Term item = form.item();
    ObjectNode schema =
        item == null
            ? TupleSchemas.of(type, form, depth, schemas)
            : Nodes.ofType("array").set("items", schemas.of(item, depth));
    return form.readonly() ? withText(schema) : schema;
  }

  @Override
  public ObjectNode structure(Form.Structure form) {
    if (ObjectTypes.isEmpty(type)) {
      return Nodes.object().put(Schemas.TEXT, "{}").set("not", Nodes.ofType("null"));
    }
    WrittenMembers members = schemas.objectTypes.of(type);
    return schemas.isTooDeep(depth)
        ? withText(ObjectSchemas.outline(members))
        : schemas.objects.of(members, depth);
  }

  @Override
  public ObjectNode union(Form.Union form) {
    List<Term> booleans = schemas.system.terms().bool().arms();
    boolean hasBoolean = form.arms().containsAll(booleans);
    Set<JsonNode> values = new LinkedHashSet<>();
    List<ObjectNode> others = new ArrayList<>();
    for (Term arm : form.arms()) {
      JsonNode value = LiteralSchemas.valueOf(arm);
      if (hasBoolean && booleans.contains(arm)) {
        others.add(Nodes.ofType("boolean"));
      } else if (value != null) {
        values.add(value);
      } else {
        others.add(schemas.of(arm, depth));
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

  @Override
  public ObjectNode intersection(Form.Intersection form) {
    // A brand, as in `string & { __brand: 'Id' }`, exists only for the compiler.
    List<Term> carriers =
        form.parts().stream()
            .filter(
                it -> schemas.system.resolve(it).arms().stream().allMatch(FormSchemas::isNoObject))
            .toList();
    List<Term> parts = carriers.isEmpty() ? form.parts() : carriers;
    ObjectNode schema =
        Nodes.combined("allOf", parts.stream().map(part -> schemas.of(part, depth)).toList());
    return parts.size() < form.parts().size() ? withText(schema) : schema;
  }

  private static boolean isNoObject(Term plain) {
    Form form = plain.form();
    return form instanceof Primitive
        ? !NO_CARRIERS.contains(form)
        : form instanceof Form.Literal
            || form instanceof Form.EnumValue
            || form instanceof Form.Template
            || form instanceof Form.Sequence;
  }

  /** Infinity, and a member of an enum whose value is computed, are some number. */
  private ObjectNode constant() {
    JsonNode value = LiteralSchemas.valueOf(type);
    if (value != null) {
      return LiteralSchemas.oneOf(List.of(value));
    }
    return type.form() instanceof Form.Literal
        ? withText(Nodes.ofType("number"))
        : Nodes.ofType("number");
  }

  private ObjectNode workedOut() {
    return withText(schemas.expanded(type, depth));
  }

  private ObjectNode withText(ObjectNode schema) {
    return schemas.withText(schema, type);
  }
}
