/** Gives the texts that a check would store. */
@NullMarked
package dev.apisnapshot.internal.commands.generate;

import org.jspecify.annotations.NullMarked;
