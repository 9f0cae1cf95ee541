/** Chooses a release among the versions in a build's repositories, and fetches it. */
@NullMarked
package dev.apisnapshot.internal.artifacts;

import org.jspecify.annotations.NullMarked;
