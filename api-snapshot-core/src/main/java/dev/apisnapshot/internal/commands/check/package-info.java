/** Checks packages against their snapshots, and updates those. */
@NullMarked
package dev.apisnapshot.internal.commands.check;

import org.jspecify.annotations.NullMarked;
