package dev.apisnapshot.internal.packages;

import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.entries.EntryFinder;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.entries.ManifestProblems;
import dev.apisnapshot.internal.entries.PackageEntries;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.resolve.BundledDependencies;
import dev.apisnapshot.internal.resolve.DeclarationNames;
import dev.apisnapshot.internal.resolve.importmap.ImportMapResolver;
import dev.apisnapshot.internal.source.PackageView;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A package whose entry points are known, and none of whose code has run. */
public record OpenedPackage(
    InputFiles files,
    Manifests manifests,
    PackageEntries entries,
    Options options,
    PackageHooks hooks,
    List<Diagnostic> importMapWarnings) {
  public static OpenedPackage open(PackageContext context, PackageRoots roots, Options given) {
    return open(context, roots, given, /* forFormatOne= */ false);
  }

  /** Opens it to be compared with snapshots, which in format 1 may hold unpublished files. */
  public static OpenedPackage open(
      PackageContext context, PackageRoots roots, Options given, boolean forFormatOne) {
    given.progress().started(context.packageName());
    PackageHooks hooks = new PackageHooks(given.hooks(), context);
    Options options = optionsFor(context, roots, given);
    PackageView view =
        PackageView.open(
            roots.open(context.packageRoot()),
            Settings.forEntries(options),
            Settings.forSources(options),
            forFormatOne);
    // Read now, so that a broken map is one error of the package.
    List<Diagnostic> dropped =
        Settings.forImportMap(options)
            .map(map -> ImportMapResolver.of(view.files(), map).warnings())
            .orElse(List.of());
    return new OpenedPackage(
        view.files(),
        view.manifests(),
        hooks.withoutSkipped(view.entries()),
        options,
        hooks,
        dropped);
  }

  /** Opens it where the snapshots' format is not yet known, in either way that gives an entry. */
  public static OpenedPackage openForAnyFormat(
      PackageContext context, PackageRoots roots, Options given) {
    return Faults.attempt(
        () -> open(context, roots, given),
        fault ->
            Faults.attempt(
                () -> open(context, roots, given, /* forFormatOne= */ true),
                again -> {
                  throw new ApiSnapshotException(fault);
                }));
  }

  /** Adds the entry of a classic WebJar. */
  public static Options optionsFor(PackageContext context, PackageRoots roots, Options given) {
    return roots
        .classicScriptOf(context.packageRoot())
        .map(script -> withMainScript(given, script))
        .orElse(given);
  }

  private static Options withMainScript(Options options, String script) {
    Map<String, String> entries = new LinkedHashMap<>(options.entries());
    entries.putIfAbsent(".", script);
    return options.toBuilder().entries(entries).build();
  }

  /**
   * Returns what is amiss in package.json or the import map without being an error of a checked
   * entry.
   */
  public List<Diagnostic> warnings() {
    // A folder that cannot be read must not fail a check that has no other need of it.
    List<Diagnostic> inManifest =
        Faults.attempt(
            () ->
                ManifestProblems.warnings(files, manifests, entries, Settings.forEntries(options)),
            List::of);
    return Stream.concat(
            inManifest.stream().map(it -> files.isPacked() ? files.explain(it) : it),
            Stream.concat(
                importMapWarnings.stream(),
                Faults.attempt(() -> bundled().warnings(), List::of).stream()))
        .toList();
  }

  /** Returns whether sources stand for the built files. An archive is always a build. */
  public boolean readsSources() {
    return options.importMode() == ImportMode.SRC && !files.isFromArchive();
  }

  public BundledDependencies bundled() {
    return new BundledDependencies(files, manifests, options.bundled(), options.external());
  }

  public Selection selection() {
    return new Selection(options, entries.surface(), hooks, this::hasFile);
  }

  /** TypeScript reaches x.d.ts by way of x.js, whether or not that exists. */
  private boolean hasFile(String subpath) {
    return Stream.concat(Stream.of(subpath), DeclarationNames.describing(subpath).stream())
        .filter(name -> name.equals(subpath) || DeclarationNames.described(name).equals(subpath))
        .map(name -> SlashPaths.resolve(files.root(), name))
        .anyMatch(file -> file != null && files.isFile(file));
  }

  /** Returns the declared entry points of subpaths, even if the options leave them out. */
  public List<EntryPoint> declaredAt(Set<String> wanted) {
    if (wanted.isEmpty()) {
      return List.of();
    }
    Options wider = optionsForDeclarationsAt(wanted);
    // What is wrong with an entry that was left out is no fault of this run.
    return Faults.attempt(
        () -> {
          List<EntryPoint> found =
              EntryFinder.find(files, manifests, Settings.forEntries(wider)).entryPoints().stream()
                  .filter(entry -> wanted.contains(entry.subpath()))
                  .toList();
          files.prepare(found.stream().flatMap(entry -> entry.files().stream()).toList());
          return found;
        },
        fault -> List.of());
  }

  /** Returns the options of a run that reads just the declarations of these subpaths. */
  public Options optionsForDeclarationsAt(Set<String> wanted) {
    return options.toBuilder()
        .include(List.copyOf(wanted))
        .exclude(List.of())
        .surfaces(Set.of(Surface.TYPES))
        .build();
  }

  /** Returns this package under another name. */
  public OpenedPackage named(String name) {
    PackageSurface own = entries.surface();
    PackageSurface renamed = new PackageSurface(name, own.deepImports(), own.bin(), own.subpaths());
    return new OpenedPackage(
        files,
        manifests,
        new PackageEntries(name, entries.entryPoints(), entries.problems(), renamed),
        options,
        hooks,
        importMapWarnings);
  }

  /** Compiles, where the import mode asks for it, all that the entry points reach. */
  public void prepare() {
    files.prepare(entries.entryPoints().stream().flatMap(entry -> entry.files().stream()).toList());
  }

  /** Returns the entry points whose given surface exists. */
  public List<EntryPoint> entryPoints(Surface surface) {
    return entries.entryPoints().stream()
        .filter(entry -> (surface == Surface.TYPES ? entry.declarations() : entry.script()) != null)
        .toList();
  }

  /** Returns each subpath and surface that gets a verdict, sorted. */
  public List<SnapshotId> ids() {
    List<SnapshotId> ids = new ArrayList<>();
    for (Surface surface : options.surfaces()) {
      entryPoints(surface).forEach(entry -> ids.add(SnapshotId.of(entry.subpath(), surface)));
      entries.problems().stream()
          .filter(problem -> problem.surface() == surface)
          .forEach(problem -> ids.add(SnapshotId.of(problem.subpath(), surface)));
    }
    // The sort is stable, so runtime stays before types.
    return ids.stream()
        .distinct()
        .sorted(Comparator.comparing(id -> id.subpath().orElseThrow()))
        .toList();
  }
}
