package dev.apisnapshot.internal.resolve;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What a specifier in a declaration file leads to. Paths are real. */
public sealed interface TypesResolution {
  /** Declarations in the importer's own package. */
  record Own(Path file) implements TypesResolution {}

  /**
   * Another package.
   *
   * @param specifier the bare specifier, after any mapping by {@code imports}
   * @param file null where no types are installed for it
   */
  record Dependency(String specifier, @Nullable Path file) implements TypesResolution {}

  /** A script or asset of the importer's own package that has no declarations. */
  record Untyped(Path file) implements TypesResolution {}

  /** Nothing, though the specifier points into the importer's own package. */
  record Missing(String reason) implements TypesResolution {}
}
