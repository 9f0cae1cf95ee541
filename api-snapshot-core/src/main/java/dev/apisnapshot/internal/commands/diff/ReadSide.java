package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.packages.PackageHooks;
import dev.apisnapshot.internal.packages.Selection;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.version.ApiVersion;
import dev.apisnapshot.internal.version.Extraction;
import dev.apisnapshot.internal.version.SnapshotFolder;
import dev.apisnapshot.internal.version.StoredSnapshot;
import dev.apisnapshot.internal.version.VersionEntry;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One side of a diff, once it is read.
 *
 * @param errors what could not be loaded or read; changes in those parts are unknown
 * @param number asked only for a version check, as it may run git
 */
record ReadSide(
    String name, ApiVersion api, List<Diagnostic> errors, Supplier<StatedVersion> number) {
  /** Evaluates and reads a package. */
  static ReadSide of(
      OpenedPackage opened,
      int threads,
      Supplier<StatedVersion> number,
      @Nullable ReadSide earlier) {
    ApiVersion api = Extraction.of(opened, threads, earlier == null ? null : earlier.api);
    List<Diagnostic> errors =
        api.entries().stream().flatMap(entry -> entry.errors().stream()).toList();
    return new ReadSide(opened.entries().name(), api, errors, number);
  }

  /** Parses the snapshots that the options select; empty if the folder has no package snapshot. */
  static Optional<ReadSide> of(
      SnapshotStore store, Options options, Supplier<StatedVersion> number) {
    SnapshotFolder folder = new SnapshotFolder(store, store.readAll(), null);
    folder.manifestDamage().ifPresent(ReadSide::fail);
    PackageSurface manifest = folder.manifest();
    if (manifest == null) {
      return Optional.empty();
    }
    Path root = options.packages().get(0);
    PackageContext context =
        PackageContext.of(options.cwd(), root, root, manifest.name(), store.pathOf(""));
    ApiVersion api =
        folder.version(
            new Selection(
                options, manifest, new PackageHooks(options.hooks(), context), subpath -> false));
    List<Diagnostic> errors = new ArrayList<>();
    for (StoredSnapshot stray : folder.strays()) {
      stray.headerDamage().ifPresent(ReadSide::fail);
      errors.add(stray.ofAnotherPackage(manifest.name()));
    }
    for (VersionEntry entry : api.entries()) {
      if (api.covers(entry.id())) {
        errors.addAll(entry.errors());
        entry
            .variants()
            .forEach(
                variant ->
                    variant
                        .printed()
                        .damage()
                        .ifPresent(fault -> errors.add(fault.forEntry(entry.subpath()))));
      }
    }
    return Optional.of(new ReadSide(manifest.name(), api, errors, number));
  }

  private static void fail(Diagnostic fault) {
    throw new ApiSnapshotException(fault);
  }
}
