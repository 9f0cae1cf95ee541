/** Describes one entry as an OpenPkg document. */
@NullMarked
package dev.apisnapshot.internal.commands.openpkg;

import org.jspecify.annotations.NullMarked;
