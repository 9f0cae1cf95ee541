package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.syntax.Signature.Parameter;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Matches two lists of overloads, and looks at whether their order sends calls elsewhere. */
final class OverloadComparison {
  private final TypeComparison types;
  private final List<Member> old;
  private final List<Member> now;
  private final Flow flow;

  /** For each old overload, the index of the new one that stands for it, or -1. */
  private final int[] matches;

  private final Set<Integer> taken = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();

  OverloadComparison(TypeComparison types, List<Member> old, List<Member> now, Flow flow) {
    this.types = types;
    this.old = old;
    this.now = now;
    this.flow = flow;
    this.matches = new int[old.size()];
    Arrays.fill(matches, -1);
  }

  List<Finding> findings() {
    if (old.size() == 1 && now.size() == 1) {
      accept(0, 0, compare(0, 0));
      return findings;
    }
    match(List::isEmpty, false);
    match(found -> !Finding.breaks(found), true);
    for (int i = 0; i < old.size(); i++) {
      if (matches[i] < 0 && old.size() == now.size() && !taken.contains(i)) {
        accept(i, i, compare(i, i));
      } else if (matches[i] < 0) {
        findings.addAll(Finding.of(Rule.OVERLOAD_REMOVED, text(old.get(i))));
      } else if (flow.out() && isShadowed(i)) {
        findings.addAll(Finding.of(Rule.OVERLOAD_SHADOWED, text(old.get(i))));
      }
    }
    // Inference, as in ReturnType, sees only the last overload.
    int last = now.size() - 1;
    if (flow.out()
        && taken.contains(last)
        && matches[old.size() - 1] != last
        && !Finding.breaks(findings)) {
      findings.addAll(Finding.of(Rule.UNPROVEN, "its last overload, the one that inference sees"));
    }
    for (int j = 0; j < now.size(); j++) {
      if (!taken.contains(j)) {
        findings.addAll(
            flow.in()
                ? Finding.of(Rule.UNPROVEN, "to need the overload " + text(now.get(j)))
                : Finding.of(Rule.OVERLOAD_ADDED, text(now.get(j))));
      }
    }
    return findings.stream().distinct().toList();
  }

  /** Looks from each overload's own place on, where it mostly still is. */
  private void match(Predicate<List<Finding>> good, boolean mayShare) {
    for (int i = 0; i < old.size(); i++) {
      for (int offset = 0; offset < now.size() && matches[i] < 0; offset++) {
        int j = (i + offset) % now.size();
        if (mayShare || !taken.contains(j)) {
          List<Finding> found = compare(i, j);
          if (good.test(found)) {
            accept(i, j, found);
          }
        }
      }
    }
  }

  private void accept(int i, int j, List<Finding> found) {
    matches[i] = j;
    taken.add(j);
    findings.addAll(found);
    // Types alone choose the partner, or one that takes anything would hide a move.
    findings.addAll(
        SignatureComparison.moves(Slot.signatureOf(old.get(i)), Slot.signatureOf(now.get(j))));
    findings.addAll(
        Deprecation.between(old.get(i).doc().deprecated(), now.get(j).doc().deprecated()));
  }

  private List<Finding> compare(int i, int j) {
    return types.signatures.compare(
        Slot.signatureOf(old.get(i)), Slot.signatureOf(now.get(j)), flow);
  }

  /** Returns whether an overload that did not come first before may now answer differently. */
  private boolean isShadowed(int i) {
    Signature wanted = Slot.signatureOf(old.get(i));
    for (int j = 0; j < matches[i]; j++) {
      int earlier = j;
      boolean asBefore =
          IntStream.range(0, i)
              .anyMatch(k -> matches[k] == earlier && compare(k, earlier).isEmpty());
      Signature other = Slot.signatureOf(now.get(j));
      if (!asBefore
          && !takeDifferentCalls(wanted, other)
          && Finding.breaks(types.signatures.results(wanted, other, Flow.OUT))) {
        return true;
      }
    }
    return false;
  }

  private boolean takeDifferentCalls(Signature one, Signature other) {
    List<Parameter> first = SignatureComparison.spread(one.parameters());
    List<Parameter> second = SignatureComparison.spread(other.parameters());
    for (int i = 0; i < Math.max(first.size(), second.size()); i++) {
      Parameter a = SignatureComparison.at(first, i);
      Parameter b = SignatureComparison.at(second, i);
      boolean required = Stream.of(a, b).anyMatch(it -> it != null && !it.optional() && !it.rest());
      if (required && (a == null || b == null || Subtypes.areDisjoint(accepted(a), accepted(b)))) {
        return true;
      }
    }
    return false;
  }

  private Type accepted(Parameter parameter) {
    Type type = Types.expand(types.model, parameter.type());
    return parameter.optional()
        ? new Type.Union(
            Stream.concat(Types.arms(type).stream(), Stream.of(Types.UNDEFINED)).toList())
        : type;
  }

  private String text(Member overload) {
    return types.model.text(new Type.FunctionType(Slot.signatureOf(overload)));
  }
}
