package dev.apisnapshot.internal.declarations;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The body of a file, namespace or block: what it keeps to itself, and the symbol that it exports
 * into.
 */
final class Scope {
  final @Nullable Scope outer;
  final Symbol container;
  final Map<String, Symbol> locals = new HashMap<>();

  Scope(@Nullable Scope outer, Symbol container) {
    this.outer = outer;
    this.container = container;
  }

  BoundFile file() {
    return container.file;
  }
}
