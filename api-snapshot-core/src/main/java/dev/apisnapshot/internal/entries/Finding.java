package dev.apisnapshot.internal.entries;

import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What one surface of an entry leads to: a file to read, a problem, an asset or nothing.
 *
 * @param kind what the package snapshot says; a missing file keeps the kind that its name promises
 */
record Finding(@Nullable Kind kind, @Nullable Path file, @Nullable Diagnostic problem) {
  static final Finding NOTHING = new Finding(null, null, null);
  static final Finding ASSET = new Finding(Kind.ASSET, null, null);

  static Finding of(Kind kind, Path file) {
    return new Finding(kind, file, null);
  }

  static Finding failed(@Nullable Kind kind, Diagnostic problem) {
    return new Finding(kind, null, problem);
  }
}
