/** Versions and ranges of them, as npm understands them. */
@NullMarked
package dev.apisnapshot.internal.semver;

import org.jspecify.annotations.NullMarked;
