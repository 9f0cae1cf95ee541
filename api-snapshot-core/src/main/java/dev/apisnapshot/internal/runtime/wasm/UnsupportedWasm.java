package dev.apisnapshot.internal.runtime.wasm;

/** The cause of a failure for a module that needs what the interpreter lacks. */
public final class UnsupportedWasm extends RuntimeException {
  UnsupportedWasm(String reason) {
    super(reason);
  }
}
