package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.types.Element.Arity;
import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Works out mapped types. Their members' types are left to be evaluated when they are asked for.
 */
final class MappedTypes {
  private final TypeSystem system;
  private final Terms terms;

  MappedTypes(TypeSystem system) {
    this.system = system;
    this.terms = system.terms;
  }

  /** Returns null if the keys are not known. */
  @Nullable Term evaluate(Form.Mapped mapped) {
    Term over = mapped.over() == null ? null : system.resolve(mapped.over());
    if (over == null || mapped.arm() == null) {
      return members(mapped, over);
    }
    if (over.arms().size() != 1) {
      return terms.union(
          over.arms().stream().map(arm -> terms.of(withSubject(mapped, arm))).toList());
    }
    if (system.isStuck(over) || over.parts().stream().anyMatch(TermKinds::isPrimitive)) {
      return system.isStuck(over) ? null : over;
    }
    Form.Mapped forArm =
        (Form.Mapped)
            withSubject(mapped, over).map(term -> terms.replace(term, mapped.arm(), over));
    return over.form() instanceof Form.Sequence list && mapped.renamed() == null
        ? elements(forArm, list)
        : members(forArm, over);
  }

  private static Form.Mapped withSubject(Form.Mapped it, Term over) {
    return new Form.Mapped(
        over,
        it.arm(),
        it.key(),
        it.keys(),
        it.renamed(),
        it.value(),
        it.readonly(),
        it.optional());
  }

  private Term elements(Form.Mapped mapped, Form.Sequence list) {
    List<Element> elements = new ArrayList<>();
    for (Element element : list.elements()) {
      Term over = Objects.requireNonNull(mapped.over());
      Term key =
          element.isSingle()
              ? terms.literal(String.valueOf(elements.size()))
              : terms.of(Primitive.NUMBER);
      // Behind a rest an element has no index, so its type takes the place of the access.
      boolean placed = list.item() != null || list.isFixed();
      Term type =
          terms.replace(
              placed
                  ? mapped.value()
                  : withAccess(
                      mapped.value(),
                      terms.of(new Form.Indexed(over, mapped.key())),
                      element.valueType(terms)),
              mapped.key(),
              key);
      if (element.isSingle()) {
        boolean optional = toggled(mapped.optional(), element.arity() == Arity.OPTIONAL);
        boolean lost = !optional && element.arity() == Arity.OPTIONAL;
        elements.add(
            new Element(
                lost ? terms.withoutUndefined(system.resolve(type)) : type,
                optional ? Arity.OPTIONAL : Arity.ONE,
                element.label()));
      } else {
        boolean required = mapped.optional() == Type.Toggle.REMOVE && list.item() != null;
        elements.add(
            element.withType(
                required
                    ? terms.withoutUndefined(system.resolve(type))
                    : optionalIfAdded(mapped, type)));
      }
    }
    return terms.of(new Form.Sequence(toggled(mapped.readonly(), list.readonly()), elements));
  }

  private Term withAccess(Term in, Term access, Term type) {
    return in == access
        ? type
        : in.freeVariables().containsAll(access.freeVariables())
            ? terms.of(in.form().map(it -> withAccess(it, access, type)))
            : in;
  }

  private Term optionalIfAdded(Form.Mapped mapped, Term type) {
    return mapped.optional() == Type.Toggle.ADD ? terms.orUndefined(type) : type;
  }

  private @Nullable Term members(Form.Mapped mapped, @Nullable Term over) {
    MemberTable original = over == null ? MemberTable.EMPTY : system.lookup.of(over);
    List<Term> keys = keysOf(mapped, over, original);
    if (keys == null || !original.unknown().isEmpty()) {
      return null;
    }
    system.budget.spend(keys.size());
    Map<String, Field> fields = new LinkedHashMap<>();
    List<IndexSignature> indexes = new ArrayList<>();
    for (Term key : keys) {
      Term names =
          mapped.renamed() == null
              ? key
              : system.resolve(terms.replace(mapped.renamed(), mapped.key(), key));
      if (system.isStuck(key) || system.isStuck(names)) {
        return null;
      }
      for (Term name : names.arms()) {
        String id = MemberTable.idOf(name);
        if (id != null) {
          fields.merge(
              id,
              field(mapped, key, name, original),
              (one, other) -> one.withType(terms.union(List.of(one.type(), other.type()))));
        } else {
          IndexSignature source = system.lookup.indexFor(original, key);
          indexes.add(
              new IndexSignature(
                  name.is(Primitive.ANY) ? terms.of(Primitive.STRING) : name,
                  optionalIfAdded(
                      mapped,
                      source != null && copies(mapped)
                          ? source.type()
                          : terms.replace(mapped.value(), mapped.key(), key)),
                  toggled(mapped.readonly(), source != null && source.readonly()),
                  source != null && mapped.renamed() == null ? source.source() : Source.NONE));
        }
      }
    }
    return terms.of(
        new Form.Structure(List.copyOf(fields.values()), List.of(), List.of(), indexes));
  }

  private @Nullable List<Term> keysOf(
      Form.Mapped mapped, @Nullable Term over, MemberTable original) {
    if (over == null || !mapped.hasAllKeys()) {
      return system.resolve(mapped.keys()).arms();
    }
    return over.is(Primitive.ANY)
        ? List.of(terms.of(Primitive.STRING))
        : KeyOperations.listedKeys(original);
  }

  private Field field(Form.Mapped mapped, Term key, Term name, MemberTable original) {
    String id = MemberTable.idOf(key);
    Field source = id == null ? null : original.fields().get(id);
    boolean wasOptional = source != null && source.optional();
    boolean optional = toggled(mapped.optional(), wasOptional);

    Term type =
        source != null && copies(mapped)
            ? source.type()
            : terms.replace(mapped.value(), mapped.key(), key);
    if (wasOptional && !optional) {
      Term plain = system.resolve(type);
      type =
          terms.withoutUndefined(plain) == plain
                  || system.resolve(terms.withoutUndefined(type)) == terms.withoutUndefined(plain)
              ? terms.withoutUndefined(type)
              : terms.withoutUndefined(plain);
    }
    return Field.property(
        name,
        type,
        optional,
        toggled(mapped.readonly(), source != null && source.has(Modifier.READONLY)),
        source == null ? Source.NONE : source.source());
  }

  private static boolean copies(Form.Mapped mapped) {
    return mapped.value().form() instanceof Form.Indexed it
        && it.object() == mapped.over()
        && it.index() == mapped.key();
  }

  private static boolean toggled(Type.Toggle toggle, boolean was) {
    return toggle == Type.Toggle.KEEP ? was : toggle == Type.Toggle.ADD;
  }
}
