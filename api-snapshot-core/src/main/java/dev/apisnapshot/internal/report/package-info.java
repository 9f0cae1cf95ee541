/**
 * Tells what a check found, as results, text, JSON and HTML. It decides nothing and touches no
 * file.
 *
 * <p>{@code ChangeLocator} finds a change's line for the HTML report, the JSON and the annotations.
 * It follows the names of what changed through both versions of a snapshot, and takes a line that
 * only one of them has there. The formats of code hosts all print one list of {@code Remark}s.
 */
@NullMarked
package dev.apisnapshot.internal.report;

import org.jspecify.annotations.NullMarked;
