/**
 * The one model of a package's API at one time, from an extraction or from stored snapshots.
 *
 * <p>The option {@code ignore} edits finished surfaces. A hook drops exports while they are bound,
 * but a stored snapshot has no sources to bind again. So {@code Ignoring} makes the same edit to
 * both versions, and making it twice changes nothing.
 */
@NullMarked
package dev.apisnapshot.internal.version;

import org.jspecify.annotations.NullMarked;
