package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.syntax.Name;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a name leads: to a symbol of the package, or out of it. */
sealed interface Place permits Symbol, Place.Outside {
  /**
   * A dependency, or a global that the package does not declare.
   *
   * @param types the dependency's declaration file, if it is installed
   */
  record Outside(Name.Root root, @Nullable Path types) implements Place {
    /** Returns the specifier of a dependency. */
    String specifier() {
      return ((Name.Imported) root).module().specifier();
    }
  }
}
