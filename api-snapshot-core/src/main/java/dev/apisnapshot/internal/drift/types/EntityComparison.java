package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.drift.types.MemberComparison.Holding;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.syntax.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Compares the type and the value that two entities declare. */
final class EntityComparison {
  private final TypeComparison types;
  private final Usage usage;
  private final Model model;

  EntityComparison(TypeComparison types, Usage usage) {
    this.types = types;
    this.usage = usage;
    this.model = types.model;
  }

  List<Finding> compare(Pairs.Pair pair) {
    types.reset();
    Entity old = model.entity(pair.old());
    Entity now = model.entity(pair.now());
    boolean isPublic = usage.publicName(pair.old()) != null;
    if (!Objects.equals(old.imported(), now.imported())) {
      return Finding.of(Rule.UNPROVEN);
    }
    Declaration.Enumeration oldEnum = ConstantEnum.of(model, pair.old());
    Declaration.Enumeration newEnum = ConstantEnum.of(model, pair.now());
    if (oldEnum != null && newEnum != null) {
      return Stream.concat(
              new EnumComparison(types, usage).compare(pair, oldEnum, newEnum).stream(),
              Deprecation.between(isDeprecated(old), isDeprecated(now)).stream())
          .toList();
    }
    String oldKind = typeKind(old);
    String newKind = typeKind(now);
    boolean structural =
        !isPublic && Set.of("interface", "type alias").containsAll(List.of(oldKind, newKind));
    if (!oldKind.equals(newKind) && !oldKind.isEmpty() && !newKind.isEmpty() && !structural) {
      return Finding.of(Rule.KIND_CHANGED, "from " + oldKind + " to " + newKind);
    }
    List<Finding> findings =
        new ArrayList<>(meaning("type", !oldKind.isEmpty(), !newKind.isEmpty(), isPublic));
    if (!oldKind.isEmpty() && !newKind.isEmpty()) {
      findings.addAll(
          oldKind.equals("enum") ? new EnumComparison(types, usage).compare(pair) : generics(pair));
    }
    Type oldValue = Types.valueOf(old);
    Type newValue = Types.valueOf(now);
    if (oldValue != null && newValue != null) {
      findings.addAll(values(pair, oldValue, newValue));
    } else if (oldValue != null && Types.hasValue(now)) {
      return Finding.of(Rule.KIND_CHANGED, "to a " + newKind);
    } else {
      findings.addAll(meaning("value", Types.hasValue(old), Types.hasValue(now), isPublic));
      findings.addAll(
          newValue != null && Types.hasValue(old) ? Finding.of(Rule.UNPROVEN) : List.of());
    }
    findings.addAll(Deprecation.between(isDeprecated(old), isDeprecated(now)));
    return findings.stream().distinct().toList();
  }

  /** An internal name has only the meanings that are reached, so its users tell of any change. */
  private static List<Finding> meaning(String what, boolean had, boolean has, boolean isPublic) {
    return had == has || !isPublic
        ? List.of()
        : Finding.of(had ? Rule.MEANING_REMOVED : Rule.MEANING_ADDED, what);
  }

  private List<Finding> values(Pairs.Pair pair, Type old, Type now) {
    List<Declaration.Binding> bindings =
        Stream.of(pair.old(), pair.now())
            .map(
                id ->
                    model.entity(id).parts(Declaration.Variable.class).stream()
                        .map(Declaration.Variable::binding)
                        .findFirst()
                        .orElse(Declaration.Binding.CONST))
            .toList();
    if (bindings.get(0) == Declaration.Binding.VAR && bindings.get(1) != Declaration.Binding.VAR) {
      return Finding.of(Rule.UNPROVEN, "from a property of globalThis");
    }
    // An import cannot be assigned, but a namespace's member can.
    if (bindings.equals(List.of(Declaration.Binding.LET, Declaration.Binding.CONST))
        && Objects.toString(usage.publicName(pair.old()), "").contains(".")) {
      return Finding.of(Rule.MADE_READONLY);
    }
    // A constant that is no longer a plain enum still makes up its type, however that flows.
    boolean makesType = ConstantEnum.makesItsType(model, pair.old());
    Flow flow =
        bindings.get(0) == Declaration.Binding.VAR || usage.isMimicked(pair.old()) || makesType
            ? Flow.BOTH
            : Flow.OUT;
    List<Finding> byMember =
        old instanceof Type.ObjectType
            ? types.members.ofTypes(
                old,
                now,
                new Holding(flow, false, true, makesType || usage.exposesKeys(pair.old())))
            : null;
    return byMember != null ? byMember : types.compare(old, now, flow);
  }

  private List<Finding> generics(Pairs.Pair pair) {
    Entity old = model.entity(pair.old());
    Entity now = model.entity(pair.now());
    List<TypeParameter> parameters = Types.parametersOf(old);
    List<Type> arguments = parameters.stream().map(it -> Types.local(it.name())).toList();
    List<Finding> findings =
        new ArrayList<>(
            types.signatures.typeParameters(parameters, Types.parametersOf(now), Flow.IN));
    if (SignatureComparison.cannotAlign(parameters, Types.parametersOf(now))) {
      return findings;
    }
    Flow flow = usage.of(pair.old()) == Flow.NONE ? Flow.BOTH : usage.of(pair.old());
    Holding holding =
        new Holding(
            flow,
            usage.isImplementable(pair.old()),
            usage.publicName(pair.old()) != null,
            usage.exposesKeys(pair.old()));
    if (old.parts(Declaration.Alias.class).isEmpty()
        && now.parts(Declaration.Alias.class).isEmpty()) {
      Members first = Members.ofEntity(model, pair.old(), arguments);
      Members second = Members.ofEntity(model, pair.now(), arguments);
      findings.addAll(classes(old, now, first, second));
      findings.addAll(types.members.compare(first, second, holding));
      return findings;
    }
    Type first = body(pair.old(), arguments);
    Type second = body(pair.now(), arguments);
    List<Finding> byMember =
        types.sameHead(first, second) || first instanceof Type.Intersection
            ? null
            : types.members.ofTypes(first, second, holding);
    findings.addAll(
        byMember != null
            ? byMember
            : types.compare(
                first,
                second,
                holding.implemented()
                        && (first instanceof Type.Intersection || first instanceof Type.Union)
                    ? flow.plus(Flow.IN)
                    : flow));
    return findings;
  }

  private Type body(int id, List<Type> arguments) {
    return model.entity(id).parts(Declaration.Alias.class).stream()
        .findFirst()
        .map(alias -> Substitution.of(alias.typeParameters(), arguments).type(alias.type()))
        .orElse(new Type.Reference(Model.nameOf(id), arguments));
  }

  private static List<Finding> classes(Entity old, Entity now, Members first, Members second) {
    List<Finding> findings = new ArrayList<>();
    if (isAbstract(old) != isAbstract(now)) {
      findings.addAll(
          isAbstract(now)
              ? Finding.of(Rule.ACCESS_RESTRICTED, "abstract")
              : Finding.of(Rule.MEMBER_RELAXED, "is no longer abstract"));
    }
    if (first.nominal && !second.nominal) {
      findings.addAll(Finding.of(Rule.MEMBER_RELAXED, "has no private or protected member left"));
    } else if (second.nominal && !first.nominal) {
      findings.addAll(
          Finding.of(
              Rule.ACCESS_RESTRICTED,
              "nominal: it has a private or protected member, so no other object can stand in for it"));
    }
    return findings;
  }

  private static String typeKind(Entity entity) {
    Declaration first =
        entity.parts().stream().filter(part -> Meanings.of(part).type()).findFirst().orElse(null);
    if (first instanceof Declaration.ClassDeclaration) {
      return "class";
    }
    return first instanceof Declaration.Enumeration
        ? "enum"
        : first instanceof Declaration.Interface ? "interface" : first == null ? "" : "type alias";
  }

  private static boolean isAbstract(Entity entity) {
    return entity.parts(Declaration.ClassDeclaration.class).stream()
        .anyMatch(Declaration.ClassDeclaration::isAbstract);
  }

  /** The marks on overloads are compared with their signatures. */
  private static boolean isDeprecated(Entity entity) {
    return entity.parts().stream()
            .anyMatch(part -> !(part instanceof Declaration.Overload) && part.doc().deprecated())
        || (entity.namespace() != null && entity.namespace().deprecated());
  }
}
