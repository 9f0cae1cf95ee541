package dev.apisnapshot.internal.runtime;

import java.nio.file.Path;

/** What an import or a require leads to, once the options and the sandbox have had their say. */
sealed interface Target {
  record File(Path path) implements Target {}

  /** A {@code data:} URL that an import map leads to. */
  record Inline(String url) implements Target {}

  record Builtin(String name) implements Target {}

  /** A dependency that the {@code external} option names. */
  record External(String specifier) implements Target {}

  /** A module that a {@code browser} field turns off. */
  record Empty() implements Target {}

  record Refused(String code, String message, String remedy) implements Target {}
}
