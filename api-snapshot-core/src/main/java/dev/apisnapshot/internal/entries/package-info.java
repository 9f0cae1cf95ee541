/** Finds what can be imported from a package: its subpaths under each loader. */
@NullMarked
package dev.apisnapshot.internal.entries;

import org.jspecify.annotations.NullMarked;
