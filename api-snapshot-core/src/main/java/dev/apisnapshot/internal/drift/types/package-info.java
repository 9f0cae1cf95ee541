/** Finds the changes between two versions of a package's declarations, by variance. */
@NullMarked
package dev.apisnapshot.internal.drift.types;

import org.jspecify.annotations.NullMarked;
