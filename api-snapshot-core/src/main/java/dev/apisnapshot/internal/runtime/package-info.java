/** Turns an entry point into its runtime surface, by evaluating it in a sandbox. */
@NullMarked
package dev.apisnapshot.internal.runtime;

import org.jspecify.annotations.NullMarked;
