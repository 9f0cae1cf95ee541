package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.syntax.ModuleName;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds the files that a declaration file names. */
interface ModuleLocator {
  sealed interface Location {}

  /** A file whose declarations are copied into the surface. */
  record Inside(BoundFile file) implements Location {}

  /** A module that is imported by name. */
  record Foreign(String specifier, @Nullable Path types) implements Location {}

  /**
   * Something that cannot be read.
   *
   * @param harmlessForEffects whether importing it for its effects alone is still fine
   */
  record Unreadable(String cause, String remedy, boolean harmlessForEffects) implements Location {}

  Location locate(ModuleName module, BoundFile importer);

  /** Finds the target of a {@code reference path} directive. */
  Location locatePath(String target, BoundFile importer);

  /** Returns whether the file describes an ES module. */
  boolean isEsm(BoundFile file);

  /** Returns whether the files are snapshots, in which a namespace may stand for a module. */
  default boolean readsSnapshots() {
    return false;
  }
}
