package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.types.Form.Primitive;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Relates two instances of one generic type by their type arguments. */
final class ArgumentRelating {
  /** The two arguments of one type parameter, which differ. */
  private record Pair(Term given, Term wanted, Polarity variance, boolean isAnnotated) {}

  private final TypeRelating types;
  private final Term source;
  private final Term target;
  private final List<Pair> pairs = new ArrayList<>();

  private ArgumentRelating(TypeRelating types, Term source, Term target) {
    this.types = types;
    this.source = source;
    this.target = target;
    Congruence congruence = types.relation.congruence;
    Form.Reference from = (Form.Reference) source.form();
    Form.Reference to = (Form.Reference) target.form();
    int count = Math.max(from.arguments().size(), to.arguments().size());
    List<Term> given = congruence.withDefaults(from, to, count);
    List<Term> wanted = congruence.withDefaults(to, from, count);
    for (int i = 0; i < Math.min(given.size(), wanted.size()); i++) {
      Definition generic = (i < from.arguments().size() ? from : to).definition();
      if (!congruence.holds(given.get(i), wanted.get(i))) {
        Polarity variance = types.relation.variances.of(generic, i);
        pairs.add(new Pair(given.get(i), wanted.get(i), variance, isAnnotated(generic, i)));
      }
    }
  }

  /** Returns null unless both name the same definition. */
  static @Nullable ArgumentRelating of(TypeRelating types, Term source, Term target) {
    return source.form() instanceof Form.Reference from
            && target.form() instanceof Form.Reference to
            && types.relation.congruence.correspond(from.definition(), to.definition())
        ? new ArgumentRelating(types, source, target)
        : null;
  }

  private boolean isAnnotated(Definition generic, int index) {
    List<Binder> binders = types.system.declared(generic).binders();
    return index < binders.size()
        && (binders.get(index).modifiers().contains(Modifier.IN)
            || binders.get(index).modifiers().contains(Modifier.OUT));
  }

  /** Returns whether {@link #byVariance} is the answer, so that no member need be looked at. */
  boolean decide() {
    return pairs.stream().allMatch(pair -> isWildcard(pair) || isPlain(pair));
  }

  private boolean isWildcard(Pair pair) {
    return pair.wanted().is(Primitive.ANY)
        && !types.system.resolve(pair.given()).is(Primitive.NEVER);
  }

  /** {@code void} takes any result, but only where it is one. */
  private static boolean isPlain(Pair pair) {
    Polarity variance = pair.variance();
    return !variance.isComputed()
        && !variance.equals(Polarity.UNUSED)
        && !variance.exposesKeys(true)
        && !variance.exposesKeys(false)
        && !(pair.wanted().is(Primitive.VOID) && !variance.isContravariant());
  }

  Answer byVariance() {
    return Answer.all(pairs, pair -> isWildcard(pair) ? Answer.yes() : byVariance(pair));
  }

  /** Returns what the modifiers {@code in} and {@code out} say, which hold for an alias too. */
  Answer byAnnotations() {
    return Answer.all(pairs, pair -> pair.isAnnotated() ? byVariance(pair) : Answer.yes());
  }

  private Answer byVariance(Pair pair) {
    Polarity variance = pair.variance();
    // The compiler takes `keyof T` as contravariant in all of T.
    boolean backwards = variance.isContravariant() || variance.exposesKeys(true);
    boolean forwards =
        variance.isCovariant() || (variance.exposesKeys(false) && !variance.isContravariant());
    return (forwards ? forth(pair) : Answer.yes()).and(() -> backwards ? back(pair) : Answer.yes());
  }

  /**
   * Returns yes unless the compiler may refuse the arguments although all members fit. Whether it
   * does depends on how it has measured the variance, which is not copied here.
   */
  Answer allowMembersToDecide() {
    return Answer.all(pairs, this::allowsMembers).isYes()
        ? Answer.yes()
        : types.unknown(source, target);
  }

  private Answer allowsMembers(Pair pair) {
    Polarity variance = pair.variance();
    if (isWildcard(pair) || pair.wanted().is(Primitive.VOID)) {
      return Answer.yes();
    }
    return variance.isComputed() && !variance.isPattern()
        ? forth(pair).or(() -> back(pair))
        : byVariance(pair);
  }

  private Answer forth(Pair pair) {
    return types.relate(pair.given(), pair.wanted());
  }

  private Answer back(Pair pair) {
    return types.relate(pair.wanted(), pair.given());
  }
}
