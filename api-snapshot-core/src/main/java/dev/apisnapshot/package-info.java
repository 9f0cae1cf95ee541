/**
 * The library's entry point, {@link dev.apisnapshot.ApiSnapshots}.
 *
 * <p>This package is public API. So is each other one that says so. A package with {@code internal}
 * in its name is not, and may change in any release.
 */
@NullMarked
package dev.apisnapshot;

import org.jspecify.annotations.NullMarked;
