package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares two types of which one at least is a union, by the arms that only one of them has. */
final class UnionComparison {
  private static final int MOST_ROUNDS = 20;

  private final TypeComparison types;
  private final Type old;
  private final Type now;
  private List<Type> removed;
  private List<Type> added;
  private final List<Type> keptOld = new ArrayList<>();
  private final List<Type> keptNew = new ArrayList<>();

  UnionComparison(TypeComparison types, Type old, Type now) {
    this.types = types;
    this.old = old;
    this.now = now;
    this.removed = new ArrayList<>(Types.arms(old));
    this.added = new ArrayList<>(Types.arms(now));
  }

  List<Finding> findings(Flow flow) {
    cancelAndExpand();
    if (removed.isEmpty() && added.isEmpty()) {
      return List.of();
    }
    List<Finding> detailed =
        removed.size() == 1 && added.size() == 1
            ? types.compare(removed.get(0), added.get(0), flow)
            : List.of();
    if (!detailed.isEmpty()
        && (!Finding.breaks(detailed)
            || detailed.stream().allMatch(finding -> !finding.path().isEmpty()))) {
      return detailed;
    }
    boolean lost =
        removed.stream()
            .anyMatch(
                arm ->
                    Stream.concat(added.stream(), keptNew.stream())
                        .noneMatch(other -> fits(arm, other, Flow.IN)));
    boolean gained =
        added.stream()
            .anyMatch(
                arm ->
                    Stream.concat(removed.stream(), keptOld.stream())
                        .noneMatch(other -> fits(other, arm, Flow.OUT)));
    Type shownOld = shown(old, removed);
    Type shownNew = shown(now, added);
    if (lost && gained) {
      return types.changed(shownOld, shownNew);
    }
    if (lost || gained) {
      return lost
          ? types.narrowed(shownOld, shownNew, flow)
          : types.widened(shownOld, shownNew, flow);
    }
    // Each arm fits both ways, so they differ at most in optional members.
    boolean grew =
        removed.stream()
            .anyMatch(
                arm ->
                    added.stream().noneMatch(other -> types.equivalent(arm, other))
                        && !added.isEmpty());
    return grew ? types.widened(shownOld, shownNew, Flow.IN) : List.of();
  }

  /** Of a long union, a sentence shows the arms that differ. */
  private Type shown(Type whole, List<Type> differing) {
    Type others = new Type.Keyword("…");
    return keptOld.size() < 3
        ? whole
        : differing.isEmpty()
            ? others
            : new Type.Union(Stream.concat(differing.stream(), Stream.of(others)).toList());
  }

  private boolean fits(Type oldArm, Type newArm, Flow flow) {
    return !Finding.breaks(types.compare(oldArm, newArm, flow));
  }

  /** An alias that both sides have is compared by itself, so it is not looked into here. */
  private void cancelAndExpand() {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      cancel();
      List<Type> moreRemoved =
          expand(removed, arm -> added.stream().anyMatch(other -> types.sameHead(arm, other)));
      List<Type> moreAdded =
          expand(added, arm -> removed.stream().anyMatch(other -> types.sameHead(other, arm)));
      if (moreRemoved.equals(removed) && moreAdded.equals(added)) {
        return;
      }
      removed = moreRemoved;
      added = moreAdded;
    }
  }

  private void cancel() {
    Set<Type> leaves = added.stream().filter(Subtypes::isLeaf).collect(Collectors.toSet());
    Set<Type> common =
        removed.stream()
            .filter(arm -> Subtypes.isLeaf(arm) && leaves.contains(arm))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    removed.removeIf(arm -> Subtypes.isLeaf(arm) && common.contains(arm));
    added.removeIf(arm -> Subtypes.isLeaf(arm) && common.contains(arm));
    keptOld.addAll(common);
    keptNew.addAll(common);
    for (Type arm : List.copyOf(removed)) {
      for (int i = 0; i < added.size() && !Subtypes.isLeaf(arm); i++) {
        Type other = added.get(i);
        boolean named = arm instanceof Type.Reference || arm instanceof Type.Query;
        if ((named ? types.sameHead(arm, other) : arm.getClass() == other.getClass())
            && types.equivalent(arm, other)) {
          removed.remove(arm);
          keptOld.add(arm);
          keptNew.add(added.remove(i));
          break;
        }
      }
    }
  }

  private List<Type> expand(List<Type> arms, Predicate<Type> hasPartner) {
    List<Type> expanded = new ArrayList<>();
    for (Type arm : arms) {
      if (arm.equals(Types.BOOLEAN)) {
        expanded.addAll(List.of(new Type.Keyword("true"), new Type.Keyword("false")));
      } else {
        expanded.addAll(
            hasPartner.test(arm) ? List.of(arm) : Types.arms(Types.expand(types.model, arm)));
      }
    }
    return expanded;
  }
}
