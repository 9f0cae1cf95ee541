package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Polarity;

/**
 * How values of a type travel between the package and its consumers, and among whom.
 *
 * @param in who supplies them, as arguments are
 * @param out who is handed them, as results are
 * @param closed who depends on there being no further key or arm
 * @param named who can name this very type, and so implement it
 * @param assigned who assigns its properties, as nobody does those of a mere result
 * @param made whether the package gives a way to make such a value
 * @param loud whether a {@code keyof} here shows further keys
 */
record Flow(
    Audience in,
    Audience out,
    Audience closed,
    Audience named,
    Audience assigned,
    boolean made,
    boolean loud) {
  private static final Audience NOBODY = Audience.NOBODY;
  static final Flow NONE = new Flow(NOBODY, NOBODY, NOBODY, NOBODY, NOBODY, false, true);

  static Flow handedTo(Audience audience) {
    return new Flow(NOBODY, audience, NOBODY, NOBODY, NOBODY, true, true);
  }

  static Flow suppliedBy(Audience audience) {
    return new Flow(audience, NOBODY, NOBODY, NOBODY, NOBODY, false, true);
  }

  static Flow bothWays(Audience audience) {
    return new Flow(audience, audience, NOBODY, NOBODY, NOBODY, false, true);
  }

  static Flow namedBy(Audience audience) {
    return new Flow(NOBODY, NOBODY, NOBODY, audience, NOBODY, false, true);
  }

  Audience anyone() {
    return in.or(out).or(implementers());
  }

  Audience implementers() {
    return named.atMost(Audience.EXTENDERS);
  }

  /** Returns who must have each required member. */
  Audience suppliers() {
    return in.or(implementers());
  }

  Flow plus(Flow other) {
    return new Flow(
        in.or(other.in),
        out.or(other.out),
        closed.or(other.closed),
        named.or(other.named),
        assigned.or(other.assigned),
        made || other.made,
        true);
  }

  Flow atMost(Audience limit) {
    return new Flow(
        in.atMost(limit),
        out.atMost(limit),
        closed.atMost(limit),
        named.atMost(limit),
        assigned.atMost(limit),
        made,
        loud);
  }

  Flow withIn(Audience audience) {
    return new Flow(audience, out, closed, named, assigned, made, loud);
  }

  Flow withOut(Audience audience) {
    return new Flow(in, audience, closed, named, assigned, made, loud);
  }

  Flow making(boolean isMade) {
    return new Flow(in, out, closed, named, assigned, isMade, loud);
  }

  Flow assignedBy(Audience audience) {
    return new Flow(in, out, closed, named, audience, made, loud);
  }

  Flow unnamed() {
    return new Flow(in, out, closed, NOBODY, assigned, made, loud);
  }

  Flow inner() {
    return through(Polarity.COVARIANT);
  }

  Flow flipped() {
    return through(Polarity.CONTRAVARIANT);
  }

  /** Returns the flow at a position inside. */
  Flow through(Polarity polarity) {
    boolean co = polarity.isCovariant();
    boolean contra = polarity.isContravariant();
    Audience keys =
        only(loud && polarity.exposesKeys(true), out.atMost(Audience.EXTENDERS))
            .or(only(loud && polarity.exposesKeys(false), in))
            .or(only(polarity.isDirect(), closed));
    return new Flow(
        only(co, in).or(only(contra, out)),
        only(co, out).or(only(contra, in)),
        keys,
        only(polarity.isDirect() && co, named),
        only(polarity.isDirect() && co, assigned),
        made && co && !contra,
        loud && polarity.isLoud());
  }

  /** Returns the flow of a member's type. Subclasses supply what is abstract. */
  Flow into(Field field) {
    Flow own = inner().making(made && field.kind() == Field.Kind.METHOD);
    return (field.has(Modifier.ABSTRACT)
        ? own.plus(bothWays(anyone().atMost(Audience.EXTENDERS)))
        : own);
  }

  private static Audience only(boolean condition, Audience audience) {
    return condition ? audience : NOBODY;
  }
}
