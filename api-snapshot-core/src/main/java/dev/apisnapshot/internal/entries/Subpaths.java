package dev.apisnapshot.internal.entries;

import dev.apisnapshot.internal.entries.Subpath.Origin;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.DeclarationNames;
import dev.apisnapshot.internal.resolve.ExportsMatcher;
import dev.apisnapshot.internal.resolve.SubpathPattern;
import dev.apisnapshot.internal.resolve.TargetPattern;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Lists the subpaths worth trying. It errs towards too many: each is resolved afterwards, which is
 * when conditions, {@code null} and the precedence of patterns have their say.
 */
final class Subpaths {
  private static final int MOST_SUBPATHS = 100_000;

  private final PackageFiles packageFiles;
  private final SubpathFilter filter;
  private final Map<String, Subpath> found = new TreeMap<>();

  private Subpaths(InputFiles files, PackageJson manifest, EntrySettings settings) {
    this.packageFiles = new PackageFiles(files, manifest, settings);
    this.filter = new SubpathFilter(settings);
  }

  static Collection<Subpath> of(PackageJson manifest, InputFiles files, EntrySettings settings) {
    Subpaths subpaths = new Subpaths(files, manifest, settings);
    Json exports = manifest.exports();
    if (exports == null) {
      subpaths.addRootAndDeepFiles(settings.include());
    } else {
      ExportsMatcher.bySubpath(exports).forEach(subpaths::addKey);
    }
    if (subpaths.found.size() > MOST_SUBPATHS) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              PackageJson.FILE_NAME,
              "the package has " + subpaths.found.size() + " subpaths, and the limit is 100,000",
              "Choose those to check with `include` or `exclude`."));
    }
    return subpaths.found.values();
  }

  /** Here {@code include} adds to the root, so that asking for more never checks less. */
  private void addRootAndDeepFiles(List<String> include) {
    if (!filter.excludes(".")) {
      found.put(".", new Subpath(".", Origin.NAMED));
    }
    for (String glob : include.stream().map(SubpathFilter::normalize).toList()) {
      for (String file : packageFiles.candidatesFor(glob + "*")) {
        add(DeclarationNames.described(file), Origin.ANY_FILE);
      }
      boolean namesFolder = !glob.contains("*") && !found.containsKey(glob + ".js");
      if (namesFolder && !glob.contains("/..")) {
        add(glob, Origin.PATTERN);
      }
    }
  }

  private void addKey(String key, Json value) {
    // Node.js 24 no longer reads the folder mappings that end in a slash.
    if (!(key.equals(".") || key.startsWith("./")) || key.endsWith("/")) {
      return;
    }
    SubpathPattern pattern = SubpathPattern.parse(key);
    if (pattern != null) {
      addMatches(pattern, value);
    } else if (!key.contains("*")) {
      add(key, Origin.NAMED);
    }
  }

  private void addMatches(SubpathPattern key, Json value) {
    if (value instanceof Json.Fields conditions) {
      conditions.byName().values().forEach(branch -> addMatches(key, branch));
    } else if (value instanceof Json.Items fallbacks) {
      fallbacks.values().forEach(fallback -> addMatches(key, fallback));
    } else if (value instanceof Json.Text target && target.value().startsWith("./")) {
      if (TargetPattern.pathOf(target.value()).contains("*")) {
        addFiles(key, new TargetPattern(target.value()));
      } else {
        // Every subpath leads to the one file, so the pattern stands for them all.
        add(key.with("*"), Origin.PATTERN);
      }
    }
  }

  private void addFiles(SubpathPattern key, TargetPattern target) {
    Origin origin = target.path().endsWith("*") ? Origin.ANY_FILE : Origin.PATTERN;
    for (String file : packageFiles.candidatesFor(target.path())) {
      // TypeScript reaches x.d.ts by way of x.js, whether or not that exists.
      String star = target.starFor(DeclarationNames.described(file));
      star = star != null ? star : target.starFor(file);
      if (star != null) {
        add(key.with(star), origin);
      }
    }
  }

  private void add(String subpath, Origin origin) {
    if (filter.accepts(subpath)) {
      found.merge(
          subpath,
          new Subpath(subpath, origin),
          (old, added) -> old.origin().compareTo(added.origin()) <= 0 ? old : added);
    }
  }
}
