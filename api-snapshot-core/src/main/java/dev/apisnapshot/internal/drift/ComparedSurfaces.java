package dev.apisnapshot.internal.drift;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.SchemaSurface;
import dev.apisnapshot.internal.types.InstalledTypes;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the rules may ask of either version, so that one can follow an import to another entry. A
 * surface is empty where the version has none, or its snapshot cannot be read.
 */
public interface ComparedSurfaces {
  /** Returns null if the package snapshot is missing or cannot be read. */
  @Nullable PackageSurface manifest();

  /** Returns the entries that have this surface; one that failed to load is absent. */
  Set<EntryKey> entries(Surface surface);

  Optional<RuntimeSurface> runtime(EntryKey entry);

  Optional<DeclarationSurface> types(EntryKey entry);

  /** Returns whether the release tags of these declarations were taken from the other version. */
  boolean borrowsTags(EntryKey entry);

  Optional<SchemaSurface> schemas(EntryKey entry);

  /** Returns the dependencies that a loader finds, or nothing if this version is only snapshots. */
  Optional<InstalledTypes> installed(String loader);
}
