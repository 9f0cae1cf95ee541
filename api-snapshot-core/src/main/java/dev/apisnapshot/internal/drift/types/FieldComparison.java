package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Compares two versions of one member. */
final class FieldComparison {
  private final TypeComparison types;
  private final Field old;
  private final Field now;
  private final Flow ofOwner;
  private final Flow flow;

  FieldComparison(TypeComparison types, Field old, Field now, Flow ofOwner) {
    this.types = types;
    this.old = old;
    this.now = now;
    this.ofOwner = ofOwner;
    this.flow = ofOwner.into(old).atMost(types.usage.audienceOf(old));
  }

  List<Finding> findings() {
    List<Finding> findings =
        new ArrayList<>(access(old.modifiers(), now.modifiers(), ofOwner.anyone()));
    findings.addAll(presence());
    if (old.has(Modifier.READONLY) != now.has(Modifier.READONLY)) {
      Audience writers = flow.out().or(ofOwner.named());
      findings.addAll(
          !now.has(Modifier.READONLY)
              ? Finding.of(Rule.MADE_WRITABLE)
              : writers.exists()
                  ? Finding.of(Rule.MADE_READONLY, "", writers)
                  : Finding.of(Rule.RESTATED));
    }
    if (!(isMethod(old) && isMethod(now))) {
      findings.addAll(Deprecation.between(isDeprecated(old), isDeprecated(now)));
      findings.addAll(
          Visibility.between(Visibility.tagsOf(old), Visibility.tagsOf(now), ofOwner.anyone()));
      findings.addAll(declaredAs());
    }
    findings.addAll(type());
    return findings.stream().distinct().toList();
  }

  static List<Finding> access(Set<Modifier> old, Set<Modifier> now, Audience users) {
    for (Modifier modifier : List.of(Modifier.PRIVATE, Modifier.PROTECTED, Modifier.ABSTRACT)) {
      String word = modifier.name().toLowerCase(Locale.ROOT);
      if (old.contains(modifier) != now.contains(modifier)) {
        return now.contains(modifier)
            ? Finding.of(
                Rule.ACCESS_RESTRICTED,
                word,
                modifier == Modifier.ABSTRACT ? users.atMost(Audience.EXTENDERS) : users)
            : Finding.of(Rule.MEMBER_RELAXED, "is no longer " + word);
      }
    }
    return List.of();
  }

  private List<Finding> presence() {
    if (old.optional() == now.optional()) {
      return List.of();
    }
    Audience suppliers = flow.in().or(ofOwner.implementers()).or(types.usage.parts().boundBy(old));
    return now.optional()
        ? flow.out().exists()
            ? Finding.of(Rule.MEMBER_MADE_OPTIONAL, "", flow.out())
            : Finding.of(Rule.MEMBER_RELAXED, "is no longer required")
        : suppliers.exists()
            ? Finding.of(Rule.MEMBER_MADE_REQUIRED, "", suppliers)
            : Finding.of(Rule.MEMBER_RELAXED, "is now always there");
  }

  private static boolean isMethod(Field field) {
    return field.kind() == Field.Kind.METHOD;
  }

  private static boolean isDeprecated(Field field) {
    return isMethod(field)
        ? field.type().children().stream()
            .allMatch(call -> ((Form.Call) call.form()).source().doc().deprecated())
        : field.source().doc().deprecated();
  }

  private List<Finding> declaredAs() {
    if (old.kind() == now.kind()) {
      return List.of();
    }
    String change = "from " + wordFor(old) + " to " + wordFor(now);
    // A subclass must override a member with one of the same kind.
    if (isOfClass(old) && isOfClass(now)) {
      return Finding.of(
          Rule.KIND_CHANGED,
          change + ", which an override cannot follow",
          ofOwner.anyone().atMost(Audience.EXTENDERS));
    }
    // The parameters of a method are compared loosely, and those of a property are not.
    return isMethod(old)
            && now.source().owner() != null
            && !isMappedFrom(now)
            && ofOwner.suppliers().exists()
        ? Finding.of(
            Rule.KIND_CHANGED,
            change + ", whose parameters are checked more strictly",
            ofOwner.suppliers())
        : Finding.of(Rule.RESTATED);
  }

  private static boolean isMappedFrom(Field field) {
    return field.source().signature() != null && !isMethod(field);
  }

  private static boolean isOfClass(Field field) {
    Definition owner = field.source().owner();
    return owner != null && owner.isClass() && !isMappedFrom(field);
  }

  private static String wordFor(Field field) {
    return field.kind() == Field.Kind.ACCESSOR
        ? "an accessor"
        : isMethod(field) ? "a method" : "a property";
  }

  private List<Finding> type() {
    Terms terms = types.terms;
    // What is optional may be undefined when it is read, whether or not its type says so.
    boolean optional = old.optional() && now.optional();
    boolean saysUndefined = old.type() != terms.withoutUndefined(old.type());
    Flow ofType =
        types.usage.ofHandler(old, flow.withIn(flow.in().or(types.usage.parts().writersOf(old))));
    List<Finding> findings =
        (optional
                ? types.compareOptional(old.type(), now.type(), ofType)
                : types.compare(old.type(), now.type(), ofType))
            .stream()
                .filter(it -> isMethod(old) == isMethod(now) || it.rule() != Rule.DEPRECATED)
                .toList();
    if (findings.isEmpty()
        && optional
        && saysUndefined != (now.type() != terms.withoutUndefined(now.type()))
        && types.congruence.holds(
            terms.withoutUndefined(old.type()), terms.withoutUndefined(now.type()))) {
      // It matters under exactOptionalPropertyTypes.
      String became = TypeWording.became(old.type(), now.type());
      return saysUndefined
          ? TypeWording.narrowed(became, flow.in())
          : TypeWording.widened(became, Audience.NOBODY);
    }
    return findings.stream()
            .anyMatch(it -> it.audience() == Audience.CALLERS && Finding.breaks(List.of(it)))
        ? findings
        : Stream.concat(findings.stream(), assignments(!findings.isEmpty()).stream()).toList();
  }

  /**
   * Consumers assign the writable properties of what they can name, and not those of a mere result.
   */
  private List<Finding> assignments(boolean typeChanged) {
    boolean setters = old.written() != null || now.written() != null;
    Audience writers = setters ? flow.out() : flow.out().atMost(ofOwner.assigned());
    if (old.has(Modifier.READONLY)
        || now.has(Modifier.READONLY)
        || isMethod(old)
        || !writers.exists()
        || !(setters || typeChanged)) {
      return List.of();
    }
    Term first = Objects.requireNonNullElse(old.written(), old.type());
    Term second = Objects.requireNonNullElse(now.written(), now.type());
    Term taken = now.optional() ? types.terms.orUndefined(second) : second;
    if (setters && (first != old.type() || second != now.type())) {
      return types.compare(first, taken, Flow.suppliedBy(writers));
    }
    // An object that was read can be assigned again, whatever members it has gained.
    boolean wasRead =
        types.hasMembers(first)
            && types.hasMembers(second)
            && !types.system.members(first).fields().isEmpty();
    return wasRead || types.relation.of(first, taken).isYes()
        ? List.of()
        : TypeWording.narrowed(TypeWording.became(first, second), writers);
  }
}
