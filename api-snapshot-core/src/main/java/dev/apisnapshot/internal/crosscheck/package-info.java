/** Holds the surfaces of one version of a package against each other. */
@NullMarked
package dev.apisnapshot.internal.crosscheck;

import org.jspecify.annotations.NullMarked;
