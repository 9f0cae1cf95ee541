package dev.apisnapshot.internal.openpkg;

import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Instantiation;
import dev.apisnapshot.internal.types.MemberTable;
import dev.apisnapshot.internal.types.Obstacle;
import dev.apisnapshot.internal.types.PartlyKnownMembers;
import dev.apisnapshot.internal.types.Source;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.TypeSystem;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Picks, from the members that the type system lists, those that belong in a document. */
final class ObjectTypes {
  /** The likes of {@code Partial<HTMLElement>} would swell the document at each use. */
  private static final int MAX_BUILT_IN_MEMBERS = 24;

  private final TypeSystem system;
  private final Term self;
  private final Map<Term, WrittenMembers> listed = new HashMap<>();

  ObjectTypes(TypeSystem system) {
    this.system = system;
    this.self = system.terms().variable("this", null);
  }

  static boolean isBuiltIn(Term type) {
    return type.form() instanceof Form.Reference it
        && it.definition().provider() == Definition.Provider.LIBRARY;
  }

  private static boolean isBuiltIn(Source source) {
    return source.owner() != null && source.owner().provider() == Definition.Provider.LIBRARY;
  }

  /** Returns whether a type is written <code>{}</code>. */
  static boolean isEmpty(Term type) {
    return type.form() instanceof Form.Structure && type.children().isEmpty();
  }

  /** Returns whether a type names no type parameter from outside itself. */
  boolean isClosed(Term type) {
    return type.freeVariables().stream().allMatch(it -> it == self);
  }

  /** Returns a definition's type, with its type parameters as the arguments. */
  Form.Reference generic(Definition definition) {
    return new Form.Reference(
        definition, system.terms().open(system.declared(definition).binders()));
  }

  WrittenMembers of(Term type) {
    return listed.computeIfAbsent(type, this::list);
  }

  private WrittenMembers list(Term type) {
    if (type.form() instanceof Form.Reference it
        && system.declared(it.definition()).instance() != null) {
      Set<Term> bases = new LinkedHashSet<>();
      addNamedBases(type, bases, new HashSet<>());
      MemberTable table = system.members(it, self);
      return written(
          it.definition(),
          orOwn(table, it, Objects.requireNonNull(system.declared(it.definition()).instance())),
          List.copyOf(bases));
    }
    return written(null, system.members(type), List.of());
  }

  /** Returns a class's constructors and statics. */
  WrittenMembers classSide(Form.Reference type) {
    return written(
        type.definition(),
        orOwn(system.classSide(type), type, system.declared(type.definition()).statics()),
        List.of());
  }

  /** Bases that recurse, or are too complex, must not cost a type its own members. */
  private MemberTable orOwn(MemberTable table, Form.Reference type, Term own) {
    boolean gaveUp =
        table.fields().isEmpty()
            && table.unknown().stream()
                .anyMatch(
                    it ->
                        it.form() instanceof Form.Opaque opaque
                            && opaque.why() == Obstacle.Kind.TOO_COMPLEX);
    return gaveUp ? system.members(argumentsOf(type).of(own)) : table;
  }

  private Instantiation argumentsOf(Form.Reference type) {
    return system
        .terms()
        .instantiation(system.declared(type.definition()).binders(), type.arguments());
  }

  /** Returns what a class or interface extends, as it is written. */
  List<Term> basesOf(Form.Reference type) {
    return system.declared(type.definition()).bases().stream().map(argumentsOf(type)::of).toList();
  }

  private WrittenMembers written(@Nullable Definition owner, MemberTable listed, List<Term> bases) {
    MemberTable table = PartlyKnownMembers.added(system, listed);
    boolean withBuiltIn = owner == null && builtInFields(table) <= MAX_BUILT_IN_MEMBERS;
    Predicate<Source> kept = source -> withBuiltIn || !isBuiltIn(source);
    return new WrittenMembers(
        owner,
        table.fields().values().stream()
            .filter(it -> it.kind() != Field.Kind.BRAND && kept.test(it.source()))
            .toList(),
        callsOf(table.calls()).stream().filter(it -> kept.test(it.source())).toList(),
        callsOf(table.constructs()).stream().filter(it -> kept.test(it.source())).toList(),
        table.indexes().stream().filter(it -> kept.test(it.source())).toList(),
        bases);
  }

  static List<Form.Call> callsOf(List<Term> signatures) {
    return signatures.stream().map(it -> (Form.Call) it.form()).toList();
  }

  private static long builtInFields(MemberTable table) {
    return table.fields().values().stream().filter(it -> isBuiltIn(it.source())).count();
  }

  private void addNamedBases(Term type, Set<Term> bases, Set<Definition> seen) {
    Term plain = system.resolve(type);
    if (plain.form() instanceof Form.Reference it && !isBuiltIn(plain)) {
      if (seen.add(it.definition())) {
        basesOf(it).forEach(base -> addNamedBases(base, bases, seen));
      }
    } else if (plain.form() instanceof Form.Intersection it) {
      it.parts().forEach(part -> addNamedBases(part, bases, seen));
    } else if (!(plain.form() instanceof Form.Structure)
        || builtInFields(system.members(plain)) > 0) {
      bases.add(type);
    }
  }
}
