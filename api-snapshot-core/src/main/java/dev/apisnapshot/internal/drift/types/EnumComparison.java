package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Keys;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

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
    Declaration.Enumeration old =
        model.entity(pair.old()).parts(Declaration.Enumeration.class).get(0);
    Declaration.Enumeration now =
        model.entity(pair.now()).parts(Declaration.Enumeration.class).get(0);
    List<Finding> findings = new ArrayList<>();
    if (old.isConst() != now.isConst()) {
      findings.addAll(
          now.isConst()
              ? Finding.of(Rule.KIND_CHANGED, "from enum to const enum")
              : Finding.of(Rule.MEANING_ADDED, "value"));
    }
    Map<String, Declaration.EnumMember> first = byName(old);
    Map<String, Declaration.EnumMember> second = byName(now);
    for (String name : Keys.ofBoth(first, second)) {
      Declaration.EnumMember was = first.get(name);
      Declaration.EnumMember is = second.get(name);
      if (was == null) {
        findings.addAll(
            usage.of(pair.old()).out() || usage.exposesKeys(pair.old())
                ? Finding.of(
                    Rule.OUTPUT_WIDENED, "it is handed out, and has the new member " + name)
                : Finding.at(Finding.Step.member(name), Finding.of(Rule.MEMBER_ADDED)));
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
