/** Prints a declaration surface as valid TypeScript that is easy to diff. */
@NullMarked
package dev.apisnapshot.internal.snapshot.declarations;

import org.jspecify.annotations.NullMarked;
