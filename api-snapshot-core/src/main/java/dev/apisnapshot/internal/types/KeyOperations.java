package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out {@code keyof} and indexed access on resolved types. Null means that it is stuck. */
final class KeyOperations {
  private final TypeSystem system;
  private final Terms terms;

  KeyOperations(TypeSystem system) {
    this.system = system;
    this.terms = system.terms;
  }

  @Nullable Term keysOf(Term object) {
    if (object.is(Primitive.ANY) || object.is(Primitive.NEVER)) {
      return terms.propertyKey();
    }
    if (object.form() instanceof Form.Union it) {
      return terms.intersection(eachKeyOf(it.arms()));
    }
    if (object.form() instanceof Form.Intersection it) {
      return terms.union(eachKeyOf(it.parts()));
    }
    MemberTable table = system.lookup.of(object);
    List<Term> keys = listedKeys(table);
    if (keys == null) {
      return null;
    }
    // A declared index signature for strings takes numbers too; one that a mapped type made does
    // not.
    if (table.indexes().stream()
        .anyMatch(it -> it.key().is(Primitive.STRING) && it.source() != Source.NONE)) {
      keys.add(terms.of(Primitive.NUMBER));
    }
    return terms.union(keys);
  }

  /** Returns the key of each public member and index signature, or null if some are not known. */
  static @Nullable List<Term> listedKeys(MemberTable table) {
    List<Term> keys = new ArrayList<>();
    table.publicFields().forEach(field -> keys.add(field.key()));
    if (!table.unknown().isEmpty()
        || keys.stream().anyMatch(key -> MemberTable.idOf(key) == null)) {
      return null;
    }
    table.indexes().forEach(index -> keys.add(index.key()));
    return keys;
  }

  private List<Term> eachKeyOf(List<Term> objects) {
    return objects.stream().map(it -> terms.of(new Form.KeyOf(it))).toList();
  }

  @Nullable Term indexed(Term object, Term index) {
    if (object.is(Primitive.ANY) || object.is(Primitive.NEVER)) {
      return object;
    }
    if (index.arms().size() != 1 || object.arms().size() != 1) {
      system.budget.spend((long) index.arms().size() * object.arms().size());
      return terms.union(
          object.arms().stream()
              .flatMap(
                  arm -> index.arms().stream().map(key -> terms.of(new Form.Indexed(arm, key))))
              .toList());
    }
    if (system.isStuck(index) || system.isStuck(object)) {
      return null;
    }
    if (object.form() instanceof Form.Sequence it && index.is(Primitive.NUMBER)) {
      return itemOf(it);
    }
    MemberTable table = system.lookup.of(object);
    String id = MemberTable.idOf(index);
    Field field = id == null ? null : system.lookup.apparent(table, id);
    if (field != null) {
      return field.valueType(terms);
    }
    if (object.form() instanceof Form.Sequence it
        && it.item() == null
        && id != null
        && Templates.isNumber(id.substring(1))) {
      return it.isFixed()
          ? terms.of(Primitive.UNDEFINED)
          : itemOf(
              new Form.Sequence(
                  false, it.elements().stream().dropWhile(Element::isSingle).toList()));
    }
    IndexSignature signature =
        table.unknown().isEmpty() ? system.lookup.indexFor(table, index) : null;
    return signature == null ? null : signature.type();
  }

  /** Returns the type of any element of a list. */
  Term itemOf(Form.Sequence sequence) {
    return terms.union(
        sequence.elements().stream()
            .map(
                element ->
                    switch (element.arity()) {
                      case ONE, MANY -> element.type();
                      case OPTIONAL -> terms.orUndefined(element.type());
                      case SPREAD ->
                          terms.of(new Form.Indexed(element.type(), terms.of(Primitive.NUMBER)));
                    })
            .toList());
  }
}
