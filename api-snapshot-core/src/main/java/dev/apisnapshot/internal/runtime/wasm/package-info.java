/**
 * Runs WebAssembly for the stand-in of that global. The only package that sees Chicory.
 *
 * <p>A module can register exports by calling JavaScript, so an instance that did nothing would
 * shorten the snapshot. Chicory's classes load only when a package uses WebAssembly.
 */
@NullMarked
package dev.apisnapshot.internal.runtime.wasm;

import org.jspecify.annotations.NullMarked;
