package dev.apisnapshot.internal.resolve;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Completes a path with an extension, a main field or an index file. */
final class ScriptLookup {
  private static final List<String> NODE_EXTENSIONS = List.of(".js", ".json", ".node");
  private static final List<String> BUNDLER_EXTENSIONS =
      List.of(".js", ".mjs", ".cjs", ".json", ".node");

  private final Manifests manifests;
  private final Predicate<Path> exists;
  private final List<String> extensions;
  private final List<String> mainFields;
  private final boolean readsMainAsUrl;

  ScriptLookup(InputFiles files, Manifests manifests, Loader loader, Request request) {
    this.manifests = manifests;
    // A browser field may replace a file that the package does not ship.
    this.exists =
        loader.isBrowser()
            ? path -> files.isFile(path) || BrowserMap.above(path, manifests).names(path)
            : files::isFile;
    this.extensions = loader.isBundler() ? BUNDLER_EXTENSIONS : NODE_EXTENSIONS;
    this.mainFields = mainFields(loader, request);
    this.readsMainAsUrl = request == Request.IMPORT && !loader.isBundler();
  }

  /** Returns the fields of package.json that name a package's script, best first. */
  static List<String> mainFields(Loader loader, Request request) {
    if (!loader.isBundler()) {
      return List.of("main");
    }
    // Code that calls require expects module.exports, so it gets the CommonJS build if it can.
    List<String> fields =
        request == Request.IMPORT ? List.of("module", "main") : List.of("main", "module");
    return loader.isBrowser() ? List.of("browser", fields.get(0), fields.get(1)) : fields;
  }

  /** Returns whether a specifier's ending rules out a file. */
  static boolean namesFolder(String specifier) {
    String last = specifier.substring(specifier.lastIndexOf('/') + 1);
    return last.isEmpty() || last.equals(".") || last.equals("..");
  }

  @Nullable Path fileOrFolder(Path directory, String specifier) {
    Path path = SlashPaths.resolve(directory, specifier);
    return path == null ? null : complete(path, namesFolder(specifier));
  }

  @Nullable Path complete(Path path, boolean folderOnly) {
    Path file = folderOnly ? null : file(path);
    return file != null ? file : folder(path);
  }

  @Nullable Path folder(Path directory) {
    PackageJson manifest = manifests.at(directory);
    if (manifest != null) {
      for (String field : mainFields) {
        Path main = namedBy(manifest, field);
        if (main != null) {
          return main;
        }
      }
    }
    return index(directory);
  }

  /** Returns the file that a main field leads to. A package.json found there is not followed. */
  @Nullable Path namedBy(PackageJson manifest, String field) {
    String value = manifest.text(field);
    Path path = value == null ? null : SlashPaths.resolve(manifest.directory(), value);
    if (path == null) {
      return null;
    }
    boolean folderOnly = readsMainAsUrl && value != null && value.endsWith("/");
    Path file = folderOnly || path.equals(manifest.directory()) ? null : file(path);
    return file != null ? file : index(path);
  }

  private @Nullable Path file(Path path) {
    return exists.test(path) ? path : withExtension(path);
  }

  private @Nullable Path index(Path directory) {
    return withExtension(directory.resolve("index"));
  }

  private @Nullable Path withExtension(Path path) {
    for (String extension : extensions) {
      Path file = SlashPaths.withEnding(path, extension);
      if (file != null && exists.test(file)) {
        return file;
      }
    }
    return null;
  }
}
