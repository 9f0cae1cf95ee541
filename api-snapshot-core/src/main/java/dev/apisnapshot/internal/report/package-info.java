/**
 * Tells what a check found, as results, text, JSON and HTML. It decides nothing and touches no
 * file.
 */
@NullMarked
package dev.apisnapshot.internal.report;

import org.jspecify.annotations.NullMarked;
