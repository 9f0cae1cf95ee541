/** Turns an entry point into its declaration surface, by binding the parsed files. */
@NullMarked
package dev.apisnapshot.internal.declarations;

import org.jspecify.annotations.NullMarked;
