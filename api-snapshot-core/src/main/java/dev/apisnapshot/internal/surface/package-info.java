/**
 * The immutable model of a public API, which extraction, snapshots and drift share.
 *
 * <p>A stored snapshot is read by the same binder as a package. If the bytes are not equal, {@code
 * ApiFingerprint} compares the two graphs by colour refinement, which ignores order and internal
 * names, and uses no hash. {@code LabelComparison} then looks for parameters that moved. Their
 * names cannot be part of a colour, because a rename is no drift.
 */
@NullMarked
package dev.apisnapshot.internal.surface;

import org.jspecify.annotations.NullMarked;
