package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists the members of a class, function, enum or namespace as a value. */
final class ValueMembers {
  private final TypeSystem system;
  private final MemberLookup lookup;

  ValueMembers(TypeSystem system) {
    this.system = system;
    this.lookup = system.lookup;
  }

  MemberTable ofClassSide(Form.Reference type) {
    Terms terms = system.terms;
    Declared declared = system.declared(type.definition());
    Term made = terms.of(type);
    UnaryOperator<Term> inPlace = lookup.inPlace(declared, type, made);
    MemberTable own = lookup.ofStructure((Form.Structure) inPlace.apply(declared.statics()).form());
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
    MemberTable table = lookup.of(system.resolve(it.constructor()));
    Map<String, Field> statics = new LinkedHashMap<>(table.fields());
    statics.remove(".prototype");
    return table
        .with(statics, table.indexes())
        .withSignatures(List.of(), instantiated(table.constructs(), it.arguments()));
  }

  /** Returns the signatures that take so many type arguments, with these in place. */
  private List<Term> instantiated(List<Term> signatures, List<Term> arguments) {
    return signatures.stream()
        .map(call -> (Form.Call) call.form())
        .filter(call -> call.binders().size() >= arguments.size())
        .map(call -> system.terms.of(system.terms.instantiate(call, arguments)))
        .toList();
  }

  MemberTable ofValue(Form.ValueOf value) {
    Terms terms = system.terms;
    Definition definition = value.definition();
    Declared declared = system.declared(definition);
    MemberTable table =
        definition.isClass()
            ? ofClass(definition, declared)
            : lookup.of(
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
    MemberTable all = table.with(fields, table.indexes());
    List<Term> arguments = value.arguments();
    return arguments.isEmpty()
        ? all
        : all.withSignatures(
            instantiated(all.calls(), arguments), instantiated(all.constructs(), arguments));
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
    boolean isAbstract = definition.isAbstract();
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
}
