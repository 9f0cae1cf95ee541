/**
 * Finds the packages of a run and their output folders, and opens them without running their code.
 */
@NullMarked
package dev.apisnapshot.internal.packages;

import org.jspecify.annotations.NullMarked;
