/** Lists what can be imported from a package, running none of its code. */
@NullMarked
package dev.apisnapshot.internal.listing;

import org.jspecify.annotations.NullMarked;
