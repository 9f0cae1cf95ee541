/**
 * The command line: it translates arguments into options, and results into output and a status. Its
 * flags, exit statuses and JSON are the API; these classes are not.
 */
@NullMarked
package dev.apisnapshot.cli;

import org.jspecify.annotations.NullMarked;
