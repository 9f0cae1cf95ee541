package dev.apisnapshot.internal.types;

import org.jspecify.annotations.Nullable;

/**
 * A type predicate.
 *
 * @param parameter the index of what it narrows, or -1 for {@code this}
 */
public record Guard(boolean asserts, int parameter, @Nullable Term type) {}
