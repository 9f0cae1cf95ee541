/** The command line: it translates arguments into options, and results into output and a status. */
@NullMarked
package dev.apisnapshot.cli;

import org.jspecify.annotations.NullMarked;
