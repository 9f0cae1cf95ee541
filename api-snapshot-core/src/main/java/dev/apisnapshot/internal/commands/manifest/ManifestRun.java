package dev.apisnapshot.internal.commands.manifest;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.entries.EntryProblem;
import dev.apisnapshot.internal.files.DocumentFile;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.packages.PackageLocator;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.report.DataFormat;
import dev.apisnapshot.internal.report.ManifestReport;
import dev.apisnapshot.internal.runtime.RuntimeExtractor;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.internal.tasks.Workers;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.ExportManifest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/** Loads each subpath of one package once, for its export manifest. */
public final class ManifestRun {
  private final OpenedPackage opened;

  private ManifestRun(OpenedPackage opened) {
    this.opened = opened;
  }

  /** Returns the manifest, or throws the first fault: a part of it would pass for the whole. */
  public static ExportManifest of(Options given, int threads) {
    Options options =
        given.toBuilder()
            .surfaces(Set.of(Surface.RUNTIME))
            .packages(
                given.packages().stream()
                    .map(path -> given.entries().isEmpty() ? packageAround(path) : path)
                    .toList())
            .build();
    return Workers.call(
        () -> new ManifestRun(PackageLocator.openOnly(options, "manifest")).load(threads));
  }

  /** Writes the manifest in the format that the file's name asks for, and returns it. */
  public static ExportManifest write(Options options, Path file, int threads) {
    DataFormat format = DataFormat.of(file);
    ExportManifest manifest = of(options, threads);
    DocumentFile.write(
        format == DataFormat.JSON ? manifest.json() : manifest.yaml(),
        options.cwd().resolve(file),
        "the manifest",
        "Choose another file.");
    return manifest;
  }

  private static Path packageAround(Path path) {
    if (!Files.exists(path)
        || (Files.isRegularFile(path)
            && SlashPaths.name(path).matches("(?i).*\\.(tgz|tar|gz|jar|zip)"))) {
      return path;
    }
    Path start = Files.isDirectory(path) ? path : SlashPaths.parent(path);
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      InputFiles files = new InputFiles(folder);
      PackageJson manifest = new Manifests(files).at(files.root());
      // A build may leave a package.json that only says its folder's module type.
      if (manifest != null
          && (manifest.type() == null
              || Stream.of("name", "main", "exports")
                  .anyMatch(field -> manifest.field(field) != null))) {
        return folder;
      }
    }
    return start;
  }

  private ExportManifest load(int threads) {
    InputFiles files = opened.files();
    if (!opened.entries().problems().isEmpty()) {
      EntryProblem first = opened.entries().problems().get(0);
      throw new ApiSnapshotException(files.explain(first.diagnostic()).forEntry(first.subpath()));
    }
    // Entry points are sorted by loader, so this takes `import` where there is one.
    Map<String, EntryPoint> bySubpath = new TreeMap<>();
    opened
        .entryPoints(Surface.RUNTIME)
        .forEach(entry -> bySubpath.putIfAbsent(entry.subpath(), entry));
    files.prepare(bySubpath.values().stream().flatMap(entry -> entry.files().stream()).toList());
    Map<String, Map<String, String>> exports = new TreeMap<>();
    try (Workers workers = new Workers(threads);
        RuntimeExtractor extractor =
            new RuntimeExtractor(
                files, opened.manifests(), Settings.forRuntime(opened.options()))) {
      Map<String, Future<Map<String, String>>> tasks = new TreeMap<>();
      bySubpath.forEach(
          (subpath, entry) ->
              tasks.put(subpath, workers.submit(() -> exportsOf(entry, extractor))));
      tasks.forEach((subpath, task) -> exports.put(subpath, Workers.await(task)));
    }
    Optional<String> version =
        Optional.ofNullable(opened.manifests().at(files.root())).map(PackageJson::version);
    return new ManifestReport(
        opened.entries().name(),
        version,
        opened.options().importMode(),
        Collections.unmodifiableMap(exports));
  }

  private Map<String, String> exportsOf(EntryPoint entry, RuntimeExtractor extractor) {
    InputFiles files = opened.files();
    Map<String, String> kinds =
        Faults.attempt(
            () ->
                extractor
                    .kinds(entry)
                    .orElseThrow(
                        () ->
                            new ApiSnapshotException(
                                Diagnostic.in(
                                    files.display(Objects.requireNonNull(entry.script())),
                                    "only `require` leads to this module, and it has a top-level await",
                                    "Export it for `import`, or leave the subpath out with `exclude`.")))
                    .value(),
            fault -> {
              throw new ApiSnapshotException(files.explain(fault).forEntry(entry.subpath()));
            });
    return Collections.unmodifiableMap(
        opened.hooks().edited(entry.subpath(), Surface.RUNTIME, kinds));
  }
}
