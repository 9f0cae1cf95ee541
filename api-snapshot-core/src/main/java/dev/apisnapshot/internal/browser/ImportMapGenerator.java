package dev.apisnapshot.internal.browser;

import dev.apisnapshot.internal.entries.EntryFinder;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.entries.EntryProblem;
import dev.apisnapshot.internal.entries.EntrySettings;
import dev.apisnapshot.internal.entries.PackageEntries;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.GeneratedImportMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Maps a package's browser entries, and all that they import, running none of its code. */
public final class ImportMapGenerator {
  private ImportMapGenerator() {}

  /**
   * Returns the map for the package, whose folder is served at the base URL.
   *
   * @param forBrowsers asks for the scripts under the condition {@code browser}
   */
  public static GeneratedImportMap generate(
      InputFiles files,
      Path folder,
      String base,
      EntrySettings forBrowsers,
      List<String> external) {
    FileAddresses addresses = new FileAddresses(files, folder, BaseUrl.parse(base));
    Manifests manifests = new Manifests(files);
    PackageEntries found = browserEntries(files, manifests, forBrowsers);
    List<Diagnostic> warnings = new ArrayList<>();
    ModuleGraph graph = new ModuleGraph(files, manifests, external, addresses, warnings::add);
    Map<String, String> entries = new LinkedHashMap<>();
    List<Path> scripts = new ArrayList<>();
    for (EntryPoint entry : found.entryPoints()) {
      Path script = entry.script();
      if (script == null || !entry.loader().equals(Loader.BROWSER)) {
        continue;
      }
      if (graph.isCommonJs(script)) {
        warnings.add(
            Diagnostic.in(
                    files.display(script),
                    "this entry is left out: it is CommonJS, which browsers cannot import",
                    "Name an ES module build of it in the `entries` option, or use `exclude`.")
                .forEntry(entry.subpath()));
      } else {
        entries.put(found.name() + entry.subpath().substring(1), addresses.of(script));
        scripts.add(script);
      }
    }
    if (entries.isEmpty()) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "`" + found.name() + "` has no entry that is an ES module for browsers.",
              "Build one, or name one in the `entries` option."));
    }
    MapLayout layout = MapLayout.of(entries, graph.trace(scripts));
    return new MapText(layout, warnings.stream().distinct().toList());
  }

  private static PackageEntries browserEntries(
      InputFiles files, Manifests manifests, EntrySettings forBrowsers) {
    PackageEntries found = EntryFinder.find(files, manifests, forBrowsers);
    for (EntryProblem problem : found.problems()) {
      if (problem.loader().equals(Loader.BROWSER)) {
        throw new ApiSnapshotException(problem.diagnostic());
      }
    }
    return found;
  }
}
