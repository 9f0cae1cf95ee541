package dev.apisnapshot.internal.commands.importmap;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.browser.ImportMapGenerator;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.GeneratedImportMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Opens the one package of the options as a browser would import it. */
public final class ImportMapRun {
  private ImportMapRun() {}

  /** Returns the map for the package, whose folder is served at the base URL. */
  public static GeneratedImportMap of(Options options, String base) {
    if (options.packages().size() > 1) {
      throw new ApiSnapshotException(
          Diagnostic.of("An import map is made for one package.", "Name only one."));
    }
    Path folder = options.packages().get(0);
    Options forBrowsers =
        options.toBuilder()
            .conditions(List.of(Loader.BROWSER.name()))
            .surfaces(Set.of(Surface.RUNTIME))
            .build();
    return ImportMapGenerator.generate(
        new PackageRoots(Settings.forRoots(options)).open(folder),
        folder,
        base,
        Settings.forEntries(forBrowsers),
        options.external());
  }
}
