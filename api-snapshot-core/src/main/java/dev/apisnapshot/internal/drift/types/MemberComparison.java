package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the members of two object-like types. */
final class MemberComparison {
  /**
   * How consumers hold the object.
   *
   * @param implemented whether they may write one themselves, whatever its flow
   * @param assigned whether they are expected to assign its properties, as those of a result are
   *     not
   * @param closed whether they may depend on its having no further keys
   */
  record Holding(Flow flow, boolean implemented, boolean assigned, boolean closed) {}

  private final TypeComparison types;
  private final MemberPath path;

  MemberComparison(TypeComparison types) {
    this.types = types;
    this.path = new MemberPath(types.model);
  }

  @Nullable List<Finding> ofTypes(Type old, Type now, Flow flow) {
    return ofTypes(old, now, new Holding(flow, false, false, false));
  }

  /** Returns null unless the members of both types can be listed. */
  @Nullable List<Finding> ofTypes(Type old, Type now, Holding holding) {
    Members first = Members.ofType(types.model, old);
    Members second = first == null ? null : Members.ofType(types.model, now);
    if (first == null || second == null) {
      return null;
    }
    if (!first.nominal && !second.nominal) {
      return compare(first, second, holding);
    }
    // Members do not make a nominal class; only descent does.
    if (first.opaque.stream().anyMatch(base -> types.equivalent(base, now))) {
      return types.widened(old, now, holding.flow());
    }
    return second.opaque.stream().anyMatch(base -> types.equivalent(old, base))
        ? types.narrowed(old, now, holding.flow())
        : types.unproven(old, now);
  }

  List<Finding> compare(Members old, Members now, Holding holding) {
    List<Finding> ofBases = bases(old.bases, now.bases, holding.flow());
    // Where a base's arguments break, the members show whether anything is affected.
    boolean sameBases = ofBases != null && !Finding.breaks(ofBases);
    List<Finding> findings = new ArrayList<>(ofBases != null && sameBases ? ofBases : List.of());
    if (!sameBases) {
      findings.addAll(ancestors(old.opaque, now.opaque, holding));
    }
    Map<Slot.Id, Slot> unmatched = new LinkedHashMap<>(now.slots);
    old.slots.forEach(
        (id, slot) -> {
          Slot partner = unmatched.remove(partnerOf(id, unmatched.keySet()));
          // What comes from the same bases is compared there.
          if (!(sameBases && slot.inherited() && (partner == null || partner.inherited()))) {
            findings.addAll(
                path.at(
                    slot,
                    partner == null
                        ? Finding.of(Rule.MEMBER_REMOVED)
                        : slots(slot, partner, holding)));
          }
        });
    unmatched.values().stream()
        .filter(slot -> !(sameBases && slot.inherited()))
        .forEach(slot -> findings.addAll(path.at(slot, added(slot, old, holding))));
    return findings;
  }

  /** Returns null unless the bases are the same but for their arguments. */
  private @Nullable List<Finding> bases(List<Type> old, List<Type> now, Flow flow) {
    if (old.size() != now.size()
        || !IntStream.range(0, old.size()).allMatch(i -> types.sameHead(old.get(i), now.get(i)))) {
      return null;
    }
    return Finding.at(
        new Finding.Step(Finding.Step.Kind.OF_TYPE, "the base"),
        IntStream.range(0, old.size())
            .boxed()
            .flatMap(i -> types.compare(old.get(i), now.get(i), flow).stream())
            .toList());
  }

  private List<Finding> ancestors(List<Type> old, List<Type> now, Holding holding) {
    List<Finding> findings = new ArrayList<>();
    old.stream()
        .filter(
            base ->
                now.stream()
                    .noneMatch(
                        other ->
                            types.equivalent(base, other) || PlatformTypes.isSubclass(other, base)))
        .forEach(base -> findings.addAll(Finding.of(Rule.BASE_REMOVED, types.model.text(base))));
    for (Type base : now) {
      if (old.stream().noneMatch(other -> types.equivalent(other, base))) {
        String text = types.model.text(base);
        findings.addAll(
            holding.flow().in() || holding.implemented()
                ? Finding.of(Rule.UNPROVEN, "to extend " + text)
                : Finding.of(Rule.BASE_ADDED, text));
      }
    }
    return findings;
  }

  private Slot.Id partnerOf(Slot.Id old, Set<Slot.Id> candidates) {
    if (!(old.key() instanceof Key.Computed || old.key() instanceof Type)) {
      return old;
    }
    return candidates.stream()
        .filter(id -> id.sort() == old.sort() && id.isStatic() == old.isStatic())
        .filter(
            id ->
                old.key() instanceof Key.Computed first
                    ? id.key() instanceof Key.Computed second
                        && types.pairs.same(first.name(), second.name())
                    : id.key() instanceof Type key && types.equivalent((Type) old.key(), key))
        .findFirst()
        .orElse(old);
  }

  private List<Finding> added(Slot slot, Members old, Holding holding) {
    boolean ofInstance = !slot.has(Modifier.STATIC);
    if (slot.first() instanceof Member.Constructor) {
      return Finding.of(Rule.UNPROVEN, "from the one of its base");
    }
    if (slot.has(Modifier.ABSTRACT)
        || (ofInstance
            && !slot.isOptional()
            && !old.nominal
            && (holding.flow().in() || holding.implemented()))) {
      return Finding.of(Rule.REQUIRED_MEMBER_ADDED);
    }
    if (ofInstance && holding.closed()) {
      return Finding.of(Rule.UNPROVEN, "the keys that another type is made from");
    }
    // Under an index signature, consumers may have used the key already.
    Slot index =
        old.slots.values().stream()
            .filter(it -> it.first() instanceof Member.Index)
            .findFirst()
            .orElse(null);
    return index != null
            && holding.flow().in()
            && Finding.breaks(types.compare(index.read(), slot.read(), Flow.IN))
        ? types.narrowed(index.read(), slot.read(), Flow.IN)
        : Finding.of(Rule.MEMBER_ADDED);
  }

  private List<Finding> slots(Slot old, Slot now, Holding holding) {
    Flow flow =
        Slot.flowOf(
            old.first().modifiers(), old.first() instanceof Member.Constructor, holding.flow());
    List<Finding> findings = new ArrayList<>(access(old, now));
    if (now.has(Modifier.PRIVATE) && now.first() instanceof Member.Constructor) {
      return findings;
    }
    if (old.isOptional() && !now.isOptional()) {
      findings.addAll(
          flow.in() || holding.implemented()
              ? Finding.of(Rule.MEMBER_MADE_REQUIRED)
              : Finding.of(Rule.MEMBER_RELAXED, "is now always there"));
    } else if (now.isOptional() && !old.isOptional()) {
      findings.addAll(
          flow.out()
              ? Finding.of(Rule.MEMBER_MADE_OPTIONAL)
              : Finding.of(Rule.MEMBER_RELAXED, "is no longer required"));
    }
    if (old.isWritable() != now.isWritable()) {
      findings.addAll(
          Finding.of(
              now.isWritable()
                  ? Rule.MADE_WRITABLE
                  : flow.out() || holding.implemented() ? Rule.MADE_READONLY : Rule.RESTATED));
    }
    if (!old.isData() && !now.isData()) {
      findings.addAll(types.signatures.overloads(old.members(), now.members(), flow));
      return findings;
    }
    findings.addAll(Deprecation.between(old.isDeprecated(), now.isDeprecated()));
    findings.addAll(data(old, now, flow, holding));
    return findings;
  }

  private List<Finding> data(Slot old, Slot now, Flow flow, Holding holding) {
    if (old.isData() != now.isData()
        && !now.isData()
        && flow.out()
        && holding.assigned()
        && !holding.implemented()) {
      return Finding.of(Rule.UNPROVEN, "from a property to a method");
    }
    // The parameters of a method are compared loosely, and those of a property are not.
    if (!old.isData() && (flow.in() || holding.implemented())) {
      return Finding.of(Rule.UNPROVEN, "from a method to a property");
    }
    // A subclass cannot override an accessor with a property, nor a property with an accessor.
    if (holding.assigned()
        && !holding.implemented()
        && (old.first() instanceof Member.Accessor) != (now.first() instanceof Member.Accessor)) {
      return Finding.of(
          Rule.UNPROVEN,
          now.first() instanceof Member.Accessor ? "to an accessor" : "from an accessor");
    }
    // What is optional may be undefined when it is read, whether or not its type says so.
    boolean gainsUndefined =
        old.isOptional()
            && now.isOptional()
            && Types.arms(now.read()).contains(Types.UNDEFINED)
            && !Types.arms(old.read()).contains(Types.UNDEFINED);
    if (gainsUndefined && types.equivalent(old.read(), Types.withoutUndefined(now.read()))) {
      return types.widened(old.read(), now.read(), Flow.IN);
    }
    List<Finding> findings = types.compare(stripped(old), stripped(now), flow);
    boolean setters = old.written() != null || now.written() != null;
    if (Finding.breaks(findings)
        || !old.isWritable()
        || !now.isWritable()
        || !flow.out()
        || !(setters || (holding.assigned() && old.isData() && !findings.isEmpty()))) {
      return findings;
    }
    List<Finding> asWritten =
        types.compare(
            Objects.requireNonNullElse(old.written(), old.read()),
            Objects.requireNonNullElse(now.written(), now.read()),
            Flow.IN);
    boolean ownType = asWritten.stream().anyMatch(finding -> finding.path().isEmpty());
    return setters || (ownType && Finding.breaks(asWritten))
        ? Stream.concat(findings.stream(), asWritten.stream()).distinct().toList()
        : findings;
  }

  /** Deprecation is the slot's, and has been looked at. */
  private static Type stripped(Slot slot) {
    return slot.isData()
        ? slot.read()
        : new Type.ObjectType(
            slot.members().stream()
                .<Member>map(member -> new Member.Call(Doc.NONE, Slot.signatureOf(member)))
                .toList());
  }

  private static List<Finding> access(Slot old, Slot now) {
    for (Modifier modifier : List.of(Modifier.PRIVATE, Modifier.PROTECTED, Modifier.ABSTRACT)) {
      String word = modifier.name().toLowerCase(Locale.ROOT);
      if (old.has(modifier) != now.has(modifier)) {
        return now.has(modifier)
            ? Finding.of(Rule.ACCESS_RESTRICTED, word)
            : Finding.of(Rule.MEMBER_RELAXED, "is no longer " + word);
      }
    }
    return List.of();
  }
}
