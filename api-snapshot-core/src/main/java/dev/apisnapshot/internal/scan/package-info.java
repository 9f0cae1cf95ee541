/**
 * Reads JavaScript without running it, as far as tokens tell: its imports, exports and free names.
 */
@NullMarked
package dev.apisnapshot.internal.scan;

import org.jspecify.annotations.NullMarked;
