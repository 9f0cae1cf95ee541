package dev.apisnapshot.internal.resolve;

import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The object form of the {@code browser} field: what replaces a file or a dependency. A replacement
 * is a string, or {@code false} for an empty module.
 */
record BrowserMap(Path directory, Map<String, Json> replacements) {
  private static final List<String> OPTIONAL_ENDINGS = List.of(".js", ".json", "/index.js");

  /** Returns the map that governs a file, which may be empty. */
  static BrowserMap above(Path file, Manifests manifests) {
    PackageJson scope = manifests.scopeOf(file);
    // A package.json that only sets the type of a build folder does not hide its package's map.
    while (scope != null && scope.name() == null && scope.field("browser") == null) {
      scope = manifests.scopeOf(scope.directory());
    }
    Json.Fields map = scope == null ? null : scope.object("browser");
    return scope == null || map == null
        ? new BrowserMap(file, Map.of())
        : new BrowserMap(scope.directory(), map.byName());
  }

  @Nullable Json forModule(String specifier) {
    Json replacement = replacements.get(specifier);
    return replacement instanceof Json.Text
            || (replacement instanceof Json.Flag flag && !flag.value())
        ? replacement
        : null;
  }

  /** Returns whether a key spells out this very file. */
  boolean names(Path file) {
    return !replacements.isEmpty()
        && SlashPaths.name(file).endsWith(".js")
        && forModule("./" + SlashPaths.between(directory, file)) != null;
  }

  @Nullable Json forFile(Path file) {
    if (replacements.isEmpty()) {
      return null;
    }
    String path = SlashPaths.between(directory, file);
    Json replacement = forPath(path);
    for (String ending : OPTIONAL_ENDINGS) {
      if (replacement == null && path.endsWith(ending)) {
        replacement = forPath(path.substring(0, path.length() - ending.length()));
      }
    }
    return replacement;
  }

  private @Nullable Json forPath(String path) {
    Json replacement = forModule("./" + path);
    // A lone word, such as "crypto", means the module and not the package's crypto.js.
    return replacement == null && (path.contains("/") || path.contains("."))
        ? forModule(path)
        : replacement;
  }
}
