/**
 * Checks packages against their snapshots, and updates those.
 *
 * <p>Deciding and writing are separate. A {@code FolderPlan} says what an update would do, and a
 * {@code Decision} says whether it may. Neither changes a file; {@code SnapshotWriter} then carries
 * the plan out.
 *
 * <p>An update takes no lock, because a killed run would leave it behind and two containers would
 * not share it. Each file is moved into place whole, and a write starts again if another update has
 * removed its temporary file. Only {@code accept}, which adds to a file, takes a lock: one of the
 * operating system, which ends with the process.
 */
@NullMarked
package dev.apisnapshot.internal.commands.check;

import org.jspecify.annotations.NullMarked;
