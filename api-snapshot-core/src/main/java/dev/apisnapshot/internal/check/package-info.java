/** The one workflow: it extracts, compares, knows check from update, and decides what to write. */
@NullMarked
package dev.apisnapshot.internal.check;

import org.jspecify.annotations.NullMarked;
