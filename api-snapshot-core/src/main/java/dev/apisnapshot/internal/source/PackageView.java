package dev.apisnapshot.internal.source;

import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.entries.EntryFinder;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.entries.EntrySettings;
import dev.apisnapshot.internal.entries.PackageEntries;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A package's files and entry points under the option {@code importMode}. Pass any problem with
 * these files through {@link InputFiles#explain}, which names the source and its line.
 */
public record PackageView(InputFiles files, Manifests manifests, PackageEntries entries) {
  /** Finds the entry points, and runs neither the package nor a compiler. */
  public static PackageView open(InputFiles disk, EntrySettings given, SourceSettings settings) {
    return open(disk, given, settings, /* forFormatOne= */ false);
  }

  /** Like the other, but for snapshots of format 1 a file is published where there is any doubt. */
  public static PackageView open(
      InputFiles disk, EntrySettings given, SourceSettings settings, boolean forFormatOne) {
    PackageJson manifest = new Manifests(disk).at(disk.root());
    EntrySettings wanted = given;
    InputFiles files = disk;
    // An archive is a build, and may be the baseline for sources.
    if (settings.importMode() == ImportMode.SRC && !disk.isFromArchive()) {
      wanted = manifest == null ? withIndexAsEntry(disk, given) : given;
      files = disk.under(new SourceView(disk, wanted, settings));
    } else if (settings.importMode() == ImportMode.PACKAGE && manifest != null) {
      files =
          forFormatOne
              ? PublishedView.inDoubtPublished(disk, manifest)
              : PublishedView.of(disk, manifest);
    }
    Manifests manifests = new Manifests(files);
    PackageEntries entries = entriesOf(files, manifests, wanted);
    return new PackageView(files, manifests, entries);
  }

  /**
   * Opens one source file as the entry "." of the package around it, or else of its folder, and
   * compiles it.
   *
   * @param wanted of which the surfaces say whether a script, declarations or both are wanted
   */
  public static PackageView ofSourceFile(
      Path source, PackageRoots roots, EntrySettings wanted, SourceSettings settings) {
    InputFiles folder = new InputFiles(SlashPaths.parent(source.toAbsolutePath().normalize()));
    Path file = folder.root().resolve(source.getFileName());
    PackageJson scope = new Manifests(folder).scopeOf(file);
    InputFiles disk = roots.open(scope == null ? folder.root() : scope.directory());
    SourceView sources = new SourceView(disk, wanted, settings);
    if (!disk.isFile(file)) {
      throw new ApiSnapshotException(
          Diagnostic.in(source.toString(), "there is no such file", "Correct the path."));
    }
    Path script = sources.realPath(new Output(file, false, true).path());
    Path declarations = sources.realPath(new Output(file, true, true).path());
    EntryPoint entry =
        new EntryPoint(
            ".",
            Loader.IMPORT,
            wanted.surfaces().equals(Set.of(Surface.TYPES)) ? null : script,
            wanted.surfaces().contains(Surface.TYPES) ? declarations : null,
            false);
    sources.prepare(entry.files());
    String name =
        Objects.requireNonNullElse(
            scope == null ? null : scope.name(), SlashPaths.name(disk.root()));
    InputFiles files = disk.under(sources);
    PackageSurface surface = new PackageSurface(name, false, List.of(), Map.of());
    return new PackageView(
        files, new Manifests(files), new PackageEntries(name, List.of(entry), List.of(), surface));
  }

  /** A generator writes no package.json unless it is given a name for the package. */
  private static EntrySettings withIndexAsEntry(InputFiles disk, EntrySettings wanted) {
    return Stream.of("index.ts", "src/index.ts")
        .filter(index -> wanted.entries().isEmpty() && disk.isFile(disk.root().resolve(index)))
        .findFirst()
        .map(index -> wanted.withEntries(Map.of(".", index)))
        .orElse(wanted);
  }

  private static PackageEntries entriesOf(
      InputFiles files, Manifests manifests, EntrySettings wanted) {
    try {
      return EntryFinder.find(files, manifests, wanted);
    } catch (ApiSnapshotException e) {
      throw new ApiSnapshotException(files.explain(e.diagnostic()), e);
    }
  }
}
