package dev.apisnapshot.internal.types;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds members that a type surely has although it is stuck: {@code Partial<A>} has those of {@code
 * A} even where a base of that is not installed. They serve to describe a type, not to compare it.
 */
public final class PartlyKnownMembers {
  private static final int DEEPEST = 8;

  private PartlyKnownMembers() {}

  /** Returns the table with what the mapped types among its unknown parts make of known members. */
  public static MemberTable added(TypeSystem system, MemberTable table) {
    return added(system, table, 0);
  }

  private static MemberTable added(TypeSystem system, MemberTable table, int depth) {
    if (table.unknown().isEmpty() || depth > DEEPEST) {
      return table;
    }
    Map<String, Field> fields = new LinkedHashMap<>(table.fields());
    for (Term part : table.unknown()) {
      if (part.form() instanceof Form.Mapped it && it.over() != null && it.renamed() == null) {
        MemberTable original = added(system, system.members(it.over()), depth + 1);
        Term known =
            system.terms.of(
                new Form.Structure(
                    original.publicFields(), List.of(), List.of(), original.indexes()));
        Map<Term, Term> done = new HashMap<>(Map.of(it.over(), known));
        system
            .members(replaced(system.terms, part, done))
            .fields()
            .forEach(
                (id, field) -> {
                  if (original.fields().containsKey(id)) {
                    fields.putIfAbsent(id, field);
                  }
                });
      }
    }
    return table.with(fields, table.indexes());
  }

  private static Term replaced(Terms terms, Term in, Map<Term, Term> done) {
    Term result = done.get(in);
    if (result == null) {
      result = terms.of(in.form().map(child -> replaced(terms, child, done)));
      done.put(in, result);
    }
    return result;
  }
}
