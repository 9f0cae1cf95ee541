/** Keeps what earlier runs extracted, under a key that covers all that it depends on. */
@NullMarked
package dev.apisnapshot.internal.cache;

import org.jspecify.annotations.NullMarked;
