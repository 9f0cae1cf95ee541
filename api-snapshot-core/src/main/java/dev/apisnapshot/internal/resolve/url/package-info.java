/** Parses URLs as browsers do, which {@code java.net.URI} does not. */
@NullMarked
package dev.apisnapshot.internal.resolve.url;

import org.jspecify.annotations.NullMarked;
