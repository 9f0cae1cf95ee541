/** Writes reports into files. */
@NullMarked
package dev.apisnapshot.internal.commands.report;

import org.jspecify.annotations.NullMarked;
