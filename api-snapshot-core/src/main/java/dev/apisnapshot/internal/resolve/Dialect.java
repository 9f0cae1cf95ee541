package dev.apisnapshot.internal.resolve;

/**
 * The points on which readers of {@code exports} disagree.
 *
 * @param starMayBeEmpty whether {@code ./a*} matches {@code ./a}
 * @param nullEndsFallbacks whether a {@code null} in an array hides the items after it
 * @param emptyArrayExcludes whether {@code []} acts as {@code null}
 */
record Dialect(boolean starMayBeEmpty, boolean nullEndsFallbacks, boolean emptyArrayExcludes) {
  static final Dialect NODE =
      new Dialect(
          /* starMayBeEmpty= */ false,
          /* nullEndsFallbacks= */ false,
          /* emptyArrayExcludes= */ true);
  static final Dialect TYPESCRIPT =
      new Dialect(
          /* starMayBeEmpty= */ true,
          /* nullEndsFallbacks= */ true,
          /* emptyArrayExcludes= */ false);
}
