package dev.apisnapshot.internal.toolchains;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.RuntimeValue;
import dev.apisnapshot.result.Diagnostic;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What is known of one compiler's scripts. Its class has a resource {@code lens.js} beside it,
 * which tells API from internals in the loaded entry; {@code runtime/inspect/lens.js} has the
 * contract.
 */
public interface Toolchain {
  /**
   * An entry that has loaded a script of this compiler.
   *
   * @param script the text of the entry's own file
   * @param declarations reads the entry's declarations, if it has any
   */
  record LoadedEntry(String script, Supplier<Optional<DeclarationSurface>> declarations) {}

  /** Returns the name that snapshots record. It must never change. */
  String name();

  /** Returns whether the text is, or holds, this compiler's output. */
  boolean wrote(String script);

  /** Returns what the lens needs to know beside the exports: maps, lists and primitives. */
  default Map<String, Object> factsFor(LoadedEntry entry) {
    return Map.of();
  }

  /** Returns why the lens could not tell the API in this file, and what to do. */
  Diagnostic refusal(String file);

  /** Returns whether a name that format 1 recorded may be one that the compiler made up. */
  boolean mayBeInternal(String name);

  /**
   * Returns whether the lens changes the kind, length or base that format 1 recorded of a value.
   */
  default boolean restates(RuntimeValue inFormatOne) {
    return false;
  }
}
