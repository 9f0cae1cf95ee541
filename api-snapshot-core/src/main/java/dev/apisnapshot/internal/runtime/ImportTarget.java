package dev.apisnapshot.internal.runtime;

import java.nio.file.Path;

/** What an import or a require leads to, once the options and the sandbox have had their say. */
sealed interface ImportTarget {
  record File(Path path) implements ImportTarget {}

  /** A {@code data:} URL that an import map leads to. */
  record Inline(String url) implements ImportTarget {}

  record Builtin(String name) implements ImportTarget {}

  /** A dependency that the {@code external} option names. */
  record External(String specifier) implements ImportTarget {}

  /** An optional peer that is not installed, and gets one of the {@link StandIns}. */
  record Peer(String specifier) implements ImportTarget {}

  /** A native addon that gets one of the {@link StandIns}. Its file need not exist. */
  record Addon(Path path) implements ImportTarget {}

  /** A module that a {@code browser} field turns off. */
  record Empty() implements ImportTarget {}

  record Refused(String code, String message, String remedy) implements ImportTarget {}
}
