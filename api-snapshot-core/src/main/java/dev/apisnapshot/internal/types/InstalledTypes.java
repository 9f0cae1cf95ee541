package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.syntax.ModuleName;
import java.util.List;
import java.util.Optional;

/**
 * The declarations of the dependencies that a package has installed. They are read when first asked
 * for.
 */
public interface InstalledTypes {
  /** Nothing is installed. */
  InstalledTypes NONE =
      new InstalledTypes() {
        @Override
        public Optional<Installed> module(ModuleName name) {
          return Optional.empty();
        }

        @Override
        public List<ModuleName> ambient() {
          return List.of();
        }
      };

  /**
   * A dependency's module. The same module must be the same object each time.
   *
   * @param imports what its own imports lead to
   */
  record Installed(DeclarationSurface surface, InstalledTypes imports) {}

  Optional<Installed> module(ModuleName name);

  /** Returns the modules whose globals and {@code declare module} blocks hold without an import. */
  List<ModuleName> ambient();
}
