/** The one model of a package's API at one time, from an extraction or from stored snapshots. */
@NullMarked
package dev.apisnapshot.internal.version;

import org.jspecify.annotations.NullMarked;
