/** Runs WebAssembly for the stand-in of that global. The only package that sees Chicory. */
@NullMarked
package dev.apisnapshot.internal.runtime.wasm;

import org.jspecify.annotations.NullMarked;
