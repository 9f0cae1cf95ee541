package dev.apisnapshot.internal.drift;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.SchemaSurface;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All surfaces of one version of a package, so that a rule can follow an import to another entry. A
 * stored surface is parsed when it is first asked for, and is empty if it cannot be read. One that
 * failed to load is absent.
 *
 * @param manifest null if the package snapshot is missing or cannot be read
 */
public record PackageApi(
    @Nullable PackageSurface manifest,
    Map<EntryKey, Supplier<Optional<RuntimeSurface>>> runtime,
    Map<EntryKey, Supplier<Optional<DeclarationSurface>>> types,
    Map<EntryKey, Supplier<Optional<SchemaSurface>>> schemas) {
  Set<EntryKey> entries(Surface surface) {
    return switch (surface) {
      case RUNTIME -> runtime.keySet();
      case TYPES -> types.keySet();
      case SCHEMAS -> schemas.keySet();
    };
  }
}
