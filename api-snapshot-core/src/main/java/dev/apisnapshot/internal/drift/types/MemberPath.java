package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.syntax.Identifiers;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Literals;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Type;
import java.util.List;
import java.util.Set;

/** Puts a member before the path of its findings, under the name that a sentence gives it. */
final class MemberPath {
  private final Model model;

  MemberPath(Model model) {
    this.model = model;
  }

  List<Finding> at(Slot slot, List<Finding> findings) {
    Member member = slot.first();
    if (findings.isEmpty()) {
      return findings;
    }
    if (member instanceof Member.Keyed it) {
      return Finding.at(
          new Finding.Step(
              slot.has(Modifier.STATIC) ? Finding.Step.Kind.STATIC : Finding.Step.Kind.MEMBER,
              name(it.key())),
          findings);
    }
    if (member instanceof Member.Constructor || member instanceof Member.Construct) {
      return Finding.at(Finding.Step.member("constructor"), findings);
    }
    if (member instanceof Member.Index it) {
      return Finding.at(
          Finding.Step.member("[" + model.text(it.keyType()).replace("`", "") + "]"), findings);
    }
    boolean whole =
        findings.stream()
            .allMatch(
                it ->
                    it.path().isEmpty()
                        && Set.of(
                                Rule.MEMBER_REMOVED, Rule.MEMBER_ADDED, Rule.REQUIRED_MEMBER_ADDED)
                            .contains(it.rule()));
    return whole
        ? Finding.at(new Finding.Step(Finding.Step.Kind.OF_TYPE, "the call signature"), findings)
        : findings;
  }

  private String name(Key key) {
    if (key instanceof Key.Text it) {
      return Identifiers.isIdentifierName(it.value())
          ? it.value()
          : "[" + Literals.quote(it.value()) + "]";
    }
    Type type =
        key instanceof Key.Computed it
            ? new Type.Reference(it.name(), List.of())
            : new Type.NumberLiteral(((Key.Numeric) key).value());
    return "[" + model.text(type).replace("`", "") + "]";
  }
}
