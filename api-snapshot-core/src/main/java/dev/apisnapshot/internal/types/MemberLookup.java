package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.types.Element.Arity;
import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists the members of resolved types, each type once. */
final class MemberLookup {
  private final TypeSystem system;
  private final Map<Term, MemberTable> tables = new HashMap<>();
  private final Map<List<Term>, MemberTable> bases = new HashMap<>();

  MemberLookup(TypeSystem system) {
    this.system = system;
  }

  MemberTable of(Term type) {
    MemberTable table = tables.get(type);
    if (table == null) {
      table = system.budget.within(() -> list(type, type), () -> MemberTable.unknown(type));
      tables.put(type, table);
    }
    return table;
  }

  /** Bases that share a base would list it once for each way there. */
  private MemberTable ofBase(Term base, Term self) {
    List<Term> key = List.of(base, self);
    MemberTable table = bases.get(key);
    if (table == null) {
      table = system.budget.within(() -> list(base, self), () -> MemberTable.unknown(base));
      bases.put(key, table);
    }
    return table;
  }

  private MemberTable list(Term type, Term self) {
    Form form = type.form();
    if (form instanceof Form.Structure it) {
      return ofStructure(it);
    } else if (form instanceof Form.Reference it) {
      return ofInstances(it, self);
    } else if (form instanceof Form.ValueOf it) {
      return new ValueMembers(system).ofValue(it);
    } else if (form instanceof Form.Intersection it) {
      return ofIntersection(it.parts(), self);
    } else if (system.isStuck(type)) {
      return MemberTable.unknown(type);
    } else if (form instanceof Form.Union it) {
      return ofUnion(it.arms());
    } else if (form instanceof Form.Sequence it) {
      return ofSequence(it, self);
    }
    String wrapper = wrapperOf(type);
    return wrapper == null ? MemberTable.EMPTY : of(system.terms.of(system.global(wrapper)));
  }

  /** Returns the interface from which a primitive has its members. */
  private static @Nullable String wrapperOf(Term type) {
    Primitive primitive = TermKinds.primitiveOf(type);
    if (primitive == null) {
      return type.form() instanceof Form.Literal ? "Boolean" : null;
    }
    return switch (primitive) {
      case STRING -> "String";
      case NUMBER -> "Number";
      case BIGINT -> "BigInt";
      case SYMBOL -> "Symbol";
      default -> null;
    };
  }

  MemberTable ofStructure(Form.Structure structure) {
    Map<String, Field> fields = new LinkedHashMap<>();
    for (Field field : structure.fields()) {
      Term key = keyOf(field.key());
      String id = MemberTable.idOf(key);
      if (id != null) {
        fields.putIfAbsent(id, field.withKey(key));
      } else {
        fields.putIfAbsent(idOfUnknown(field.key()), field);
      }
    }
    List<IndexSignature> indexes = new ArrayList<>();
    for (IndexSignature it : structure.indexes()) {
      system
          .resolve(it.key())
          .arms()
          .forEach(
              key -> indexes.add(new IndexSignature(key, it.type(), it.readonly(), it.source())));
    }
    return new MemberTable(
        fields, structure.calls(), structure.constructs(), indexes, List.of(), List.of());
  }

  private static String idOfUnknown(Term key) {
    return "?" + TermSyntax.of(key, it -> Name.of(new Name.Global(it.label()), List.of()));
  }

  /**
   * A class may have a static member under one of its own symbols, so that is not looked up in its
   * table.
   */
  private Term keyOf(Term key) {
    if (key.form() instanceof Form.Indexed it && it.object().form() instanceof Form.ValueOf owner) {
      for (Field field :
          ((Form.Structure) system.declared(owner.definition()).statics().form()).fields()) {
        if (field.key() == it.index()) {
          return system.resolve(field.type());
        }
      }
    }
    return system.resolve(key);
  }

  MemberTable ofInstances(Form.Reference type, Term self) {
    Declared declared = system.declared(type.definition());
    Term instance = declared.instance();
    if (instance == null) {
      return of(system.resolve(system.terms.of(type)));
    }
    UnaryOperator<Term> inPlace = inPlace(declared, type, self);
    MemberTable table = ofStructure((Form.Structure) inPlace.apply(instance).form());
    for (Term written : declared.bases()) {
      Term base = system.resolve(inPlace.apply(written));
      table = table.extending(ofBase(base, self), base.parts());
    }
    return table;
  }

  UnaryOperator<Term> inPlace(Declared declared, Form.Reference type, Term self) {
    // `this` goes first: an argument may hold the `this` of a subclass's declaration.
    Instantiation arguments = system.terms.instantiation(declared.binders(), type.arguments());
    Term standIn = system.terms.variable("this", null);
    return term ->
        system.terms.replace(
            arguments.of(system.terms.replace(term, declared.self(), standIn)), standIn, self);
  }

  private MemberTable ofSequence(Form.Sequence sequence, Term self) {
    Terms terms = system.terms;
    MemberTable array =
        ofInstances(
            system.global(
                sequence.readonly() ? "ReadonlyArray" : "Array",
                new KeyOperations(system).itemOf(sequence)),
            self);
    Map<String, Field> fields = new LinkedHashMap<>();
    List<Element> elements = sequence.elements();
    for (int i = 0; i < elements.size() && elements.get(i).isSingle(); i++) {
      Element element = elements.get(i);
      fields.put(
          "." + i,
          Field.property(
              terms.literal(String.valueOf(i)),
              element.type(),
              element.arity() == Arity.OPTIONAL,
              sequence.readonly(),
              Source.NONE));
    }
    if (sequence.isFixed()) {
      Term lengths =
          terms.union(
              IntStream.rangeClosed(sequence.required(), elements.size())
                  .mapToObj(n -> terms.literal((double) n))
                  .toList());
      fields.put(
          ".length",
          Field.property(
              terms.literal("length"), lengths, false, sequence.readonly(), Source.NONE));
    }
    array.fields().forEach(fields::putIfAbsent);
    return array.with(fields, array.indexes());
  }

  private MemberTable ofIntersection(List<Term> parts, Term self) {
    MemberTable all = MemberTable.EMPTY;
    Map<String, Field> fields = new LinkedHashMap<>();
    Map<Term, IndexSignature> indexes = new LinkedHashMap<>();
    for (Term part : parts) {
      MemberTable table =
          part.form() instanceof Form.Reference it ? ofInstances(it, self) : of(part);
      all = all.extending(table, List.of(part));
      table.fields().forEach((id, field) -> fields.merge(id, field, this::both));
      table.indexes().forEach(index -> indexes.merge(index.key(), index, this::both));
    }
    return all.with(fields, List.copyOf(indexes.values()));
  }

  private IndexSignature both(IndexSignature one, IndexSignature other) {
    Term type = system.terms.intersection(List.of(one.type(), other.type()));
    return new IndexSignature(one.key(), type, one.readonly() && other.readonly(), one.source());
  }

  private Field both(Field one, Field other) {
    if (!one.isPublic() || !other.isPublic()) {
      return one.isPublic() ? other : one;
    }
    return Field.property(
        one.key(),
        system.terms.intersection(List.of(one.type(), other.type())),
        one.optional() && other.optional(),
        one.has(Modifier.READONLY) && other.has(Modifier.READONLY),
        one.source());
  }

  /** Returns what a value of any arm surely has. */
  private MemberTable ofUnion(List<Term> arms) {
    List<MemberTable> each = arms.stream().map(this::of).toList();
    Map<String, Field> fields = new LinkedHashMap<>();
    each.get(0)
        .fields()
        .forEach(
            (id, first) -> {
              List<Field> all =
                  each.stream()
                      .map(table -> table.fields().get(id))
                      .takeWhile(it -> it != null && it.isPublic())
                      .toList();
              if (all.size() == each.size()) {
                fields.put(
                    id,
                    Field.property(
                        first.key(),
                        system.terms.union(all.stream().map(Field::type).toList()),
                        all.stream().anyMatch(Field::optional),
                        all.stream().anyMatch(it -> it.has(Modifier.READONLY)),
                        first.source()));
              }
            });
    return new MemberTable(
        fields,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        each.stream().flatMap(it -> it.unknown().stream()).distinct().toList());
  }

  /**
   * Returns a member that a value has through its type, or because it is a function or an object.
   */
  @Nullable Field apparent(MemberTable table, String id) {
    Field field = table.fields().get(id);
    if (field == null && table.hasSignatures()) {
      field = of(system.terms.of(system.global("Function"))).fields().get(id);
    }
    return field != null || !table.unknown().isEmpty()
        ? field
        : of(system.terms.of(system.global("Object"))).fields().get(id);
  }

  /** Returns the index signature that holds for a resolved key; that for any string comes last. */
  @Nullable IndexSignature indexFor(MemberTable table, Term key) {
    return table.indexes().stream()
        .filter(it -> admits(it.key(), key))
        .min(Comparator.comparing(it -> it.key().is(Primitive.STRING)))
        .orElse(null);
  }

  boolean admits(Term indexKey, Term key) {
    boolean numeric = TermKinds.primitiveOf(key) == Primitive.NUMBER;
    return (numeric && indexKey.is(Primitive.STRING))
        || (indexKey.is(Primitive.NUMBER)
            && key.form() instanceof Form.Literal it
            && it.value() instanceof String text
            && Templates.isNumber(text))
        || system.assignability().of(key, indexKey).isYes();
  }
}
