package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.drift.ComparedSurfaces;
import dev.apisnapshot.internal.drift.EntryKey;
import dev.apisnapshot.internal.packages.Selection;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.SchemaSurface;
import dev.apisnapshot.result.SnapshotId;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The API of a package at one time, wherever it was read from. */
public final class ApiVersion implements ComparedSurfaces {
  private final @Nullable PackageSurface manifest;
  private final Selection selection;
  private final Map<SnapshotId, VersionEntry> entries = new LinkedHashMap<>();
  private final Map<Surface, Set<EntryKey>> keys = new EnumMap<>(Surface.class);

  /**
   * Creates a version.
   *
   * @param selection the part of the package that was looked at; nothing is known of the rest
   */
  public ApiVersion(
      @Nullable PackageSurface manifest, Selection selection, Collection<VersionEntry> entries) {
    this.manifest = manifest;
    this.selection = selection;
    for (VersionEntry entry : entries) {
      this.entries.put(entry.id(), entry);
      Set<EntryKey> ofSurface =
          keys.computeIfAbsent(entry.surface(), unused -> new LinkedHashSet<>());
      entry.loaders().forEach(loader -> ofSurface.add(new EntryKey(entry.subpath(), loader)));
    }
  }

  @Override
  public @Nullable PackageSurface manifest() {
    return manifest;
  }

  public boolean covers(SnapshotId id) {
    return selection.covers(id);
  }

  public Collection<VersionEntry> entries() {
    return entries.values();
  }

  @Override
  public Set<EntryKey> entries(Surface surface) {
    return keys.getOrDefault(surface, Set.of());
  }

  /** Returns an entry with no loader where this version has none. */
  public VersionEntry entry(SnapshotId id) {
    VersionEntry entry = entries.get(id);
    return entry != null
        ? entry
        : new VersionEntry(
            manifest == null ? "" : manifest.name(),
            id.subpath().orElseThrow(),
            id.surface().orElseThrow());
  }

  @Override
  public Optional<RuntimeSurface> runtime(EntryKey entry) {
    return read(entry, Surface.RUNTIME).map(api -> ((EntryApi.AtRuntime) api).surface());
  }

  @Override
  public Optional<DeclarationSurface> types(EntryKey entry) {
    return read(entry, Surface.TYPES).map(api -> ((EntryApi.Declared) api).surface());
  }

  @Override
  public Optional<SchemaSurface> schemas(EntryKey entry) {
    return read(entry, Surface.SCHEMAS).map(api -> ((EntryApi.Schemas) api).surface());
  }

  private Optional<EntryApi> read(EntryKey key, Surface surface) {
    return Optional.ofNullable(entry(SnapshotId.of(key.subpath(), surface)).seenBy(key.loader()))
        .filter(printed -> printed.damage().isEmpty())
        .map(PrintedApi::api);
  }

  /**
   * Returns this version with what it does not know taken from the other: the facts of a newer
   * format, the subpaths that were not looked at, and the kinds of files that were not found.
   */
  public ApiVersion completedFrom(ApiVersion other) {
    return new ApiVersion(
        manifest == null || other.manifest == null ? manifest : completed(manifest, other.manifest),
        selection,
        entries().stream().map(entry -> entry.inFormatOf(other.entry(entry.id()))).toList());
  }

  private PackageSurface completed(PackageSurface own, PackageSurface other) {
    Map<String, Map<String, Kind>> rows = new HashMap<>();
    other
        .subpaths()
        .forEach(
            (subpath, kinds) -> {
              if (!selection.covers(subpath)) {
                rows.put(subpath, new LinkedHashMap<>(kinds));
              }
            });
    own.subpaths().forEach((subpath, kinds) -> rows.put(subpath, new LinkedHashMap<>(kinds)));
    for (VersionEntry entry : entries()) {
      for (String loader : entry.unresolvedLoaders()) {
        Kind kind = other.subpaths().getOrDefault(entry.subpath(), Map.of()).get(loader);
        if (kind != null) {
          rows.computeIfAbsent(entry.subpath(), unused -> new LinkedHashMap<>()).put(loader, kind);
        }
      }
    }
    return new PackageSurface(own.name(), own.deepImports(), own.bin(), rows);
  }
}
