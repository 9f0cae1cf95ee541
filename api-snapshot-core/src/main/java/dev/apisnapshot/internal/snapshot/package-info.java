/** Prints, reads and stores snapshots. */
@NullMarked
package dev.apisnapshot.internal.snapshot;

import org.jspecify.annotations.NullMarked;
