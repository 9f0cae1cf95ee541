/** Tells what a check found, as results, text and JSON. It decides nothing and touches no file. */
@NullMarked
package dev.apisnapshot.internal.report;

import org.jspecify.annotations.NullMarked;
