package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.List;

/** The schemas of tuples. */
final class TupleSchemas {
  private static final int MAX_SPREADS = 16;

  private TupleSchemas() {}

  static ObjectNode of(Type.Tuple tuple, int depth, Schemas schemas) {
    List<ObjectNode> leading = new ArrayList<>();
    List<ObjectNode> further = new ArrayList<>();
    int required = 0;
    boolean exact = true;
    for (Type.TupleElement element : spread(tuple, schemas.evaluator)) {
      if (element.rest()) {
        Type list = schemas.evaluator.resolve(element.type());
        exact &= further.isEmpty() && list instanceof Type.ArrayOf;
        // An alias can spread an array of itself, so what stands behind a name is a level down.
        int inner = list.equals(element.type()) ? depth : depth + 1;
        boolean known = inner == depth || !schemas.isTooDeep(inner);
        exact &= known;
        further.add(
            known && list instanceof Type.ArrayOf it
                ? schemas.of(it.element(), inner)
                : Nodes.object());
      } else {
        exact &= further.isEmpty();
        required += element.optional() ? 0 : 1;
        Type type =
            element.optional() ? Primitives.withoutUndefined(element.type()) : element.type();
        boolean written = tuple.elements().contains(element);
        ObjectNode item =
            written || !schemas.isTooDeep(depth + 1)
                ? schemas.of(type, written ? depth : depth + 1)
                : schemas.withText(Nodes.object(), type);
        Nodes.putText(item, "title", element.label());
        (further.isEmpty() ? leading : further).add(item);
      }
    }
    ObjectNode schema = Nodes.ofType("array");
    Nodes.putList(schema, "prefixItems", leading);
    schema.put("minItems", required);
    if (further.isEmpty()) {
      schema.put("maxItems", leading.size());
    } else {
      schema.set("items", Nodes.combined("anyOf", further));
    }
    return exact ? schema : schemas.withText(schema, tuple);
  }

  /** Returns the elements, with those of spread tuples in their place. */
  private static List<Type.TupleElement> spread(Type.Tuple tuple, Evaluator evaluator) {
    List<Type.TupleElement> elements = new ArrayList<>(tuple.elements());
    int spreads = 0;
    int index = 0;
    while (index < elements.size() && spreads < MAX_SPREADS) {
      Type.TupleElement element = elements.get(index);
      if (element.rest() && evaluator.resolve(element.type()) instanceof Type.Tuple inner) {
        elements.remove(index);
        elements.addAll(index, inner.elements());
        spreads++;
      } else {
        index++;
      }
    }
    return elements;
  }
}
