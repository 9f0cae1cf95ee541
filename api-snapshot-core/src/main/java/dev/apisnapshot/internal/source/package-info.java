/** Shows a package as an import mode has it: built from its sources, or as it is published. */
@NullMarked
package dev.apisnapshot.internal.source;

import org.jspecify.annotations.NullMarked;
