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
record EntryTarget(@Nullable Kind kind, @Nullable Path file, @Nullable Diagnostic problem) {
  static final EntryTarget NOTHING = new EntryTarget(null, null, null);
  static final EntryTarget ASSET = new EntryTarget(Kind.ASSET, null, null);

  static EntryTarget of(Kind kind, Path file) {
    return new EntryTarget(kind, file, null);
  }

  static EntryTarget failed(@Nullable Kind kind, Diagnostic problem) {
    return new EntryTarget(kind, null, problem);
  }
}
