/** The library's entry point, {@link dev.apisnapshot.ApiSnapshots}. */
@NullMarked
package dev.apisnapshot;

import org.jspecify.annotations.NullMarked;
