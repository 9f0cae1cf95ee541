package dev.apisnapshot.internal.commands.openpkg;

import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.config.OpenPkgOptions;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageArgument;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.declarations.AnnotatedReader;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.entries.EntryProblem;
import dev.apisnapshot.internal.entries.PackageEntries;
import dev.apisnapshot.internal.files.DocumentFile;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.openpkg.OpenPkgDocument;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.runtime.RuntimeExtractor;
import dev.apisnapshot.internal.source.PackageView;
import dev.apisnapshot.internal.surface.AnnotatedSurface;
import dev.apisnapshot.internal.surface.SchemaSurface;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.internal.tasks.Workers;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.OpenPkgResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the one entry that an OpenPkg document is about, reads it and, if asked, evaluates it. */
public final class OpenPkgRun {
  private static final Pattern CODE_FILE = Pattern.compile("(?s)(.*?)(\\.d)?\\.[cm]?([jt])sx?");

  private final OpenPkgOptions settings;
  private final Options options;
  private final PackageView view;
  private final String subpath;
  private final String name;
  private final boolean fromSource;

  private record Result(String json, List<Diagnostic> warnings) implements OpenPkgResult {
    @Override
    public void writeTo(Path file) {
      DocumentFile.write(
          json, file, "the document", "Name a file in a folder that you may write to.");
    }
  }

  private OpenPkgRun(Options given, OpenPkgOptions settings) {
    this.settings = settings;
    Path input = given.packages().get(0);
    given.progress().started(SlashPaths.name(input));
    Matcher fileName = CODE_FILE.matcher(SlashPaths.name(input));
    // A package such as decimal.js has a name like a file's.
    boolean isFile =
        fileName.matches()
            && !Files.isDirectory(input)
            && PackageArgument.classPathLocation(input).isEmpty();
    boolean isSourceFile = isFile && fileName.group(2) == null && fileName.group(3).equals("t");
    if (isFile && !Files.isRegularFile(input)) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              input.toString(),
              "there is no such file",
              "Name a package, a .d.ts file or a .ts file."));
    }
    this.subpath = isFile ? "." : settings.entry();
    this.fromSource = isSourceFile || (!isFile && given.importMode() == ImportMode.SRC);
    // Scripts are looked up where that costs nothing, so that a package without types is found.
    boolean wantsScript = settings.runtime() || !fromSource;
    this.options =
        given.toBuilder()
            .surfaces(wantsScript ? Set.of(Surface.TYPES, Surface.RUNTIME) : Set.of(Surface.TYPES))
            .exclude(List.of())
            // A package without `exports` has a deep entry only where `include` names it.
            .include(subpath.equals(".") ? List.of() : List.of(subpath))
            .build();
    this.view =
        isSourceFile
            ? PackageView.ofSourceFile(
                input,
                new PackageRoots(Settings.forRoots(options)),
                Settings.forEntries(options),
                Settings.forSources(options))
            : isFile
                ? viewOfBuiltFile(input, options)
                : viewOf(new PackageRoots(Settings.forRoots(options)).open(input), options);
    boolean isLoose = isFile && view.manifests().at(view.files().root()) == null;
    this.name = isLoose ? fileName.group(1) : view.entries().name();
  }

  public static OpenPkgResult write(Options options, OpenPkgOptions settings) {
    if (options.packages().size() > 1) {
      throw new ApiSnapshotException(
          Diagnostic.of("openpkg takes one package or file.", "Call it once for each."));
    }
    return Workers.call(
        () ->
            Faults.attempt(
                () -> new OpenPkgRun(options, settings).write(),
                fault -> {
                  throw new ApiSnapshotException(fault);
                }));
  }

  /** Opens a file as the entry "." of the package around it, or else of its folder. */
  private static PackageView viewOfBuiltFile(Path file, Options options) {
    InputFiles folder = new InputFiles(SlashPaths.parent(file.toAbsolutePath().normalize()));
    Path real = folder.root().resolve(file.getFileName());
    PackageJson manifest = new Manifests(folder).namedScopeOf(real);
    InputFiles files = manifest == null ? folder : new InputFiles(manifest.directory());
    return viewOf(
        files,
        options.toBuilder()
            .importMode(ImportMode.DIST)
            .entries(Map.of(".", files.display(real)))
            .build());
  }

  private static PackageView viewOf(InputFiles files, Options options) {
    return PackageView.open(files, Settings.forEntries(options), Settings.forSources(options));
  }

  private OpenPkgResult write() {
    InputFiles files = view.files();
    try {
      EntryPoint entry = entryWith(Surface.TYPES, view.entries());
      Path declarations = Objects.requireNonNull(entry.declarations());
      files.prepare(entry.files());
      AnnotatedSurface source =
          new AnnotatedReader(files, view.manifests(), name, entry, declarations)
              .read(settings.resolveExternalTypes());
      OpenPkgDocument.Written written =
          OpenPkgDocument.write(
              new OpenPkgDocument.Subject(
                  name,
                  view.manifests().at(files.root()),
                  files.display(declarations),
                  fromSource,
                  files::explain),
              source,
              settings.runtime() ? schemasOf(entryWith(Surface.RUNTIME, view.entries())) : null,
              settings);
      return new Result(written.json(), written.diagnostics());
    } catch (ApiSnapshotException e) {
      throw new ApiSnapshotException(files.explain(e.diagnostic()), e);
    }
  }

  /** Returns the entry under the first loader that has the surface; {@code import} comes first. */
  private EntryPoint entryWith(Surface surface, PackageEntries entries) {
    Optional<EntryPoint> found =
        entries.entryPoints().stream()
            .filter(it -> it.subpath().equals(subpath))
            .filter(it -> (surface == Surface.TYPES ? it.declarations() : it.script()) != null)
            .findFirst();
    for (EntryProblem problem : entries.problems()) {
      if (problem.subpath().equals(subpath)
          && problem.surface() == surface
          && (found.isEmpty() || problem.loader().equals(Loader.IMPORT))) {
        throw new ApiSnapshotException(problem.diagnostic());
      }
    }
    return found.orElseThrow(() -> surface == Surface.TYPES ? noDeclarations(entries) : noScript());
  }

  private ApiSnapshotException noDeclarations(PackageEntries entries) {
    List<String> others =
        entries.entryPoints().stream()
            .filter(it -> it.declarations() != null)
            .map(EntryPoint::subpath)
            .distinct()
            .toList();
    return new ApiSnapshotException(
        Diagnostic.of(
            entries.name() + " has no declarations for the entry `" + subpath + "`.",
            others.isEmpty()
                ? "Build them, or name its @types package or a .d.ts file."
                : "Choose another with the option entry: "
                    + String.join(", ", others.subList(0, Math.min(5, others.size())))
                    + (others.size() > 5 ? " and more." : ".")));
  }

  private ApiSnapshotException noScript() {
    return new ApiSnapshotException(
        Diagnostic.of(
            "The entry `" + subpath + "` has no script that can be evaluated.",
            "Build it, or turn the option runtime off."));
  }

  private SchemaSurface schemasOf(EntryPoint entry) {
    try (RuntimeExtractor extractor =
        new RuntimeExtractor(view.files(), view.manifests(), Settings.forRuntime(options))) {
      return extractor
          .schemas(entry, settings.schemaTarget().label())
          .orElseThrow(this::noScript)
          .value();
    }
  }
}
