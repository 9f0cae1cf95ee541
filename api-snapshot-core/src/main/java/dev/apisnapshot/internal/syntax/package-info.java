/** The lexer, parser and tree for declaration files and snapshots. */
@NullMarked
package dev.apisnapshot.internal.syntax;

import org.jspecify.annotations.NullMarked;
