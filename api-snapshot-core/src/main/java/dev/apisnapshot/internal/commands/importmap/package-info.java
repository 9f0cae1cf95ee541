/** Gives the import map for a package. */
@NullMarked
package dev.apisnapshot.internal.commands.importmap;

import org.jspecify.annotations.NullMarked;
