package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.types.Answer;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Form.Primitive;
import dev.apisnapshot.internal.types.MemberTable;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.Terms;
import dev.apisnapshot.internal.types.TypeSystem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares two types of which one at least is a union, by the arms that only one of them has. */
final class UnionComparison {
  private static final int MOST_ROUNDS = 60;
  private static final int MOST_ARMS_SHOWN = 4;

  private final TypeComparison types;
  private final TypeSystem system;
  private final Terms terms;
  private final Term old;
  private final Term now;
  private final Flow flow;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Term> keptOld = new ArrayList<>();
  private final List<Term> keptNew = new ArrayList<>();
  private Set<Term> removed;
  private Set<Term> added;

  UnionComparison(TypeComparison types, Term old, Term now, Flow flow) {
    this.types = types;
    this.system = types.system;
    this.terms = types.terms;
    this.old = old;
    this.now = now;
    this.flow = flow;
    this.removed = new LinkedHashSet<>(old.arms());
    this.added = new LinkedHashSet<>(now.arms());
  }

  List<Finding> findings() {
    cancelAndExpand();
    if (Stream.concat(removed.stream(), added.stream())
        .anyMatch(it -> it.is(Primitive.ANY) || it.is(Primitive.UNKNOWN))) {
      return types.related(old, now, flow, false);
    }
    Term stillOld = terms.union(keptOld);
    Term stillNew = terms.union(keptNew);
    removed.removeIf(arm -> !types.hasMembers(arm) && types.relation.of(arm, stillOld).isYes());
    added.removeIf(arm -> !types.hasMembers(arm) && types.relation.of(arm, stillNew).isYes());
    pairBy(this::tagOf, false);
    pairBy(this::kindOf, true);
    List<Term> lost = new ArrayList<>();
    List<Term> gained = new ArrayList<>();
    Answer wider =
        fit(
            removed,
            added,
            now,
            lost,
            (arm, other) -> types.compare(arm, other, flow.withOut(Audience.NOBODY)),
            flow.in());
    Answer narrower =
        fit(
            added,
            removed,
            old,
            gained,
            (arm, other) -> types.compare(other, arm, flow.unnamed().withIn(Audience.NOBODY)),
            flow.out());
    if (lost.isEmpty() && flow.in().exists() && !Finding.breaks(findings)) {
      findings.addAll(refusedKeys());
    }
    findings.addAll(verdict(lost, wider, gained, narrower));
    return findings.stream().distinct().toList();
  }

  /** An alias that both sides have is compared by itself, so it is not looked into here. */
  private void cancelAndExpand() {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      cancel();
      pairBy(this::nameOf, false);
      Set<Term> moreRemoved = expand(removed);
      Set<Term> moreAdded = expand(added);
      if (moreRemoved.equals(removed) && moreAdded.equals(added)) {
        return;
      }
      removed = moreRemoved;
      added = moreAdded;
    }
  }

  private void cancel() {
    Map<String, List<Term>> byDigest =
        added.stream().collect(Collectors.groupingBy(types.congruence::digest));
    for (Term arm : List.copyOf(removed)) {
      List<Term> alike = byDigest.getOrDefault(types.congruence.digest(arm), List.of());
      Term twin =
          added.contains(arm)
              ? arm
              : alike.stream()
                  .filter(it -> added.contains(it) && types.congruence.holds(arm, it))
                  .findFirst()
                  .orElse(null);
      if (twin != null) {
        keep(arm, twin);
      }
    }
  }

  private void keep(Term arm, Term partner) {
    removed.remove(arm);
    added.remove(partner);
    keptOld.add(arm);
    keptNew.add(partner);
  }

  private Set<Term> expand(Set<Term> arms) {
    return arms.stream()
        .flatMap(arm -> types.stepped(arm).arms().stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Compares the arms that are alone on each side in having some trait. */
  private void pairBy(Function<Term, String> trait, boolean onlyIfNeeded) {
    Map<String, List<Term>> others = added.stream().collect(Collectors.groupingBy(trait));
    if (removed.isEmpty() || added.isEmpty()) {
      return;
    }
    Term stillNew = terms.union(keptNew);
    Term dictionaries = terms.union(keptNew.stream().filter(this::isDictionary).toList());
    removed.stream()
        .collect(Collectors.groupingBy(trait, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (key, arms) -> {
              List<Term> partners = others.getOrDefault(key, List.of());
              boolean pairs = !key.isEmpty() && arms.size() == 1 && partners.size() == 1;
              if (pairs && !(onlyIfNeeded && types.relation.of(arms.get(0), stillNew).isYes())) {
                keep(arms.get(0), partners.get(0));
                // An arm that a dictionary takes in any case, with whatever keys, says nothing.
                boolean redundant =
                    Stream.of(arms, partners)
                        .allMatch(
                            it ->
                                !dictionaries.is(Primitive.NEVER)
                                    && types.relation.of(it.get(0), dictionaries).isYes());
                findings.addAll(
                    redundant ? List.of() : types.compare(arms.get(0), partners.get(0), flow));
              }
            });
  }

  /** Arms may move into or out of an alias of a union, so those must be seen beside the rest. */
  private String nameOf(Term arm) {
    if (!(arm.form() instanceof Form.Reference it)) {
      return "";
    }
    boolean isAlias = system.declared(it.definition()).aliased() != null;
    return isAlias
            && system.resolve(arm).arms().size() != 1
            && (!it.arguments().isEmpty() || removed.size() + added.size() > 2)
        ? ""
        : it.definition().name();
  }

  private boolean isDictionary(Term arm) {
    return types.hasMembers(arm)
        && system.members(arm).fields().isEmpty()
        && !system.members(arm).indexes().isEmpty();
  }

  private String tagOf(Term arm) {
    if (!types.hasMembers(arm)) {
      return "";
    }
    return system.members(arm).fields().entrySet().stream()
        .filter(
            it -> !it.getValue().optional() && it.getValue().type().form() instanceof Form.Literal)
        .map(it -> it.getKey() + it.getValue().type().form())
        .sorted()
        .collect(Collectors.joining());
  }

  private String kindOf(Term arm) {
    if (types.hasMembers(arm)) {
      return system.members(arm).hasSignatures() ? "function" : "object" + tagOf(arm);
    }
    return isPrimitive(arm) ? "" : arm.form().getClass().getName();
  }

  private static boolean isPrimitive(Term arm) {
    Form form = arm.form();
    return form instanceof Form.Primitive
        || form instanceof Form.Literal
        || form instanceof Form.EnumValue
        || form instanceof Form.Template
        || form instanceof Form.UniqueSymbol;
  }

  /**
   * Collects the arms that fit nothing on the other side. An object that fits one may still lose
   * members to it.
   */
  private Answer fit(
      Set<Term> arms,
      Set<Term> others,
      Term whole,
      List<Term> misfits,
      BiFunction<Term, Term, List<Finding>> closely,
      Audience audience) {
    Answer all = Answer.yes();
    Term rivals = system.resolve(terms.union(others));
    for (Term arm : arms) {
      Answer answer = types.relation.of(arm, whole);
      all = all.and(() -> answer);
      if (!answer.isYes()) {
        misfits.add(arm);
      } else if (types.isObjectOrList(arm)
          && rivals.arms().stream().anyMatch(types::isObjectOrList)) {
        List<Term> partners =
            types.relation.candidates(system.resolve(arm), rivals).stream()
                .filter(it -> types.isObjectOrList(it) && types.relation.of(arm, it).isYes())
                .toList();
        partners.stream()
            .max(Comparator.comparingLong(it -> sharedKeys(arm, it)))
            .filter(it -> audience.exists())
            .ifPresent(
                it -> {
                  List<Finding> found = closely.apply(arm, it);
                  // That a list became another type, the arms tell.
                  if ((types.hasMembers(arm) && types.hasMembers(it)) || Finding.breaks(found)) {
                    findings.addAll(found);
                  }
                });
      }
    }
    return all;
  }

  /** An arm may fit another that stays, while a literal is refused for a key that no arm has. */
  private List<Finding> refusedKeys() {
    List<MemberTable> literals =
        removed.stream()
            .filter(types::hasMembers)
            .map(system::members)
            .filter(
                it ->
                    it.fields().values().stream()
                        .allMatch(field -> field.kind() == Field.Kind.PROPERTY))
            .toList();
    if (literals.isEmpty()) {
      return List.of();
    }
    Set<String> known = new HashSet<>();
    for (Term arm : system.resolve(now).arms()) {
      if (isPrimitive(arm) && !arm.is(Primitive.OBJECT)) {
        continue;
      }
      MemberTable table = system.members(arm);
      if (arm.is(Primitive.OBJECT)
          || !(types.hasMembers(arm) || arm.form() instanceof Form.Sequence)
          || !table.unknown().isEmpty()
          || (table.fields().isEmpty() && !table.hasSignatures())
          || table.indexes().stream().anyMatch(it -> !it.key().is(Primitive.NUMBER))) {
        return List.of();
      }
      known.addAll(table.fields().keySet());
    }
    return literals.stream()
        .flatMap(table -> table.fields().entrySet().stream())
        .filter(it -> !known.contains(it.getKey()))
        .map(Map.Entry::getValue)
        .flatMap(
            field ->
                Finding.at(
                    Finding.Step.member(TypeWording.keyName(field.key())),
                    Finding.of(Rule.MEMBER_REMOVED, "", flow.in().atMost(Visibility.of(field))))
                    .stream())
        .toList();
  }

  private long sharedKeys(Term one, Term other) {
    return system.members(one).fields().keySet().stream()
        .filter(system.members(other).fields()::containsKey)
        .count();
  }

  private List<Finding> verdict(List<Term> lost, Answer wider, List<Term> gained, Answer narrower) {
    // Consumers who can name a union may write any of its arms.
    Audience suppliers = lost.isEmpty() ? Audience.NOBODY : flow.in().or(flow.named());
    Audience readers =
        gained.isEmpty()
            ? Audience.NOBODY
            : flow.closed()
                .or(
                    gained.stream().allMatch(this::isLikeTheOthers)
                        ? flow.out().atMost(Audience.EXTENDERS)
                        : flow.out());
    Audience broken =
        (wider.isNo() ? suppliers : Audience.NOBODY)
            .or(narrower.isNo() ? readers : Audience.NOBODY);
    if (suppliers.or(readers).compareTo(broken) > 0) {
      Answer.Unknown unknown = wider instanceof Answer.Unknown it ? it : (Answer.Unknown) narrower;
      return TypeWording.unproven(
          lost.isEmpty() || gained.isEmpty() ? old : terms.union(lost),
          lost.isEmpty() || gained.isEmpty() ? now : terms.union(gained),
          unknown.obstacle(),
          suppliers.or(readers));
    }
    boolean isShort =
        keptOld.size() + lost.size() + gained.size() <= MOST_ARMS_SHOWN
            && !TypeWording.fromTo(old, now).startsWith("inside");
    String lostText = TypeWording.text(terms.union(lost));
    String gainedText = TypeWording.text(terms.union(gained));
    if (!lost.isEmpty() && !gained.isEmpty()) {
      return Finding.of(
          Rule.TYPE_CHANGED,
          keptOld.isEmpty() || isShort
              ? TypeWording.fromTo(old, now)
              : "from having " + lostText + " to having " + gainedText,
          broken);
    }
    if (!lost.isEmpty()) {
      return TypeWording.narrowed(
          isShort ? TypeWording.became(old, now) : "it lost " + lostText, suppliers);
    }
    List<Finding> ofCallbacks =
        gained.isEmpty() ? List.of() : types.signatures.lostContext(old, now, flow);
    if (gained.isEmpty() || !ofCallbacks.isEmpty()) {
      return ofCallbacks;
    }
    String consequence =
        readers == Audience.EXTENDERS && gained.stream().allMatch(this::isLikeTheOthers)
            ? ", which a `switch` over it may now miss"
            : "";
    return TypeWording.widened(
        isShort && consequence.isEmpty()
            ? TypeWording.became(old, now)
            : "it gained " + gainedText + consequence,
        readers);
  }

  /** Returns whether only code that handles each arm can tell a new one from the old. */
  private boolean isLikeTheOthers(Term arm) {
    Term before = system.resolve(old);
    List<Term> alike =
        before.arms().stream()
            .filter(it -> !it.is(Primitive.NULL) && !it.is(Primitive.UNDEFINED))
            .toList();
    if (arm.form() instanceof Form.Literal it) {
      return !(it.value() instanceof Boolean)
          && alike.stream()
                  .filter(
                      other ->
                          other.form() instanceof Form.Literal literal
                              && literal.value().getClass() == it.value().getClass())
                  .limit(2)
                  .count()
              > 1;
    }
    if (arm.form() instanceof Form.EnumValue it) {
      return alike.stream()
              .filter(
                  other ->
                      other.form() instanceof Form.EnumValue value
                          && types.congruence.correspond(value.owner(), it.owner()))
              .limit(2)
              .count()
          > 1;
    }
    if (alike.size() < 2 || !types.hasMembers(arm) || !alike.stream().allMatch(types::hasMembers)) {
      return false;
    }
    MemberTable own = system.members(arm);
    Map<String, Field> shared = system.members(terms.union(alike)).fields();
    return !shared.isEmpty()
        && shared.entrySet().stream()
            .allMatch(it -> isAsCommon(own.fields().get(it.getKey()), it.getValue()));
  }

  private boolean isAsCommon(@Nullable Field own, Field shared) {
    return own != null
        && (shared.optional() || !own.optional())
        && (system.resolve(own.type()).form() instanceof Form.Literal
            || system.resolve(own.type()).form() instanceof Form.EnumValue
            || types.relation.of(own.type(), shared.type()).isYes());
  }
}
