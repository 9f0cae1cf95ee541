package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.types.Element.Arity;
import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the members of resolved types, each type once. */
final class MemberLookup {
  private final TypeSystem system;
  private final Map<Term, MemberTable> tables = new HashMap<>();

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

  private MemberTable list(Term type, Term self) {
    Form form = type.form();
    if (form instanceof Form.Structure it) {
      return ofStructure(it);
    } else if (form instanceof Form.Reference it) {
      return ofInstances(it, self);
    } else if (form instanceof Form.ValueOf it) {
      return ofValue(it);
    } else if (form instanceof Form.Intersection it) {
      return ofIntersection(it.parts(), self);
    } else if (system.isStuck(type)) {
      return MemberTable.unknown(type);
    } else if (form instanceof Form.Union it) {
      return ofUnion(it.arms());
    } else if (form instanceof Form.Sequence it) {
      return ofSequence(it, self);
    }
    Primitive primitive = SetOperations.primitiveOf(type);
    String wrapper =
        primitive == null
            ? (form instanceof Form.Literal ? "Boolean" : "")
            : switch (primitive) {
              case STRING -> "String";
              case NUMBER -> "Number";
              case BIGINT -> "BigInt";
              case SYMBOL -> "Symbol";
              default -> "";
            };
    return wrapper.isEmpty() ? MemberTable.EMPTY : of(system.terms.of(system.global(wrapper)));
  }

  private MemberTable ofStructure(Form.Structure structure) {
    Map<String, Field> fields = new LinkedHashMap<>();
    for (Field field : structure.fields()) {
      Term key = keyOf(field.key());
      String id = MemberTable.idOf(key);
      fields.putIfAbsent(
          id != null
              ? id
              : "?"
                  + TermSyntax.of(
                      field.key(), it -> Name.of(new Name.Global(it.label()), List.of())),
          id != null ? field.withKey(key) : field);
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
      table =
          table.extending(
              system.budget.within(() -> list(base, self), () -> MemberTable.unknown(base)),
              base.parts());
    }
    return table;
  }

  private UnaryOperator<Term> inPlace(Declared declared, Form.Reference type, Term self) {
    // `this` goes first: an argument may hold the `this` of a subclass's declaration.
    Instantiation arguments = system.terms.instantiation(declared.binders(), type.arguments());
    Term standIn = system.terms.variable("this", null);
    return term ->
        system.terms.replace(
            arguments.of(system.terms.replace(term, declared.self(), standIn)), standIn, self);
  }

  MemberTable ofClassSide(Form.Reference type) {
    Terms terms = system.terms;
    Declared declared = system.declared(type.definition());
    Term made = terms.of(type);
    UnaryOperator<Term> inPlace = inPlace(declared, type, made);
    MemberTable own = ofStructure((Form.Structure) inPlace.apply(declared.statics()).form());
    if (declared.baseClass() == null) {
      return own;
    }
    MemberTable base =
        system.budget.within(
            () -> sideOfBase(inPlace.apply(Objects.requireNonNull(declared.baseClass()))),
            () -> MemberTable.unknown(made));
    List<Term> constructs =
        own.constructs().isEmpty()
            ? base.constructs().stream()
                .map(it -> terms.of(((Form.Call) it.form()).rebound(List.of(), made)))
                .toList()
            : own.constructs();
    return own.extending(base, List.of()).withSignatures(own.calls(), constructs);
  }

  private MemberTable sideOfBase(Term base) {
    if (base.form() instanceof Form.Reference it) {
      return ofClassSide(it);
    }
    if (!(base.form() instanceof Form.Constructed it)) {
      return MemberTable.unknown(base);
    }
    MemberTable table = of(system.resolve(it.constructor()));
    Map<String, Field> statics = new LinkedHashMap<>(table.fields());
    statics.remove(".prototype");
    return table
        .with(statics, table.indexes())
        .withSignatures(
            List.of(),
            table.constructs().stream()
                .map(call -> (Form.Call) call.form())
                .filter(call -> call.binders().size() >= it.arguments().size())
                .map(call -> system.terms.of(system.terms.instantiate(call, it.arguments())))
                .toList());
  }

  private MemberTable ofValue(Form.ValueOf value) {
    Terms terms = system.terms;
    Definition definition = value.definition();
    Declared declared = system.declared(definition);
    MemberTable table =
        definition.isClass()
            ? ofClass(definition, declared)
            : of(
                system.resolve(
                    Objects.requireNonNullElse(declared.variable(), declared.statics())));
    Map<String, Field> fields = new LinkedHashMap<>(table.fields());
    definition
        .members()
        .forEach(
            (name, link) -> {
              NameScope.Location member = link.locate(true);
              if (!link.export().typeOnly()
                  && (!(member instanceof NameScope.Inside it)
                      || hasValue(it.definition(), new HashSet<>()))) {
                fields.putIfAbsent(
                    "." + name,
                    Field.property(
                        terms.literal(name),
                        system.termAt(member, true),
                        false,
                        false,
                        Source.NONE));
              }
            });
    UnaryOperator<List<Term>> chosen =
        calls ->
            value.arguments().isEmpty()
                ? calls
                : calls.stream()
                    .map(call -> (Form.Call) call.form())
                    .filter(call -> call.binders().size() >= value.arguments().size())
                    .map(call -> terms.of(terms.instantiate(call, value.arguments())))
                    .toList();
    return table
        .with(fields, table.indexes())
        .withSignatures(chosen.apply(table.calls()), chosen.apply(table.constructs()));
  }

  private static boolean hasValue(Definition definition, Set<Definition> seen) {
    return definition.declares(true)
        || (seen.add(definition)
            && definition.members().values().stream()
                .anyMatch(
                    link ->
                        !(link.locate(true) instanceof NameScope.Inside it)
                            || hasValue(it.definition(), seen)));
  }

  /** As a value, a generic class has generic constructors. */
  private MemberTable ofClass(Definition definition, Declared declared) {
    Terms terms = system.terms;
    List<Term> variables = terms.open(declared.binders());
    Instantiation opened = terms.instantiation(declared.binders(), variables);
    List<Binder> binders = declared.binders().stream().map(it -> it.map(opened::of)).toList();
    MemberTable side = ofClassSide(new Form.Reference(definition, variables));
    boolean isAbstract =
        definition.declarations(Declaration.ClassDeclaration.class).stream()
            .anyMatch(Declaration.ClassDeclaration::isAbstract);
    List<Term> constructs = new ArrayList<>();
    for (Term construct : side.constructs()) {
      Form.Call it = (Form.Call) construct.form();
      Set<Modifier> modifiers =
          Stream.concat(
                  it.modifiers().stream(), Stream.ofNullable(isAbstract ? Modifier.ABSTRACT : null))
              .collect(Collectors.toSet());
      constructs.add(
          terms.of(
              new Form.Call(
                  binders,
                  null,
                  it.parameters(),
                  it.result(),
                  null,
                  true,
                  modifiers,
                  it.source())));
    }
    Term anyInstance =
        terms.of(
            new Form.Reference(
                definition, Collections.nCopies(variables.size(), terms.of(Primitive.ANY))));
    Map<String, Field> fields = new LinkedHashMap<>(side.fields());
    fields.put(
        ".prototype",
        Field.property(terms.literal("prototype"), anyInstance, false, false, Source.NONE));
    return side.with(fields, side.indexes()).withSignatures(side.calls(), constructs);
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
      table
          .indexes()
          .forEach(
              index ->
                  indexes.merge(
                      index.key(),
                      index,
                      (one, other) ->
                          new IndexSignature(
                              one.key(),
                              system.terms.intersection(List.of(one.type(), other.type())),
                              one.readonly() && other.readonly(),
                              one.source())));
    }
    return all.with(fields, List.copyOf(indexes.values()));
  }

  private Field both(Field one, Field other) {
    Term type = system.terms.intersection(List.of(one.type(), other.type()));
    return !one.isPublic()
        ? one
        : !other.isPublic()
            ? other
            : Field.property(
                one.key(),
                type,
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
    boolean numeric = SetOperations.primitiveOf(key) == Primitive.NUMBER;
    return (numeric && indexKey.is(Primitive.STRING))
        || (indexKey.is(Primitive.NUMBER)
            && key.form() instanceof Form.Literal it
            && it.value() instanceof String text
            && Templates.isNumber(text))
        || system.assignability().of(key, indexKey).isYes();
  }
}
