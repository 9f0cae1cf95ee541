/** Says what changed between two versions of a package's API, and which version bump that needs. */
@NullMarked
package dev.apisnapshot.internal.drift;

import org.jspecify.annotations.NullMarked;
