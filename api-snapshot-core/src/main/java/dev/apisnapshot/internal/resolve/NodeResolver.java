package dev.apisnapshot.internal.resolve;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Resolves specifiers as Node.js 24 does or, under the browser and module loaders, as bundlers do.
 * It is thread-safe.
 */
public final class NodeResolver {
  private static final String INVALID_SPECIFIER = "ERR_INVALID_MODULE_SPECIFIER";

  private final InputFiles files;
  private final Manifests manifests;
  private final PackageFolders folders;

  /** Creates a resolver over the files of one run. */
  public NodeResolver(InputFiles files, Manifests manifests) {
    this.files = files;
    this.manifests = manifests;
    this.folders = new PackageFolders(files, manifests);
  }

  /** Resolves a specifier that the importer, a real path, asks for below an entry of the loader. */
  public Resolution resolve(String specifier, Path importer, Loader entryLoader, Request request) {
    return new Query(specifier, importer, entryLoader, request).answer();
  }

  /** Resolves a subpath of a package as its consumers would, wherever it is installed. */
  public Resolution resolveEntry(PackageJson manifest, String subpath, Loader loader) {
    Query query = new Query(subpath, manifest.file(), loader, loader.request());
    Json exports = manifest.exports();
    return query.forBrowser(
        exports != null
            ? query.exported(manifest, exports, subpath)
            : query.found(query.lookup.fileOrFolder(manifest.directory(), subpath)));
  }

  /** Returns the field, such as {@code main}, that names the loader's script in vain, if any. */
  public @Nullable String danglingMainField(PackageJson manifest, Loader loader) {
    for (String field : ScriptLookup.mainFields(loader, loader.request())) {
      if (manifest.text(field) != null) {
        ScriptLookup lookup = new ScriptLookup(files, manifests, loader, loader.request());
        return lookup.namedBy(manifest, field) == null ? field : null;
      }
    }
    return null;
  }

  /** Returns the file that {@code main} leads to in Node.js, without falling back on index.js. */
  public @Nullable Path mainFile(PackageJson manifest) {
    return new ScriptLookup(files, manifests, Loader.REQUIRE, Request.REQUIRE)
        .namedBy(manifest, "main");
  }

  /** One request, with what its error messages need. */
  private final class Query {
    private final String asked;
    private final Path importer;
    private final Loader loader;
    private final Request request;
    private final ScriptLookup lookup;
    private final ExportsMatcher matcher;

    Query(String asked, Path importer, Loader loader, Request request) {
      this.asked = asked;
      this.importer = importer;
      this.loader = loader;
      this.request = request;
      this.lookup = new ScriptLookup(files, manifests, loader, request);
      this.matcher = ExportsMatcher.firstMatch(condition -> loader.matches(condition, request));
    }

    Resolution answer() {
      if (loader.isBrowser() && !BareSpecifier.isPath(asked)) {
        BrowserMap map = BrowserMap.above(importer, manifests);
        Json replacement = map.forModule(asked);
        if (replacement != null) {
          return replace(map, replacement);
        }
      }
      return forBrowser(specifier(asked));
    }

    private Resolution specifier(String specifier) {
      Path directory = SlashPaths.parent(importer);
      if (BareSpecifier.isPath(specifier)) {
        Resolution reached =
            request == Request.REQUIRE
                ? found(lookup.fileOrFolder(directory, specifier))
                : url(directory, specifier, loader.isBundler());
        return reached instanceof Resolution.File file
                && !files.admits(importer, specifier, file.realPath())
            ? found(null)
            : reached;
      }
      if (specifier.startsWith("#")) {
        return imported(specifier);
      }
      if (FileUrls.hasScheme(specifier) && !specifier.startsWith("node:")) {
        return withScheme(directory, specifier);
      }
      return bare(specifier, importer, request == Request.REQUIRE || loader.isBundler());
    }

    private Resolution withScheme(Path directory, String specifier) {
      if (request == Request.REQUIRE) {
        // Only a Windows path with its drive can be found this way.
        return found(lookup.fileOrFolder(directory, specifier));
      }
      return FileUrls.isFileUrl(specifier)
          ? url(directory, specifier, false)
          : failure("ERR_UNSUPPORTED_ESM_URL_SCHEME", "only file: and node: URLs can be loaded");
    }

    private Resolution imported(String name) {
      PackageJson scope = manifests.scopeOf(importer);
      Json.Fields imports = scope == null ? null : scope.imports();
      if (imports == null && request == Request.REQUIRE) {
        return bare(name, importer, true);
      }
      if (name.equals("#") || name.endsWith("/")) {
        return failure(INVALID_SPECIFIER, "it is not a valid name for \"imports\"");
      }
      String undefined = "ERR_PACKAGE_IMPORT_NOT_DEFINED";
      return scope == null || imports == null
          ? failure(undefined, "its package.json has no \"imports\"")
          : follow(matcher.imported(imports, name), scope, undefined, "imports");
    }

    private Resolution bare(String specifier, Path from, boolean completes) {
      PackageJson scope = manifests.scopeOf(from);
      BareSpecifier bare = BareSpecifier.parse(specifier);
      String builtin = NodeBuiltins.named(specifier);
      if (builtin != null) {
        // For browsers, a package such as "events" may depend on its namesake from npm.
        boolean shadowed =
            loader.isBrowser() && scope != null && scope.dependsOn(bare.packageName());
        return shadowed && installed(bare, from, true) instanceof Resolution.File file
            ? file
            : new Resolution.Builtin(builtin);
      }
      if (specifier.startsWith("node:")) {
        return failure("ERR_UNKNOWN_BUILTIN_MODULE", "Node.js 24 has no such built-in module");
      }
      if (!bare.isValid() && (!completes || specifier.isEmpty())) {
        return failure(INVALID_SPECIFIER, "it is not a valid package name");
      }
      Json ownExports = scope == null ? null : scope.exports();
      return scope != null && ownExports != null && bare.packageName().equals(scope.name())
          ? exported(scope, ownExports, bare.subpath())
          : installed(bare, from, completes);
    }

    /** An import stops at the nearest folder of that name; require goes on until it has a file. */
    private Resolution installed(BareSpecifier bare, Path from, boolean completes) {
      String detail = "";
      for (Path root : folders.of(bare.packageName(), from)) {
        if (!files.admits(from, bare.text(), root)) {
          detail = asked.startsWith("#") ? ": it stands for '" + bare.text() + "'" : "";
          continue;
        }
        PackageJson manifest = manifests.at(root);
        Json exports = manifest == null ? null : manifest.exports();
        if (manifest != null && exports != null) {
          return exported(manifest, exports, bare.subpath());
        }
        if (completes) {
          Path file =
              bare.isRoot()
                  ? lookup.complete(root, root.equals(files.root()))
                  : lookup.fileOrFolder(root, bare.subpath());
          if (file != null
              || (bare.isRoot() && manifest != null && manifest.text("main") != null)) {
            return found(file);
          }
        } else if (files.isDirectory(root)) {
          return bare.isRoot() ? found(lookup.folder(root)) : url(root, bare.subpath(), false);
        }
      }
      return notFound(request == Request.IMPORT ? "package" : "module", detail);
    }

    Resolution exported(PackageJson manifest, Json exports, String subpath) {
      return follow(
          matcher.exported(exports, subpath), manifest, "ERR_PACKAGE_PATH_NOT_EXPORTED", "exports");
    }

    private Resolution follow(
        SubpathMapping match, PackageJson manifest, String closedCode, String field) {
      if (match instanceof SubpathMapping.Target target) {
        return target.isRelative()
            ? url(manifest.directory(), target.value(), false)
            : bare(target.value(), manifest.file(), loader.isBundler());
      }
      String file = files.display(manifest.file());
      return match instanceof SubpathMapping.Invalid invalid
          ? failure(invalid.nodeErrorCode(), file + ":" + invalid.line() + ": " + invalid.reason())
          : failure(closedCode, "\"" + field + "\" in " + file + " does not offer it");
    }

    private Resolution url(Path directory, String url, boolean completes) {
      Path path = FileUrls.resolve(directory, url);
      if (path == null) {
        return failure(INVALID_SPECIFIER, "'" + url + "' is not the URL of a local file");
      }
      boolean folderOnly = ScriptLookup.namesFolder(FileUrls.pathOf(url));
      if (completes) {
        return found(lookup.complete(path, folderOnly));
      }
      if (!folderOnly && files.isFile(path)) {
        return found(path);
      }
      return request == Request.IMPORT && (folderOnly || files.isDirectory(path))
          ? failure("ERR_UNSUPPORTED_DIR_IMPORT", "an ES module cannot import a folder")
          : notFound("module", ": there is no file " + files.display(path));
    }

    Resolution forBrowser(Resolution resolution) {
      if (loader.isBrowser() && resolution instanceof Resolution.File file) {
        BrowserMap map = BrowserMap.above(file.realPath(), manifests);
        Json replacement = map.forFile(file.realPath());
        if (replacement != null) {
          return replace(map, replacement);
        }
      }
      return resolution;
    }

    /** A replacement is final, so that a map cannot loop. */
    private Resolution replace(BrowserMap map, Json replacement) {
      if (!(replacement instanceof Json.Text text)) {
        return new Resolution.Empty();
      }
      Path file = lookup.fileOrFolder(map.directory(), text.value());
      if (file != null && files.isFile(file)) {
        return found(file);
      }
      Resolution dependency =
          BareSpecifier.isPath(text.value())
              ? null
              : bare(text.value(), map.directory().resolve(PackageJson.FILE_NAME), true);
      return dependency == null || dependency instanceof Resolution.Failure
          ? notFound("module", ": \"browser\" replaces it with the missing '" + text.value() + "'")
          : dependency;
    }

    Resolution found(@Nullable Path file) {
      return file == null ? notFound("module", "") : new Resolution.File(files.realPath(file));
    }

    /** Packages test these first words to tell an optional dependency from a broken one. */
    private Resolution notFound(String noun, String detail) {
      return new Resolution.Failure(
          request == Request.IMPORT ? "ERR_MODULE_NOT_FOUND" : "MODULE_NOT_FOUND",
          "Cannot find " + noun + " '" + asked + "'" + detail);
    }

    private Resolution failure(String code, String reason) {
      return new Resolution.Failure(code, "Cannot resolve '" + asked + "': " + reason);
    }
  }
}
