package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.types.Element;
import dev.apisnapshot.internal.types.Element.Arity;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Term;
import java.util.ArrayList;
import java.util.List;

/** The schemas of tuples. */
final class TupleSchemas {
  private TupleSchemas() {}

  static ObjectNode of(Term type, Form.Sequence written, int depth, Schemas schemas) {
    Form.Sequence tuple =
        schemas.system.resolve(type).form() instanceof Form.Sequence it ? it : written;
    List<ObjectNode> leading = new ArrayList<>();
    List<ObjectNode> further = new ArrayList<>();
    boolean exact = true;
    for (Element element : tuple.elements()) {
      // An alias can spread a list of itself, so what stands behind a name is a level down.
      int inner = written.elements().contains(element) ? depth : depth + 1;
      boolean known =
          element.arity() != Arity.SPREAD && (inner == depth || !schemas.isTooDeep(inner));
      exact &= further.isEmpty() && (known || element.isSingle());
      ObjectNode item;
      if (!known) {
        item =
            element.isSingle() ? schemas.withText(Nodes.object(), element.type()) : Nodes.object();
      } else {
        item =
            element.arity() == Arity.OPTIONAL
                ? schemas.ofOptional(element.type(), inner)
                : schemas.of(element.type(), inner);
      }
      Nodes.putText(item, "title", element.isSingle() ? element.label() : null);
      (further.isEmpty() && element.isSingle() ? leading : further).add(item);
    }
    ObjectNode schema = Nodes.ofType("array");
    Nodes.putList(schema, "prefixItems", leading);
    schema.put("minItems", tuple.required());
    if (further.isEmpty()) {
      schema.put("maxItems", leading.size());
    } else {
      schema.set("items", Nodes.combined("anyOf", further));
    }
    return exact ? schema : schemas.withText(schema, type);
  }
}
