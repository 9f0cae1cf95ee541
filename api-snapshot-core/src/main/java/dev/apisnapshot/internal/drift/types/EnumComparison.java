package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Keys;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Expression;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares two enums. One that is handed out may not grow, as consumers switch over it. */
final class EnumComparison {
  private final TypeComparison types;
  private final Usage usage;
  private final Model model;

  EnumComparison(TypeComparison types, Usage usage) {
    this.types = types;
    this.usage = usage;
    this.model = types.model;
  }

  List<Finding> compare(Pairs.Pair pair) {
    return compare(
        pair,
        model.entity(pair.old()).parts(Declaration.Enumeration.class).get(0),
        model.entity(pair.now()).parts(Declaration.Enumeration.class).get(0));
  }

  List<Finding> compare(Pairs.Pair pair, Declaration.Enumeration old, Declaration.Enumeration now) {
    List<Finding> findings = new ArrayList<>();
    if (old.isConst() != now.isConst()) {
      findings.addAll(
          now.isConst()
              ? Finding.of(Rule.KIND_CHANGED, "from enum to const enum")
              : Finding.of(Rule.MEANING_ADDED, "value"));
    }
    Map<String, Declaration.EnumMember> first = byName(old);
    Map<String, Declaration.EnumMember> second = byName(now);
    Map<Double, List<String>> shifted =
        old.members().stream()
            .map(Declaration.EnumMember::name)
            .collect(Collectors.groupingBy(name -> shift(first.get(name), second.get(name))));
    for (String name : Keys.ofBoth(first, second)) {
      Declaration.EnumMember was = first.get(name);
      Declaration.EnumMember is = second.get(name);
      if (was == null) {
        findings.addAll(added(pair.old(), name));
      } else if (is != null && shift(was, is) != 0) {
        findings.addAll(shiftedTogether(was, is, shifted.getOrDefault(shift(was, is), List.of())));
      } else {
        findings.addAll(
            Finding.at(
                Finding.Step.member(name),
                is == null
                    ? Finding.of(Rule.MEMBER_REMOVED)
                    : members(was, is, old.members().indexOf(was) != now.members().indexOf(is))));
      }
    }
    return findings;
  }

  /** Returns by how much a member's number changed, or 0 if it has none. */
  private static double shift(
      Declaration.@Nullable EnumMember old, Declaration.@Nullable EnumMember now) {
    return old != null
            && now != null
            && old.value() instanceof Expression.Literal first
            && now.value() instanceof Expression.Literal second
            && first.value() instanceof Type.NumberLiteral was
            && second.value() instanceof Type.NumberLiteral is
            && !was.equals(is)
        ? is.value() - was.value()
        : 0;
  }

  /** A member that comes or goes moves all those after it, which the first of them tells. */
  private List<Finding> shiftedTogether(
      Declaration.EnumMember old, Declaration.EnumMember now, List<String> names) {
    if (!names.get(0).equals(old.name())) {
      return List.of();
    }
    String others =
        names.size() == 1
            ? ""
            : ", and likewise of " + String.join(", ", names.subList(1, names.size()));
    return Finding.at(
        Finding.Step.member(old.name()),
        members(old, now, false).stream()
            .map(it -> new Finding(it.rule(), it.path(), it.detail() + others))
            .toList());
  }

  private List<Finding> added(int id, String name) {
    if (usage.of(id).out() || usage.exposesKeys(id)) {
      return Finding.of(Rule.OUTPUT_WIDENED, "it is handed out, and has the new member " + name);
    }
    boolean supplied = usage.isMimicked(id) && ConstantEnum.of(model, id) != null;
    return Finding.at(
        Finding.Step.member(name),
        Finding.of(supplied ? Rule.REQUIRED_MEMBER_ADDED : Rule.MEMBER_ADDED));
  }

  private List<Finding> members(
      Declaration.EnumMember old, Declaration.EnumMember now, boolean moved) {
    if (old.value() == null || now.value() == null) {
      return moved || !Objects.equals(old.value(), now.value())
          ? Finding.of(Rule.UNPROVEN, "its place, and perhaps its value")
          : Deprecation.between(old.doc().deprecated(), now.doc().deprecated());
    }
    Type first = Types.typeOf(null, old.value());
    Type second = Types.typeOf(null, now.value());
    return types.equivalent(first, second)
        ? Deprecation.between(old.doc().deprecated(), now.doc().deprecated())
        : Finding.of(Rule.VALUE_CHANGED, "from " + model.text(first) + " to " + model.text(second));
  }

  private static Map<String, Declaration.EnumMember> byName(Declaration.Enumeration enumeration) {
    return enumeration.members().stream()
        .collect(
            Collectors.toMap(
                Declaration.EnumMember::name, member -> member, (first, second) -> first));
  }
}
