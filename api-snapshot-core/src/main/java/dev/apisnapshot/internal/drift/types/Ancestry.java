package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.MemberTable;
import dev.apisnapshot.internal.types.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What two object types descend from: which bases they share, and which of those that are more than
 * their members came or went.
 */
final class Ancestry {
  private final TypeComparison types;
  private final MemberTable old;
  private final MemberTable now;

  /**
   * The bases of either version that the other has too, with the same arguments; each with the old
   * one.
   */
  private final Map<Definition, Definition> shared = new HashMap<>();

  private final List<Term> lost;
  private final List<Term> gained;

  Ancestry(TypeComparison types, MemberTable old, MemberTable now) {
    this.types = types;
    this.old = old;
    this.now = now;
    for (Term first : old.ancestors()) {
      for (Term second : now.ancestors()) {
        if (first.form() instanceof Form.Reference was
            && second.form() instanceof Form.Reference is
            && isSameDefinition(was, is)
            && types.references.haveSameArguments(was, is)) {
          shared.put(was.definition(), was.definition());
          shared.put(is.definition(), was.definition());
        }
      }
    }
    this.lost =
        basesOf(old)
            .filter(
                base ->
                    basesOf(now).noneMatch(other -> isSameBase(base, other))
                        && !isWrittenOut(base, now))
            .toList();
    this.gained =
        basesOf(now)
            .filter(base -> basesOf(old).noneMatch(other -> isSameBase(other, base)))
            .toList();
  }

  private boolean isSameDefinition(Form.Reference first, Form.Reference second) {
    return types.congruence.correspond(first.definition(), second.definition())
        || types.helpers.areVersionsOfOne(first.definition(), second.definition());
  }

  /** Returns whether a type declares all the members of a base that has nothing more to it. */
  private boolean isWrittenOut(Term base, MemberTable heir) {
    MemberTable members = types.system.members(base);
    return members.unknown().isEmpty()
        && !members.isNominal()
        && !members.fields().isEmpty()
        && heir.fields().keySet().containsAll(members.fields().keySet())
        && members.fields().entrySet().stream()
            .allMatch(
                it ->
                    Objects.requireNonNull(heir.fields().get(it.getKey())).source()
                        != it.getValue().source());
  }

  private Stream<Term> basesOf(MemberTable table) {
    return Stream.concat(
            table.unknown().stream(), table.ancestors().stream().filter(this::isMoreThanItsMembers))
        .distinct();
  }

  private boolean isMoreThanItsMembers(Term base) {
    if (!(base.form() instanceof Form.Reference it)) {
      return base.form() instanceof Form.Sequence;
    }
    return Versions.isOwn(it.definition())
        ? types.versions.isNominal(it.definition())
        : it.definition().declares(true);
  }

  /** Other arguments show in the members, where those are known. */
  private boolean isSameBase(Term first, Term second) {
    if (first.form() instanceof Form.Reference was && second.form() instanceof Form.Reference is) {
      return isSameDefinition(was, is);
    }
    return (first.form() instanceof Form.Sequence && second.form() instanceof Form.Sequence)
        || (first.form().getClass() == second.form().getClass()
            && types.equivalent(first, second, Flow.bothWays(Audience.CALLERS)));
  }

  List<Finding> findings(Flow flow) {
    List<Finding> findings = new ArrayList<>();
    for (Term base : nearest(lost)) {
      findings.addAll(
          old.unknown().contains(base) && !gained.isEmpty()
              ? TypeWording.unproven(
                  base, gained.get(0), types.system.obstacleIn(base), flow.anyone())
              : Finding.of(Rule.BASE_REMOVED, TypeWording.text(base), flow.anyone()));
    }
    for (Term base : nearest(gained)) {
      String text = TypeWording.text(base);
      boolean supplied = flow.suppliers().exists() && !old.isNominal();
      findings.addAll(
          supplied
              ? Finding.of(Rule.UNPROVEN, "to extend " + text, flow.suppliers())
              : Finding.of(Rule.BASE_ADDED, text));
    }
    return findings;
  }

  /** Leaves out the bases that came or went with one of their heirs. */
  private List<Term> nearest(List<Term> bases) {
    return bases.stream()
        .filter(
            base ->
                bases.stream()
                    .noneMatch(other -> types.system.members(other).ancestors().contains(base)))
        .toList();
  }

  /** Returns whether a member came or went with a base, of which {@link #findings} tells. */
  boolean explains(@Nullable Field first, @Nullable Field second) {
    Field only = first == null ? second : second == null ? first : null;
    return only != null
        && (first == null ? gained : lost)
            .stream()
                .anyMatch(
                    base ->
                        types.system.members(base).fields().values().stream()
                            .anyMatch(it -> it.source() == only.source()));
  }

  /** Returns the old base that declares a member in each version that has it, or null. */
  @Nullable Definition sharedOwnerOf(String id, @Nullable Field first, @Nullable Field second) {
    List<@Nullable Definition> owners = new ArrayList<>();
    Stream.of(first, second)
        .filter(Objects::nonNull)
        .forEach(field -> owners.add(shared.get(field.source().owner())));
    Definition owner = owners.stream().distinct().count() == 1 ? owners.get(0) : null;
    return owner == null || isJoint(old, id) || isJoint(now, id) ? null : owner;
  }

  /** Returns whether several parts of an intersection declare a member, so that none tells all. */
  private boolean isJoint(MemberTable table, String id) {
    Field field = table.fields().get(id);
    if (field == null || field.kind() != Field.Kind.PROPERTY) {
      return false;
    }
    List<Field> declared =
        table.ancestors().stream()
            .map(it -> types.system.members(it).fields().get(id))
            .filter(Objects::nonNull)
            .toList();
    return declared.stream().anyMatch(it -> it.source() != field.source())
        && declared.stream().noneMatch(field::equals);
  }

  /** Returns whether a signature comes from a shared base that is compared by itself. */
  boolean isToldByABase(Term call) {
    Definition base = shared.get(((Form.Call) call.form()).source().owner());
    return base != null && types.helpers.isComparedByItself(base);
  }
}
