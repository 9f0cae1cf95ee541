/** Writes the import map with which a browser loads a package. */
@NullMarked
package dev.apisnapshot.internal.browser;

import org.jspecify.annotations.NullMarked;
