/**
 * Turns an entry point into its declaration surface, by binding the parsed files.
 *
 * <p>{@code FileBinder} makes the symbols of one file, {@code Program} merges them across files,
 * and {@code SurfaceBuilder} follows the exports to all that they reach. The result is a graph in
 * which a name points at an entity, so files, import forms and local names are gone. {@code Homes}
 * needs every entry at once, which is why a package's declarations are one task.
 */
@NullMarked
package dev.apisnapshot.internal.declarations;

import org.jspecify.annotations.NullMarked;
