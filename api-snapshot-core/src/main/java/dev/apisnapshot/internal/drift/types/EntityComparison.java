package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.types.Declared;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.MemberTable;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.Terms;
import dev.apisnapshot.internal.types.TypeSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Compares the type and the value that two counterparts declare. */
final class EntityComparison {
  private final TypeComparison types;
  private final Usage usage;
  private final Versions versions;
  private final TypeSystem system;
  private final Terms terms;

  EntityComparison(TypeComparison types, Usage usage) {
    this.types = types;
    this.usage = usage;
    this.versions = types.versions;
    this.system = types.system;
    this.terms = types.terms;
  }

  List<Finding> compare(Counterparts.Pair pair) {
    types.reset();
    List<Finding> findings = new ArrayList<>(declarations(pair));
    findings.addAll(Deprecation.between(isDeprecated(pair.old()), isDeprecated(pair.now())));
    return Finding.within(usage.audienceOf(pair.old()), findings).stream().distinct().toList();
  }

  private List<Finding> declarations(Counterparts.Pair pair) {
    Definition old = pair.old();
    Definition now = pair.now();
    if (!Objects.equals(
        versions.home(old).entity().imported(), versions.home(now).entity().imported())) {
      return Finding.of(Rule.UNPROVEN);
    }
    if ((old.isEnum() && now.isEnum())
        || (ConstantEnum.of(versions, old) != null && ConstantEnum.of(versions, now) != null)) {
      return new EnumComparison(versions, usage, pair).findings();
    }
    boolean isPublic = usage.publicName(old) != null;
    String oldKind = typeKind(old);
    String newKind = typeKind(now);
    boolean structural = Set.of("interface", "type alias").containsAll(List.of(oldKind, newKind));
    List<Finding> findings =
        new ArrayList<>(meaning("type", old.declares(false), now.declares(false), isPublic));
    if (old.declares(false) && now.declares(false)) {
      if (!oldKind.equals(newKind) && !structural) {
        return Finding.of(Rule.KIND_CHANGED, "from " + oldKind + " to " + newKind);
      }
      // Only an interface can be merged with, and only an alias fits an index signature unasked.
      if (!oldKind.equals(newKind) && isPublic) {
        findings.addAll(
            Finding.of(
                Rule.KIND_CHANGED,
                "from " + oldKind + " to " + newKind,
                oldKind.equals("interface") ? Audience.EXTENDERS : Audience.CALLERS));
      }
      findings.addAll(
          types.congruence.declareAlike(old, now, old.isClass()) ? List.of() : generics(old, now));
    }
    if (isPlainValue(old) && isPlainValue(now)) {
      findings.addAll(values(old, now));
    } else if (isPlainValue(old) && now.declares(true)) {
      return Finding.of(Rule.KIND_CHANGED, "to a " + newKind);
    } else {
      findings.addAll(meaning("value", old.declares(true), now.declares(true), isPublic));
      findings.addAll(
          isPlainValue(now) && old.declares(true) ? Finding.of(Rule.UNPROVEN) : List.of());
    }
    return findings;
  }

  private static boolean isPlainValue(Definition definition) {
    return definition.has(Declaration.Variable.class) || definition.has(Declaration.Overload.class);
  }

  /** An internal name has only the meanings that are reached, so its users tell of any change. */
  private static List<Finding> meaning(String what, boolean had, boolean has, boolean isPublic) {
    return had == has || !isPublic
        ? List.of()
        : Finding.of(had ? Rule.MEANING_REMOVED : Rule.MEANING_ADDED, what);
  }

  private List<Finding> values(Definition old, Definition now) {
    if (bindingOf(old) == Declaration.Binding.VAR && bindingOf(now) != Declaration.Binding.VAR) {
      return Finding.of(Rule.UNPROVEN, "from a property of globalThis");
    }
    // An import cannot be assigned, but a namespace's member can.
    boolean assignable =
        bindingOf(old) == Declaration.Binding.LET
            && Objects.toString(usage.publicName(old), "").contains(".");
    if (assignable && bindingOf(now) == Declaration.Binding.CONST) {
      return Finding.of(Rule.MADE_READONLY);
    }
    Audience users = usage.audienceOf(old);
    Flow flow = usage.ofValue(old).plus(Flow.handedTo(users));
    // A constant that is no longer a plain enum still makes up its type, however that flows.
    if (bindingOf(old) == Declaration.Binding.VAR || ConstantEnum.makesItsType(versions, old)) {
      flow = flow.plus(Flow.bothWays(users));
    }
    List<Finding> findings = types.compare(valueOf(old), valueOf(now), flow.assignedBy(users));
    // An object that was read can be assigned again, whatever members it has gained.
    return assignable && !Finding.breaks(findings) && !types.hasMembers(valueOf(old))
        ? types.compare(valueOf(old), valueOf(now), flow.plus(Flow.bothWays(users)))
        : findings;
  }

  private Term valueOf(Definition definition) {
    Declared declared = system.declared(definition);
    return Objects.requireNonNullElse(declared.variable(), declared.statics());
  }

  private static Declaration.Binding bindingOf(Definition definition) {
    return definition.declarations(Declaration.Variable.class).stream()
        .map(Declaration.Variable::binding)
        .findFirst()
        .orElse(Declaration.Binding.CONST);
  }

  private List<Finding> generics(Definition old, Definition now) {
    Declared first = system.declared(old);
    Declared second = system.declared(now);
    Audience users = usage.audienceOf(old);
    List<Term> variables = terms.open(first.binders());
    List<Finding> findings =
        new ArrayList<>(
            new TypeParameterComparison(types)
                .compare(first.binders(), second.binders(), variables, Flow.suppliedBy(users)));
    if (TypeParameterComparison.cannotAlign(first.binders(), second.binders())) {
      return findings;
    }
    Flow used = usage.ofType(old);
    Flow flow =
        (used.in().or(used.out()).exists()
                ? used
                : used.plus(usage.restricted(old, Flow.bothWays(users))))
            .assignedBy(usage.publicName(old) == null ? Audience.NOBODY : users);
    Form.Reference was = new Form.Reference(old, variables);
    Form.Reference is = new Form.Reference(now, variables);
    if (first.aliased() != null || second.aliased() != null) {
      findings.addAll(types.compare(bodyOf(was), bodyOf(is), flow));
      return findings;
    }
    Term self = terms.variable("this", terms.of(was));
    MemberTable before = system.members(was, self);
    MemberTable after = system.members(is, self);
    findings.addAll(types.members.compare(before, after, flow, old));
    findings.addAll(nominality(before, after, old));
    if (old.isClass()) {
      findings.addAll(abstractness(old, now));
      findings.addAll(
          types.members.classSides(
              system.classSide(was),
              system.classSide(is),
              before,
              after,
              Flow.handedTo(users).assignedBy(flow.assigned())));
    }
    return findings;
  }

  private Term bodyOf(Form.Reference type) {
    Term named = terms.of(type);
    if (system.declared(type.definition()).aliased() != null) {
      return system.step(named);
    }
    // Under its own name it would pass for its counterpart.
    MemberTable members = system.members(named);
    return terms.intersection(
        Stream.concat(
                Stream.of(
                    terms.of(
                        new Form.Structure(
                            List.copyOf(members.fields().values()),
                            members.calls(),
                            members.constructs(),
                            members.indexes()))),
                members.unknown().stream())
            .toList());
  }

  private static List<Finding> abstractness(Definition old, Definition now) {
    return old.isAbstract() == now.isAbstract()
        ? List.of()
        : now.isAbstract()
            ? Finding.of(Rule.ACCESS_RESTRICTED, "abstract")
            : Finding.of(Rule.MEMBER_RELAXED, "is no longer abstract");
  }

  private static List<Finding> nominality(MemberTable old, MemberTable now, Definition definition) {
    if (old.isNominal() == now.isNominal()) {
      return List.of();
    }
    return old.isNominal()
        ? Finding.of(Rule.MEMBER_RELAXED, "has no private or protected member left")
        : Finding.of(
            Rule.ACCESS_RESTRICTED,
            "nominal: it has a private or protected member, so no other object can stand in for it",
            definition.isClass() ? Audience.EXTENDERS : Audience.CALLERS);
  }

  private static String typeKind(Definition definition) {
    return definition.isClass()
        ? "class"
        : definition.isEnum()
            ? "enum"
            : definition.has(Declaration.Interface.class)
                ? "interface"
                : definition.declares(false) ? "type alias" : "";
  }

  /** The marks on overloads are compared with their signatures. */
  private boolean isDeprecated(Definition definition) {
    Entity entity = versions.home(definition).entity();
    return entity.parts().stream()
            .anyMatch(part -> !(part instanceof Declaration.Overload) && part.doc().deprecated())
        || (entity.namespace() != null && entity.namespace().tags().deprecated());
  }
}
