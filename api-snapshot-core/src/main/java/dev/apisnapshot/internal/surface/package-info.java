/** The immutable model of a public API, which extraction, snapshots and drift share. */
@NullMarked
package dev.apisnapshot.internal.surface;

import org.jspecify.annotations.NullMarked;
