/** Finds the facts that a package's files show without running them. */
@NullMarked
package dev.apisnapshot.internal.facts;

import org.jspecify.annotations.NullMarked;
