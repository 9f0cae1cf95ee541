/** What a run is asked to do: its options, and the context of each package. */
@NullMarked
package dev.apisnapshot.config;

import org.jspecify.annotations.NullMarked;
