package dev.apisnapshot.internal.snapshot.declarations;

import dev.apisnapshot.internal.syntax.ModuleName;
import dev.apisnapshot.internal.syntax.Name;
import org.jspecify.annotations.Nullable;

/** Something that gets a name at the top of a snapshot. */
sealed interface TopName {
  record OfEntity(int index) implements TopName {}

  /**
   * An import.
   *
   * @param export the name imported, or null for the whole module
   */
  record OfImport(ModuleName module, @Nullable String export) implements TopName {}

  /** {@code import a = b.c}, since an export list takes no dotted name. */
  record OfAlias(Name target) implements TopName {}
}
