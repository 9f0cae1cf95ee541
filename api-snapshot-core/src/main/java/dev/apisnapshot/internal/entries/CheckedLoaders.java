package dev.apisnapshot.internal.entries;

import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.Loader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the loaders under which all of a package's subpaths are checked. */
final class CheckedLoaders {
  private CheckedLoaders() {}

  static List<Loader> of(@Nullable PackageJson manifest, EntrySettings settings) {
    List<Loader> loaders = new ArrayList<>();
    for (Loader loader : Loader.STANDARD) {
      if (!loader.isBundler()
          || settings.conditions().contains(loader.name())
          || (manifest != null && addresses(manifest, loader))) {
        loaders.add(loader);
      }
    }
    settings.conditions().stream().sorted().map(Loader::custom).forEach(loaders::add);
    return loaders.stream().distinct().toList();
  }

  private static boolean addresses(PackageJson manifest, Loader bundler) {
    Set<String> keys = new HashSet<>();
    collectKeys(manifest.exports(), keys);
    collectKeys(manifest.imports(), keys);
    if (keys.contains(bundler.name())) {
      return true;
    }
    Json.Fields fileMap = bundler.equals(Loader.BROWSER) ? manifest.object("browser") : null;
    if (fileMap != null) {
      return !fileMap.byName().isEmpty();
    }
    // Beside "exports" bundlers ignore the field. Deleting it is then no change, unless it is the
    // only sign that they are served something other than what Node.js gets.
    return manifest.text(bundler.name()) != null
        && (manifest.exports() == null || keys.contains("node") || keys.contains("module-sync"));
  }

  private static void collectKeys(@Nullable Json value, Set<String> keys) {
    if (value instanceof Json.Fields fields) {
      keys.addAll(fields.byName().keySet());
      fields.byName().values().forEach(inner -> collectKeys(inner, keys));
    } else if (value instanceof Json.Items items) {
      items.values().forEach(inner -> collectKeys(inner, keys));
    }
  }
}
