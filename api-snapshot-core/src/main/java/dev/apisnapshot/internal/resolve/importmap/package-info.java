/** Reads import maps, and follows them to local files. */
@NullMarked
package dev.apisnapshot.internal.resolve.importmap;

import org.jspecify.annotations.NullMarked;
