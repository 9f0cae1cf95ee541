/** Reads JavaScript without running it, to find the names that Node.js detects in CommonJS. */
@NullMarked
package dev.apisnapshot.internal.runtime.scan;

import org.jspecify.annotations.NullMarked;
