package dev.apisnapshot.internal.entries;

import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.surface.Branch;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the loaders under which all of a package's subpaths are checked. */
final class CheckedLoaders {
  private static final String VERSIONED_TYPES = "types@";
  private static final String FIRST_TO_READ_EXPORTS = "4.7";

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

  /** Returns the further loaders to which package.json may give something else. */
  static Map<Branch, Loader> branchesOf(PackageJson manifest) {
    Set<String> keys = new HashSet<>();
    collectKeys(manifest.exports(), keys);
    Map<Branch, Loader> branches = new LinkedHashMap<>();
    if (keys.contains("browser") && keys.contains("module")) {
      Branch branch = Branch.BROWSER_MODULE;
      branches.put(branch, new Loader(branch.name(), Set.of("browser", "module", "import")));
    }
    if (keys.contains("browser")
        || (manifest.object("browser") != null && addresses(manifest, Loader.BROWSER))) {
      Branch branch = Branch.BROWSER_REQUIRE;
      branches.put(branch, new Loader(branch.name(), Set.of("browser", "require")));
    }
    for (List<String> releases : otherTypeScripts(manifest, keys)) {
      for (Loader standard : List.of(Loader.IMPORT, Loader.REQUIRE)) {
        Branch branch = Branch.ofTypeScript(standard.name(), releases);
        branches.put(branch, new Loader(branch.name(), standard.conditions(), releases.get(0)));
      }
    }
    return branches;
  }

  /** Returns the runs of releases that are in the same ranges, but not in those of ours. */
  private static List<List<String>> otherTypeScripts(PackageJson manifest, Set<String> keys) {
    Json.Fields typesVersions = manifest.object("typesVersions");
    boolean hasExports = manifest.exports() != null;
    List<String> ranges =
        hasExports || typesVersions == null
            ? keys.stream()
                .filter(key -> key.startsWith(VERSIONED_TYPES))
                .map(key -> key.substring(VERSIONED_TYPES.length()))
                .toList()
            : List.copyOf(typesVersions.byName().keySet());
    if (ranges.isEmpty()) {
      return List.of();
    }
    List<String> ours = ranges.stream().filter(Loader.IMPORT::hasTypeScriptIn).toList();
    List<List<String>> runs = new ArrayList<>();
    List<String> previous = ours;
    int first = hasExports ? Branch.RELEASES.indexOf(FIRST_TO_READ_EXPORTS) : 0;
    for (String release : Branch.RELEASES.subList(first, Branch.RELEASES.size())) {
      List<String> matched =
          ranges.stream().filter(new Loader("", Set.of(), release)::hasTypeScriptIn).toList();
      if (!matched.equals(ours)) {
        if (!matched.equals(previous)) {
          runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1).add(release);
      }
      previous = matched;
    }
    return runs;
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
