package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.result.Diagnostic;

/** What the compiler made of one source. */
public sealed interface CompiledFile {
  /** A script or declarations, with the {@code mappings} of its source map. */
  record Emitted(String text, String mappings) implements CompiledFile {}

  /** Why there is no output. */
  record Refused(Diagnostic problem) implements CompiledFile {}
}
