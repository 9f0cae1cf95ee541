/**
 * Runs WebAssembly for the stand-in of that global. The only package that sees Chicory.
 *
 * <p>A module can register exports by calling JavaScript, so an instance that did nothing would
 * shorten the snapshot. Chicory's classes load only when a package uses WebAssembly.
 *
 * <p>Exceptions do not cross the boundary: a module can neither catch one of JavaScript nor throw
 * its own to it, and {@code WebAssembly.Exception} cannot be constructed.
 */
@NullMarked
package dev.apisnapshot.internal.runtime.wasm;

import org.jspecify.annotations.NullMarked;
