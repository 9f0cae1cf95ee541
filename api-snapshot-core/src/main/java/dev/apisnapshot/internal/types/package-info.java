/**
 * What a TypeScript type means: its model, its evaluation and assignability. It knows no rule and
 * no wording.
 *
 * <p>{@code TypeSystem} is the way in. To learn whether {@code Partial<Options>} fits {@code
 * Settings}, {@code TypeLowering} first turns each declaration into a {@code Term}. Terms are
 * interned, so equal ones are one object. {@code TermEvaluator} then takes steps until the
 * outermost layer is plain: the alias becomes its mapped type, and that becomes an object. Members
 * are evaluated only on demand.
 *
 * <p>{@code Assignability} answers yes, no with the path to the member, or unknown with the
 * obstacle. While it looks at a recursive pair it assumes that the pair fits, and it drops all that
 * it concluded from this if the pair does not. One {@code Budget} bounds each question, so a type
 * without end is unknown.
 *
 * <p>The answer must never be yes where {@code tsc --strict} says no; check-assignability.mjs asks
 * both about every pair from a list of types. Across versions it is stricter than tsc, for example
 * about the parameters of a package's own methods. {@code Congruence} evaluates nothing, so it can
 * tell that a type is unchanged even if that type is too hard to evaluate.
 *
 * <p>{@code Partial} and {@code HTMLElement} come from TypeScript's own library files, which the
 * build unpacks from its WebJar. A dependency comes from the newer version's node_modules, and is
 * unknown if it is missing or broken. Both are read on demand. A matching check reads neither:
 * generated tables give it the library's names and default type arguments.
 */
@NullMarked
package dev.apisnapshot.internal.types;

import org.jspecify.annotations.NullMarked;
