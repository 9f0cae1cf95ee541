/** Finds where two versions differ, for a check and a diff alike. */
@NullMarked
package dev.apisnapshot.internal.compare;

import org.jspecify.annotations.NullMarked;
