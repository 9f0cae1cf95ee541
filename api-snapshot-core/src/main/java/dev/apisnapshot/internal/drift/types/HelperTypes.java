package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.types.Congruence;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.Terms;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The internal types that keep their names. Each is compared as it is used, and its changes are
 * told under that name.
 */
final class HelperTypes {
  private static final int MOST_INSTANCES = 50;
  private static final int MOST_GENERIC_INSTANCES = 4;

  private record Purpose(
      Definition helper, Flow flow, List<String> homes, boolean merged, boolean isGeneric) {}

  private record Use(
      Definition helper, Term old, Term now, Flow flow, List<String> homes, boolean merged) {}

  private final TypeComparison types;
  private final Counterparts counterparts;
  private final LocatedFindings located;
  private final Congruence byName;
  private final Set<Purpose> comparedForAnyUse = new HashSet<>();
  private final Set<Use> known = new HashSet<>();
  private final Map<Purpose, Integer> instances = new HashMap<>();
  private final Deque<Use> pending = new ArrayDeque<>();

  HelperTypes(TypeComparison types, Counterparts counterparts, LocatedFindings located) {
    this.types = types;
    this.counterparts = counterparts;
    this.located = located;
    this.byName =
        new Congruence(
            types.system,
            (one, other) ->
                counterparts.arePaired(one, other)
                    || (areVersionsOfOne(one, other) && !counterparts.isPaired(other)),
            types.subtractions::differ);
  }

  boolean areVersionsOfOne(Definition old, Definition now) {
    return Versions.isOwn(old)
        && Versions.isOwn(now)
        && old.name().equals(now.name())
        && !counterparts.isPaired(old);
  }

  boolean isComparedByItself(Definition definition) {
    return counterparts.isPaired(definition);
  }

  void compareLater(Definition helper, Term old, Term now, Flow flow) {
    Use use =
        new Use(
            helper,
            old,
            now,
            located.usage().restricted(helper, flow).making(false),
            located.homes(),
            types.merging.isImagined());
    if (!known.add(use)) {
      return;
    }
    // A recursive helper can have new arguments at each level. Its generic form stands for them
    // all.
    boolean isGeneric = old.hasVariables();
    int most = isGeneric ? MOST_GENERIC_INSTANCES : MOST_INSTANCES;
    int count =
        instances.merge(
            new Purpose(helper, use.flow(), use.homes(), use.merged(), isGeneric), 1, Integer::sum);
    if (count <= most) {
      pending.add(count < most ? use : forAnyArguments(use));
    }
  }

  private Use forAnyArguments(Use use) {
    if (!(use.now().form() instanceof Form.Reference now)) {
      return use;
    }
    Terms terms = types.terms;
    List<Term> variables = terms.open(types.system.declared(use.helper()).binders());
    return new Use(
        use.helper(),
        terms.of(new Form.Reference(use.helper(), variables)),
        terms.of(new Form.Reference(now.definition(), variables)),
        use.flow(),
        use.homes(),
        use.merged());
  }

  /** Returns whether two types differ only inside helpers, which are then compared for any use. */
  boolean explain(Term old, Term now, Flow flow) {
    if (!byName.holds(old, now)) {
      return false;
    }
    Map<String, List<Term>> successors =
        namedIn(now).stream().collect(Collectors.groupingBy(HelperTypes::nameOf));
    boolean explained = false;
    for (Term helper : namedIn(old)) {
      Definition definition = definitionOf(helper);
      List<Term> namesakes = successors.getOrDefault(nameOf(helper), List.of());
      if (namesakes.stream().map(HelperTypes::definitionOf).distinct().count() != 1) {
        return false;
      }
      Definition successor = definitionOf(namesakes.get(0));
      if (areVersionsOfOne(definition, successor)
          && !types.congruence.declareAlike(
              definition, successor, helper.form() instanceof Form.ValueOf)) {
        explained = true;
        Use use =
            new Use(
                definition,
                helper,
                namesakes.get(0),
                Flow.bothWays(flow.anyone()),
                located.homes(),
                types.merging.isImagined());
        if (comparedForAnyUse.add(
            new Purpose(definition, use.flow(), use.homes(), use.merged(), true))) {
          pending.add(forAnyArguments(use));
        }
      }
    }
    return explained;
  }

  private List<Term> namedIn(Term type) {
    Set<Term> all = new LinkedHashSet<>(List.of(type));
    for (Deque<Term> next = new ArrayDeque<>(all); !next.isEmpty(); ) {
      next.remove().children().stream().filter(all::add).forEach(next::add);
    }
    return all.stream()
        .filter(it -> it.form() instanceof Form.Reference || it.form() instanceof Form.ValueOf)
        .filter(it -> !isComparedByItself(definitionOf(it)))
        .toList();
  }

  private static Definition definitionOf(Term named) {
    return named.form() instanceof Form.Reference it
        ? it.definition()
        : ((Form.ValueOf) named.form()).definition();
  }

  private static String nameOf(Term named) {
    return (named.form() instanceof Form.ValueOf ? "typeof " : "") + definitionOf(named).name();
  }

  void report(Definition helper, List<Finding> findings) {
    located.add(helper, findings);
  }

  void compareAll() {
    for (Use use = pending.poll(); use != null; use = pending.poll()) {
      types.reset();
      located.add(use.helper(), types.expanded(use.old(), use.now(), use.flow()));
    }
  }
}
