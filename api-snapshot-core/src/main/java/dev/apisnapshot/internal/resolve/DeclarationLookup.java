package dev.apisnapshot.internal.resolve;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the declarations for a path: by its extension, a types field or an index file. */
final class DeclarationLookup {
  private final InputFiles files;
  private final Manifests manifests;
  private final Predicate<String> isInRange;

  DeclarationLookup(InputFiles files, Manifests manifests, Predicate<String> isInRange) {
    this.files = files;
    this.manifests = manifests;
    this.isInRange = isInRange;
  }

  /** Returns the field that TypeScript reads for a package's declarations, if there is one. */
  static @Nullable String typesField(PackageJson manifest) {
    return Stream.of("typings", "types")
        .filter(field -> manifest.text(field) != null)
        .findFirst()
        .orElse(null);
  }

  /** Looks only under the names that pair with this very file. */
  @Nullable Path beside(Path path) {
    for (String name : DeclarationNames.describing(SlashPaths.name(path))) {
      Path file = SlashPaths.resolve(SlashPaths.parent(path), name);
      if (file != null && files.isFile(file)) {
        return file;
      }
    }
    return null;
  }

  @Nullable Path file(Path path) {
    Path file = beside(path);
    Path script = SlashPaths.withEnding(path, ".js");
    return file != null || script == null ? file : beside(script);
  }

  @Nullable Path fileOrFolder(Path directory, String specifier) {
    Path path = SlashPaths.resolve(directory, specifier);
    if (path == null) {
      return null;
    }
    Path file = ScriptLookup.namesFolder(specifier) ? null : file(path);
    return file != null ? file : folder(path);
  }

  /** Looks up a subpath of a package that has no {@code exports}. */
  @Nullable Path inOpenPackage(Path root, String subpath) {
    if (subpath.equals(".")) {
      return folder(root);
    }
    PackageJson manifest = manifests.at(root);
    Path path = SlashPaths.resolve(root, subpath);
    boolean hasOwnManifest = path != null && manifests.at(path) != null;
    List<String> redirects =
        manifest == null || hasOwnManifest ? null : redirects(manifest, subpath.substring(2));
    return redirects == null
        ? fileOrFolder(root, subpath)
        : first(redirects, target -> fileOrFolder(root, target));
  }

  private @Nullable Path folder(Path directory) {
    PackageJson manifest = manifests.at(directory);
    if (manifest == null) {
      return index(directory);
    }
    String field = typesField(manifest);
    String named = manifest.text(field == null ? "main" : field);
    Path path = SlashPaths.resolve(directory, named == null ? "index" : named);
    List<String> redirects =
        path == null ? null : redirects(manifest, SlashPaths.between(directory, path));
    if (redirects != null) {
      return first(redirects, target -> fileOrIndex(directory, target));
    }
    Path file = named == null ? null : fileOrIndex(directory, named);
    return file != null ? file : index(directory);
  }

  private @Nullable Path fileOrIndex(Path directory, String name) {
    Path path = SlashPaths.resolve(directory, name);
    if (path == null) {
      return null;
    }
    Path file = ScriptLookup.namesFolder(name) ? null : file(path);
    return file != null ? file : index(path);
  }

  private @Nullable Path index(Path directory) {
    return beside(directory.resolve("index.js"));
  }

  /** Returns where {@code typesVersions} sends a path, or null if it says nothing about it. */
  private @Nullable List<String> redirects(PackageJson manifest, String path) {
    Json.Fields ranges = manifest.object("typesVersions");
    if (ranges != null) {
      for (Map.Entry<String, Json> range : ranges.byName().entrySet()) {
        if (isInRange.test(range.getKey())) {
          return range.getValue() instanceof Json.Fields paths ? mapped(paths, path) : null;
        }
      }
    }
    return null;
  }

  private static @Nullable List<String> mapped(Json.Fields paths, String path) {
    if (paths.get(path) != null) {
      return targets(paths.get(path), "*");
    }
    SubpathPattern pattern = SubpathPattern.best(paths.byName().keySet(), path, Dialect.TYPESCRIPT);
    return pattern == null ? null : targets(paths.get(pattern.key()), pattern.starIn(path));
  }

  private static List<String> targets(@Nullable Json value, String star) {
    return value instanceof Json.Items items
        ? items.values().stream()
            .filter(Json.Text.class::isInstance)
            .map(item -> ((Json.Text) item).value().replace("*", star))
            .toList()
        : List.of();
  }

  private static @Nullable Path first(List<String> targets, Function<String, @Nullable Path> find) {
    for (String target : targets) {
      Path file = find.apply(target);
      if (file != null) {
        return file;
      }
    }
    return null;
  }
}
