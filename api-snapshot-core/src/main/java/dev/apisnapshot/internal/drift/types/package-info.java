/**
 * Finds the changes between two versions of a package's declarations, by variance.
 *
 * <p>{@code Usage} works out in which direction the values of each export travel, and among whom.
 * {@code TypeComparison} walks two types down to what differs, and leaves every decision to
 * assignability. It stops at other exports, which report their own changes. An internal type that
 * keeps its name is compared with the arguments of each use, and {@code LocatedFindings} reports it
 * once under that name.
 */
@NullMarked
package dev.apisnapshot.internal.drift.types;

import org.jspecify.annotations.NullMarked;
