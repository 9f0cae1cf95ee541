package dev.apisnapshot.internal.resolve;

import java.nio.file.Path;

/** What a specifier leads to at run time. */
public sealed interface Resolution {
  /** A file that exists. */
  record File(Path realPath) implements Resolution {}

  /** One of Node's own modules, named without {@code node:}. */
  record Builtin(String name) implements Resolution {}

  /** A module that a {@code browser} field replaces with an empty object. */
  record Empty() implements Resolution {}

  /** Nothing, with the {@code code} of the error that Node.js throws. */
  record Failure(String nodeErrorCode, String message) implements Resolution {
    /** Returns whether a file or package is missing, as opposed to closed or wrongly named. */
    public boolean isNotFound() {
      return nodeErrorCode.endsWith("MODULE_NOT_FOUND");
    }
  }
}
