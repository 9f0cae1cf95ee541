/**
 * Finds the facts that a package's files show without running them.
 *
 * <p>To learn which entries share a value, each evaluation notes which modules hold its classes,
 * objects and symbols. {@code Origins} groups the entries that found one in the same place.
 * Bundling moves those places, so only the groups are stored.
 */
@NullMarked
package dev.apisnapshot.internal.facts;

import org.jspecify.annotations.NullMarked;
