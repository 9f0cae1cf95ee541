/** Fetches a published package as npm would. No other package reaches the network. */
@NullMarked
package dev.apisnapshot.internal.registry;

import org.jspecify.annotations.NullMarked;
