package dev.apisnapshot.internal.check;

import dev.apisnapshot.internal.drift.EntryKey;
import dev.apisnapshot.internal.drift.PackageApi;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.SchemaSurface;
import dev.apisnapshot.result.SnapshotId;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers one version's surfaces for the drift rules, without parsing any. */
final class ApiCollector {
  private final Map<EntryKey, Supplier<Optional<RuntimeSurface>>> runtime = new LinkedHashMap<>();
  private final Map<EntryKey, Supplier<Optional<DeclarationSurface>>> types = new LinkedHashMap<>();
  private final Map<EntryKey, Supplier<Optional<SchemaSurface>>> schemas = new LinkedHashMap<>();

  void add(SnapshotId id, String loader, Supplier<Api> api) {
    EntryKey key = new EntryKey(id.subpath().orElseThrow(), loader);
    switch (id.surface().orElseThrow()) {
      case RUNTIME ->
          runtime.putIfAbsent(
              key, () -> read(api, Api.AtRuntime.class).map(Api.AtRuntime::surface));
      case TYPES ->
          types.putIfAbsent(key, () -> read(api, Api.Declared.class).map(Api.Declared::surface));
      case SCHEMAS ->
          schemas.putIfAbsent(key, () -> read(api, Api.Schemas.class).map(Api.Schemas::surface));
    }
  }

  /** The comparison has reported a file that cannot be read; a rule only needs to know. */
  private static <T extends Api> Optional<T> read(Supplier<Api> api, Class<T> kind) {
    return Faults.attempt(() -> Optional.of(kind.cast(api.get())), fault -> Optional.empty());
  }

  PackageApi with(@Nullable PackageSurface manifest) {
    return new PackageApi(manifest, runtime, types, schemas);
  }
}
