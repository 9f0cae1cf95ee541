/** Compares two versions that the user names. */
@NullMarked
package dev.apisnapshot.internal.commands.diff;

import org.jspecify.annotations.NullMarked;
