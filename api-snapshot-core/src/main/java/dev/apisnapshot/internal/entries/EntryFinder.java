package dev.apisnapshot.internal.entries;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.DeclarationNames;
import dev.apisnapshot.internal.resolve.ExportsMatcher;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.resolve.SubpathMapping;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a package's entry points, running none of its code. */
public final class EntryFinder {
  private final InputFiles files;
  private final EntrySettings settings;
  private final @Nullable PackageJson manifest;
  private final List<Loader> loaders;
  private final ScriptFinder scripts;
  private final DeclarationsFinder declarations;

  private final List<EntryPoint> entryPoints = new ArrayList<>();
  private final List<EntryProblem> problems = new ArrayList<>();
  private final Map<String, Map<String, Kind>> kinds = new HashMap<>();

  private EntryFinder(InputFiles files, Manifests manifests, EntrySettings settings) {
    this.files = files;
    this.settings = settings;
    this.manifest = manifests.at(files.root());
    this.loaders = CheckedLoaders.of(manifest, settings);
    this.scripts = new ScriptFinder(files, manifests);
    this.declarations = new DeclarationsFinder(files, manifests);
  }

  /**
   * Returns at least one entry point, and the problems of the others.
   *
   * @throws ApiSnapshotException if package.json is missing or invalid, or nothing can be checked
   */
  public static PackageEntries find(InputFiles files, Manifests manifests, EntrySettings settings) {
    return new EntryFinder(files, manifests, settings).find();
  }

  private PackageEntries find() {
    if (manifest != null) {
      addFromManifest(manifest);
    } else if (settings.entries().isEmpty()) {
      throw new ApiSnapshotException(EntryErrors.noManifest(files));
    }
    settings.entries().forEach(this::addNamedFile);
    entryPoints.sort(Comparator.comparing(EntryPoint::subpath));
    problems.sort(Comparator.comparing(EntryProblem::subpath));

    String declared = manifest == null ? null : manifest.name();
    String name = declared == null ? SlashPaths.name(files.root()) : declared;
    if (entryPoints.isEmpty()) {
      throw new ApiSnapshotException(
          problems.isEmpty() ? EntryErrors.noEntry(name, settings) : EntryErrors.unbuilt(problems));
    }
    boolean deepImports = manifest == null || manifest.exports() == null;
    List<String> bin =
        manifest == null ? List.of() : List.copyOf(Commands.byName(manifest, name, files).keySet());
    return new PackageEntries(
        name, entryPoints, problems, new PackageSurface(name, deepImports, bin, kinds));
  }

  private void addFromManifest(PackageJson manifest) {
    Json exports = manifest.exports();
    SubpathMapping.Invalid mixed = exports == null ? null : ExportsMatcher.mixedKeys(exports);
    if (mixed != null) {
      throw new ApiSnapshotException(EntryErrors.invalidExports(mixed));
    }
    for (Subpath subpath : Subpaths.of(manifest, files, settings)) {
      if (!settings.entries().containsKey(subpath.text())) {
        for (Loader loader : loaders) {
          add(
              subpath.text(),
              loader,
              scripts.find(manifest, subpath, loader),
              declarations.find(manifest, subpath, loader));
        }
      }
    }
  }

  private void addNamedFile(String subpath, String fileName) {
    if (new SubpathFilter(settings).excludes(subpath)) {
      return;
    }
    Subpath named = new Subpath(subpath, Subpath.Origin.NAMED);
    Path path = SlashPaths.resolve(files.root(), fileName);
    EntryTarget missing = EntryTarget.failed(null, EntryErrors.missingNamedFile(fileName));
    for (Loader loader : loaders) {
      if (path != null && files.isFile(path)) {
        EntryTarget script = scripts.classify(files.realPath(path), named, loader);
        if (script.equals(EntryTarget.ASSET) && !fileName.endsWith(".json")) {
          script = EntryTarget.failed(null, EntryErrors.assetNamed(fileName));
        }
        add(subpath, loader, script, declarations.beside(path, named));
      } else if (DeclarationNames.isDeclaration(fileName)) {
        add(subpath, loader, EntryTarget.NOTHING, missing);
      } else {
        add(subpath, loader, missing, EntryTarget.NOTHING);
      }
    }
  }

  private void add(String subpath, Loader loader, EntryTarget runtime, EntryTarget types) {
    Kind kind = runtime.kind() != null ? runtime.kind() : types.kind();
    // Left out, it would look like a package that says nothing to this bundler.
    if (kind == null
        && loader.isBundler()
        && runtime.problem() == null
        && kinds.getOrDefault(subpath, Map.of()).containsKey(Loader.IMPORT.name())) {
      kind = Kind.BLOCKED;
    }
    if (kind != null) {
      kinds.computeIfAbsent(subpath, key -> new LinkedHashMap<>()).put(loader.name(), kind);
    }
    Path script = take(runtime, Surface.RUNTIME, subpath, loader);
    Path withSchemas = take(runtime, Surface.SCHEMAS, subpath, loader);
    script = script != null ? script : withSchemas;
    Path declared = take(types, Surface.TYPES, subpath, loader);
    if (script != null || declared != null) {
      boolean namedDirectly = settings.entries().containsKey(subpath);
      entryPoints.add(
          new EntryPoint(subpath, loader, script, declared, namedDirectly, types.file()));
    }
  }

  /** Notes the finding's problem and returns its file, if the surface is checked at all. */
  private @Nullable Path take(EntryTarget finding, Surface surface, String subpath, Loader loader) {
    if (!settings.surfaces().contains(surface)) {
      return null;
    }
    Diagnostic problem = finding.problem();
    if (problem != null) {
      problems.add(new EntryProblem(subpath, loader, surface, problem.forEntry(subpath)));
    }
    return finding.file();
  }
}
