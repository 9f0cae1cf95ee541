package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Finding.Step;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Form.Primitive;
import dev.apisnapshot.internal.types.IndexSignature;
import dev.apisnapshot.internal.types.MemberTable;
import dev.apisnapshot.internal.types.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares the flattened members of two object types, so that it does not matter which base
 * declares one.
 */
final class MemberComparison {
  private final TypeComparison types;

  MemberComparison(TypeComparison types) {
    this.types = types;
  }

  /**
   * Compares two tables.
   *
   * @param subject the definition whose own members these are, if they are a whole one's
   */
  List<Finding> compare(MemberTable old, MemberTable now, Flow flow, @Nullable Definition subject) {
    Ancestry ancestry = new Ancestry(types, old, now);
    return Stream.concat(
            ancestry.findings(flow).stream(), tables(old, now, flow, subject, ancestry).stream())
        .toList();
  }

  /** Compares types that fit each other, so that only optional members and modifiers can differ. */
  List<Finding> compareInterchangeable(MemberTable old, MemberTable now, Flow flow) {
    return tables(old, now, flow, null, new Ancestry(types, old, now));
  }

  /** Compares the constructors and statics of two classes, whose instances show their bases. */
  List<Finding> classSides(
      MemberTable old,
      MemberTable now,
      MemberTable oldInstances,
      MemberTable newInstances,
      Flow flow) {
    boolean hidden =
        (old.constructs().isEmpty() || now.constructs().isEmpty())
            && old.constructs().size() != now.constructs().size();
    return hidden
        ? Finding.at(
            Step.member("constructor"),
            Finding.of(
                Rule.UNPROVEN,
                old.constructs().isEmpty() ? "from the one of its base" : "to the one of its base",
                flow.out()))
        : tables(
            withoutPlatform(old),
            withoutPlatform(now),
            flow,
            null,
            new Ancestry(types, oldInstances, newInstances));
  }

  /**
   * The library does not declare that RangeError inherits the statics of Error, although it does.
   */
  private static MemberTable withoutPlatform(MemberTable side) {
    Map<String, Field> own = new LinkedHashMap<>(side.fields());
    own.values()
        .removeIf(
            it ->
                it.source().owner() != null
                    && it.source().owner().provider() == Definition.Provider.LIBRARY);
    return side.with(own, side.indexes());
  }

  private List<Finding> tables(
      MemberTable old,
      MemberTable now,
      Flow flow,
      @Nullable Definition subject,
      Ancestry ancestry) {
    List<Finding> findings = new ArrayList<>();
    Set<String> ids = new LinkedHashSet<>(old.fields().keySet());
    ids.addAll(now.fields().keySet());
    for (String id : ids) {
      Field first = old.fields().get(id);
      Field second = now.fields().get(id);
      Field any = first != null ? first : Objects.requireNonNull(second);
      Definition base = ancestry.sharedOwnerOf(id, first, second);
      if (any.kind() == Field.Kind.BRAND
          || ancestry.explains(first, second)
          || (base != null && types.helpers.isComparedByItself(base))) {
        continue;
      }
      List<Finding> found =
          Finding.at(
              new Step(
                  any.has(Modifier.STATIC) ? Step.Kind.STATIC : Step.Kind.MEMBER,
                  TypeWording.keyName(any.key())),
              isForcedOnCallers(first, second, old, flow)
                  ? first == null
                      ? added(any, old, flow, subject)
                      : Finding.of(Rule.MEMBER_MADE_REQUIRED)
                  : Finding.within(
                      types.usage.audienceOf(any),
                      first == null
                          ? added(any, old, flow, subject)
                          : second == null
                              ? Finding.of(Rule.MEMBER_REMOVED, "", flow.anyone())
                              : new FieldComparison(types, first, second, flow).findings()));
      if (base != null && Versions.isOwn(base)) {
        types.helpers.report(base, found);
      } else {
        findings.addAll(found);
      }
    }
    findings.addAll(indexes(old, now, flow));
    findings.addAll(
        signatures(
            old.calls(),
            now.calls(),
            flow,
            ancestry,
            new Step(Step.Kind.OF_TYPE, "the call signature"),
            false));
    findings.addAll(
        signatures(
            old.constructs(), now.constructs(), flow, ancestry, Step.member("constructor"), true));
    return findings;
  }

  /** The first required member that is not public breaks those who wrote only public ones. */
  private static boolean isForcedOnCallers(
      @Nullable Field first, @Nullable Field second, MemberTable old, Flow flow) {
    return second != null
        && !second.optional()
        && (first == null || first.optional())
        && flow.in() == Audience.CALLERS
        && Visibility.of(first == null ? second : first) == Audience.INTERNAL
        && old.fields().values().stream()
            .filter(it -> !it.optional())
            .allMatch(
                it ->
                    Visibility.of(it) == Audience.CALLERS
                        && (it.kind() == Field.Kind.PROPERTY || !flow.out().exists()));
  }

  private List<Finding> added(
      Field field, MemberTable old, Flow flow, @Nullable Definition subject) {
    Audience suppliers =
        field.has(Modifier.ABSTRACT)
            ? flow.anyone().atMost(Audience.EXTENDERS)
            : field.optional() || old.isNominal() || field.has(Modifier.STATIC)
                ? Audience.NOBODY
                : flow.suppliers();
    if (field.isPublic() && !field.optional() && !field.has(Modifier.STATIC)) {
      suppliers = suppliers.or(types.usage.parts().boundByNewMemberOf(old));
    }
    if (suppliers.exists()) {
      return Finding.of(
          Rule.REQUIRED_MEMBER_ADDED,
          suppliers == Audience.CALLERS
              ? "code that passes such an object"
              : "code that implements " + (subject == null ? "the type" : subject.name()),
          suppliers);
    }
    if (flow.closed().exists() && !field.has(Modifier.STATIC) && field.isPublic()) {
      return Finding.of(Rule.REQUIRED_MEMBER_ADDED, "code that lists all the keys", flow.closed());
    }
    // Under an index signature, consumers may have used the key already.
    for (IndexSignature index : flow.in().exists() ? old.indexes() : List.<IndexSignature>of()) {
      boolean applies =
          types.relation.of(field.key(), index.key()).isYes()
              || (index.key().is(Primitive.STRING) && field.key().form() instanceof Form.Literal);
      Term taken =
          types.system.resolve(index.type()).is(Primitive.ANY)
              ? types.terms.of(Primitive.UNKNOWN)
              : index.type();
      if (applies && !types.relation.of(taken, types.terms.orUndefined(field.type())).isYes()) {
        return TypeWording.narrowed(TypeWording.became(index.type(), field.type()), flow.in());
      }
    }
    return Finding.of(Rule.MEMBER_ADDED);
  }

  private List<Finding> indexes(MemberTable old, MemberTable now, Flow flow) {
    List<Finding> findings = new ArrayList<>();
    List<IndexSignature> unmatched = new ArrayList<>(now.indexes());
    for (IndexSignature first : old.indexes()) {
      IndexSignature second =
          unmatched.stream()
              .filter(it -> types.congruence.holds(first.key(), it.key()))
              .findFirst()
              .orElse(null);
      unmatched.remove(second);
      findings.addAll(
          Finding.at(
              stepTo(first),
              second == null
                  ? Finding.of(Rule.MEMBER_REMOVED, "", flow.anyone())
                  : new FieldComparison(types, asField(first), asField(second), flow).findings()));
    }
    for (IndexSignature added : unmatched) {
      boolean supplied = flow.suppliers().exists() && !old.isNominal();
      findings.addAll(
          Finding.at(
              stepTo(added),
              supplied
                  ? Finding.of(
                      Rule.REQUIRED_MEMBER_ADDED, "what consumers supply", flow.suppliers())
                  : Finding.of(Rule.MEMBER_ADDED)));
    }
    return findings;
  }

  private static Step stepTo(IndexSignature index) {
    return Step.member("[" + TypeWording.text(index.key()).replace("`", "") + "]");
  }

  private static Field asField(IndexSignature index) {
    return new Field(
        index.key(),
        index.type(),
        null,
        Field.Kind.PROPERTY,
        false,
        index.readonly() ? Set.of(Modifier.READONLY) : Set.of(),
        index.source());
  }

  private List<Finding> signatures(
      List<Term> old,
      List<Term> now,
      Flow flow,
      Ancestry ancestry,
      Step step,
      boolean alwaysNamed) {
    if (Stream.concat(old.stream(), now.stream()).allMatch(ancestry::isToldByABase)) {
      return List.of();
    }
    if (old.isEmpty() || now.isEmpty()) {
      return Finding.at(
          step,
          now.isEmpty()
              ? Finding.of(Rule.MEMBER_REMOVED, "", flow.anyone())
              : flow.suppliers().exists()
                  ? Finding.of(
                      Rule.REQUIRED_MEMBER_ADDED, "what consumers supply", flow.suppliers())
                  : Finding.of(Rule.MEMBER_ADDED));
    }
    List<Finding> findings = new OverloadComparison(types, old, now, flow.inner()).findings();
    return alwaysNamed ? Finding.at(step, findings) : findings;
  }
}
