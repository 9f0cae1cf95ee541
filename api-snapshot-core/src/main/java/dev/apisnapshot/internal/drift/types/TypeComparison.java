package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.drift.Elision;
import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.types.Answer;
import dev.apisnapshot.internal.types.Assignability;
import dev.apisnapshot.internal.types.Congruence;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Form.Primitive;
import dev.apisnapshot.internal.types.MemberTable;
import dev.apisnapshot.internal.types.Obstacle;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.Terms;
import dev.apisnapshot.internal.types.TypeSystem;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Compares two types for the way in which their values flow. It walks down to what differs, so that
 * a sentence can name it, and is stricter than assignability, which would let an optional property
 * vanish. Every decision is the relation's; what that cannot prove compatible is major.
 */
final class TypeComparison {
  private static final int MOST_DIFFERENCES_SPELLED_OUT = 100;
  private static final int DEEPEST_EXPANSION = 40;
  private static final int MOST_EXPANSIONS = 5_000;
  private static final int MOST_TOO_COMPLEX = 5;
  private static final int MOST_FINDINGS_OF_A_SWAP = 3;

  private record Expansion(Term old, Term now, Flow flow) {}

  final Versions versions;
  final TypeSystem system;
  final Terms terms;
  final Subtractions subtractions;
  final Congruence congruence;
  final Assignability relation;
  final HelperTypes helpers;
  final Merging merging;
  final Usage usage;
  final ReferenceComparison references = new ReferenceComparison(this);
  final MemberComparison members = new MemberComparison(this);
  final SignatureComparison signatures = new SignatureComparison(this);

  private Set<Expansion> expansions = new HashSet<>();
  private final Set<Expansion> underway = new HashSet<>();
  private int spent;
  private int tooComplex;

  TypeComparison(
      Versions versions, Counterparts counterparts, Merging merging, LocatedFindings located) {
    this.versions = versions;
    this.system = versions.system;
    this.terms = versions.terms;
    this.subtractions = new Subtractions(system);
    this.congruence = new Congruence(system, counterparts::arePaired, subtractions::differ);
    this.relation = system.assignability(congruence);
    this.helpers = new HelperTypes(this, counterparts, located);
    this.merging = merging;
    this.usage = located.usage();
  }

  /** Starts on another declaration. Within one, what a pair of named types gives is told once. */
  void reset() {
    spent = 0;
    tooComplex = 0;
    expansions = new HashSet<>();
  }

  List<Finding> compare(Term written, Term rewritten, Flow flow) {
    if (congruence.holds(written, rewritten)) {
      return List.of();
    }
    Term old = linked(written);
    Term now = linked(rewritten);
    List<Finding> ofSameName =
        congruence.holds(old, now) ? List.of() : references.compare(old, now, flow);
    if (ofSameName != null) {
      return ofSameName;
    }
    if (old.form() instanceof Form.Union || now.form() instanceof Form.Union) {
      return new UnionComparison(this, old, now, flow).findings();
    }
    if (!isNamed(old) && !isNamed(now)) {
      return expanded(old, now, flow);
    }
    Expansion expansion = new Expansion(old, now, flow);
    if (underway.contains(expansion) || expansions.contains(expansion)) {
      return List.of();
    }
    if (underway.size() >= DEEPEST_EXPANSION || ++spent > MOST_EXPANSIONS) {
      return related(old, now, flow, true);
    }
    expansions.add(expansion);
    underway.add(expansion);
    List<Finding> findings = expanded(old, now, flow);
    underway.remove(expansion);
    return findings.size() > MOST_FINDINGS_OF_A_SWAP && isSwap(old, now)
        ? summarised(old, now, findings)
        : findings;
  }

  /** Compares two types that may be {@code undefined} whether or not they say so. */
  List<Finding> compareOptional(Term old, Term now, Flow flow) {
    Term first = terms.withoutUndefined(old);
    Term second = terms.withoutUndefined(now);
    Term undefined = terms.of(Primitive.UNDEFINED);
    boolean hidden =
        !congruence.holds(first, second)
            && system.resolve(first).arms().contains(undefined)
                != system.resolve(second).arms().contains(undefined);
    return hidden
        ? compare(terms.orUndefined(first), terms.orUndefined(second), flow)
        : compare(first, second, flow);
  }

  /** Returns whether nothing differs, but in helper types, which tell of that themselves. */
  boolean equivalent(@Nullable Term old, @Nullable Term now, Flow flow) {
    if (old == null || now == null || congruence.holds(old, now)) {
      return (old == null) == (now == null);
    }
    // What was told before must be found again, or it would pass for no difference.
    Set<Expansion> outer = expansions;
    expansions = new HashSet<>();
    boolean same =
        compare(old, now, Flow.bothWays(flow.anyone())).stream()
            .allMatch(it -> it.rule() == Rule.DEPRECATED || it.rule() == Rule.RESTATED);
    expansions = outer;
    return same;
  }

  /** Looks a global or an import up, unless it leads nowhere. */
  Term linked(Term type) {
    Term current = type;
    for (int hops = 0;
        current.form() instanceof Form.External && hops < DEEPEST_EXPANSION;
        hops++) {
      current = system.step(current);
    }
    return current;
  }

  private static boolean isNamed(Term type) {
    return type.form() instanceof Form.Reference || type.form() instanceof Form.ValueOf;
  }

  private boolean isSwap(Term old, Term now) {
    return old.form() instanceof Form.Reference first
        && now.form() instanceof Form.Reference second
        && !first.definition().name().equals(second.definition().name());
  }

  /** One type in the place of another is one change, however many members differ. */
  private List<Finding> summarised(Term old, Term now, List<Finding> findings) {
    Finding worst = Collections.max(findings, Finding.BY_WEIGHT);
    String root = TypeWording.text(old).replace("`", "");
    String example =
        worst.toChange(root, "").message() + ", and " + (findings.size() - 1) + " more differences";
    String all =
        findings.stream()
                .sorted(Finding.BY_WEIGHT.reversed())
                .limit(MOST_DIFFERENCES_SPELLED_OUT)
                .map(finding -> finding.toChange(root, "").message())
                .collect(Collectors.joining("; "))
            + (findings.size() > MOST_DIFFERENCES_SPELLED_OUT
                ? "; and " + (findings.size() - MOST_DIFFERENCES_SPELLED_OUT) + " more"
                : "");
    String detail =
        TypeWording.fromTo(old, now)
            + " ("
            + Elision.of(example, all).replace("; could not prove this compatible", "")
            + ")";
    if (!Finding.breaks(List.of(worst))) {
      return Finding.of(Rule.MEMBER_RELAXED, "changed " + detail);
    }
    return Finding.of(
        worst.rule().isDoubt() ? Rule.UNPROVEN : Rule.TYPE_CHANGED, detail, worst.audience());
  }

  /** Compares what the two stand for. */
  List<Finding> expanded(Term old, Term now, Flow flow) {
    Term oldStep = stepped(old);
    Term newStep = stepped(now);
    if (oldStep != old || newStep != now) {
      // An alias on one side may lead to the very export that the other names.
      boolean oldWaits = isExport(old) && newStep != now && !isExport(now);
      boolean newWaits = isExport(now) && oldStep != old && !isExport(old);
      return compare(oldWaits ? old : oldStep, newWaits ? now : newStep, flow);
    }
    List<Finding> findings = new ListComparison(this).compare(old, now, flow);
    if (findings == null) {
      findings = new ComputedComparison(this).compare(old, now, flow);
    }
    if (findings == null && hasMembers(old) && hasMembers(now)) {
      findings = objects(old, now, flow);
    }
    return findings != null
        ? findings
        : new WrapperComparison(this, old, now, flow).after(related(old, now, flow, false));
  }

  /** Returns the next form of a type, unless that only loses the names in it or cannot be had. */
  Term stepped(Term type) {
    Term imagined = merging.otherBranches(type);
    if (imagined != null) {
      return imagined;
    }
    Term next = system.step(type);
    boolean keepsItsParts =
        type.form() instanceof Form.Union
            || (type.form() instanceof Form.Intersection
                && next.form() instanceof Form.Intersection);
    boolean endless =
        system.resolve(type).form() instanceof Form.Opaque it
            && it.why() == Obstacle.Kind.TOO_COMPLEX
            && !(type.form() instanceof Form.Reference);
    return keepsItsParts || endless ? type : next;
  }

  private boolean isExport(Term type) {
    return type.form() instanceof Form.Reference it
        && Versions.isOwn(it.definition())
        && helpers.isComparedByItself(it.definition());
  }

  boolean isObjectOrList(Term type) {
    return type.parts().stream()
        .allMatch(it -> hasMembers(it) || system.resolve(it).form() instanceof Form.Sequence);
  }

  boolean hasMembers(Term type) {
    return type.parts().stream()
        .map(system::resolve)
        .flatMap(part -> part.parts().stream())
        .map(Term::form)
        .allMatch(
            it ->
                it instanceof Form.Structure
                    || it instanceof Form.Reference
                    || it instanceof Form.ValueOf);
  }

  private @Nullable List<Finding> objects(Term old, Term now, Flow flow) {
    MemberTable first = system.members(old);
    MemberTable second = system.members(now);
    // Members do not make a nominal class, and nobody writes a Map or an Element by hand.
    boolean whole =
        (first.isNominal()
                || second.isNominal()
                || isPlatform(old, first)
                || isPlatform(now, second)
                || (isClassOfDependency(old) && isClassOfDependency(now)))
            && !(old.parts().size() > 1 && now.parts().size() > 1);
    if (!whole) {
      return members.compare(first, second, flow, null);
    }
    List<Finding> related = related(old, now, flow, false);
    // Their methods lead to ever more types, so deeper down only what they hold is compared.
    return related.isEmpty() && underway.size() <= 1
        ? members.compareInterchangeable(first, second, flow)
        : new WrapperComparison(this, old, now, flow).after(related);
  }

  private static boolean isClassOfDependency(Term type) {
    return type.form() instanceof Form.Reference it
        && it.definition().provider() == Definition.Provider.DEPENDENCY
        && it.definition().isClass();
  }

  private static boolean isPlatform(Term type, MemberTable members) {
    return type.form() instanceof Form.Reference it
        && it.definition().provider() == Definition.Provider.LIBRARY
        && members.fields().values().stream().anyMatch(field -> field.kind() == Field.Kind.METHOD);
  }

  /**
   * Judges two types as wholes.
   *
   * @param forWantOfSteps whether their members should have been compared, so that one may be lost
   */
  List<Finding> related(Term old, Term now, Flow flow, boolean forWantOfSteps) {

    if (system.resolve(old).is(Primitive.ANY) && !system.resolve(now).is(Primitive.ANY)) {
      // Code that was handed `any` may have done anything with it.
      return flow.out().exists()
          ? Finding.of(Rule.TYPE_CHANGED, TypeWording.fromTo(old, now), flow.out().or(flow.in()))
          : system.resolve(now).is(Primitive.UNKNOWN)
              ? Finding.of(Rule.RESTATED)
              : TypeWording.narrowed(TypeWording.became(old, now), flow.in());
    }
    if (tooComplex >= MOST_TOO_COMPLEX && (isNamed(old) || isNamed(now))) {
      return TypeWording.unproven(
          old, now, new Obstacle(Obstacle.Kind.TOO_COMPLEX, old), flow.anyone());
    }
    Answer wider = relation.of(old, now);
    if (wider instanceof Answer.Unknown it
        && it.obstacle().kind() == Obstacle.Kind.TOO_COMPLEX
        && ++tooComplex >= MOST_TOO_COMPLEX) {
      spent = MOST_EXPANSIONS;
    }
    Answer narrower =
        system.resolve(now).is(Primitive.ANY) && !system.resolve(old).is(Primitive.ANY)
            ? Answer.of(false, now, old)
            : relation.of(now, old);
    if (wider.isYes() && narrower.isYes()) {
      return forWantOfSteps
          ? TypeWording.unproven(
              old, now, new Obstacle(Obstacle.Kind.TOO_COMPLEX, old), flow.anyone())
          : List.of();
    }
    Audience broken =
        (wider.isNo() ? flow.in() : Audience.NOBODY)
            .or(narrower.isNo() ? flow.out() : Audience.NOBODY);
    Audience doubtful =
        (wider.isYes() ? Audience.NOBODY : flow.in())
            .or(narrower.isYes() ? Audience.NOBODY : flow.out());
    if (doubtful.compareTo(broken) > 0) {
      if (helpers.explain(old, now, flow)) {
        return List.of();
      }
      Answer.Unknown unknown = wider instanceof Answer.Unknown it ? it : (Answer.Unknown) narrower;
      return TypeWording.unproven(old, now, unknown.obstacle(), doubtful);
    }
    if (wider.isYes()) {
      List<Finding> ofCallbacks = signatures.lostContext(old, now, flow);
      return ofCallbacks.isEmpty()
          ? TypeWording.widened(TypeWording.became(old, now), flow.out())
          : ofCallbacks;
    }
    // Consumers who can name an alias of a primitive may write any of its values.
    Audience writers = old.form() instanceof Primitive ? flow.in().or(flow.named()) : flow.in();
    return narrower.isYes()
        ? TypeWording.narrowed(TypeWording.became(old, now), writers)
        : Finding.of(
            Rule.TYPE_CHANGED,
            TypeWording.fromTo(old, now)
                + TypeWording.where(flow.out().exists() ? narrower : wider),
            broken.or(flow.implementers()));
  }
}
