package dev.apisnapshot.internal.entries;

import dev.apisnapshot.internal.entries.Subpath.Origin;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.DeclarationNames;
import dev.apisnapshot.internal.resolve.ExportsMatcher;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.resolve.NodeResolver;
import dev.apisnapshot.internal.resolve.Request;
import dev.apisnapshot.internal.resolve.Resolution;
import dev.apisnapshot.internal.resolve.SubpathMapping;
import dev.apisnapshot.internal.scan.ModuleSyntax;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Finds the runtime side of an entry, and tells scripts from assets. */
final class ScriptFinder {
  private final InputFiles files;
  private final Manifests manifests;
  private final NodeResolver resolver;
  private final Map<Path, Boolean> hasModuleSyntax = new HashMap<>();

  ScriptFinder(InputFiles files, Manifests manifests) {
    this.files = files;
    this.manifests = manifests;
    this.resolver = new NodeResolver(files, manifests);
  }

  EntryTarget find(PackageJson manifest, Subpath subpath, Loader loader) {
    Json exports = manifest.exports();
    // Node.js would fall back to index.js, but in an unbuilt package that is not the API.
    String dangling =
        exports == null && subpath.isRoot() ? resolver.danglingMainField(manifest, loader) : null;
    if (dangling != null && manifest.field(dangling) instanceof Json.Text named) {
      return missing(manifest, named, loader);
    }
    Resolution resolution = resolver.resolveEntry(manifest, subpath.text(), loader);
    if (resolution instanceof Resolution.File file) {
      return classify(file.realPath(), subpath, loader);
    }
    if (!(resolution instanceof Resolution.Failure failure) || !subpath.isNamed()) {
      return EntryTarget.NOTHING;
    }
    if (exports != null) {
      return unresolved(manifest, exports, subpath, loader, failure);
    }
    boolean replacedInVain =
        resolver.resolveEntry(manifest, subpath.text(), Loader.MODULE) instanceof Resolution.File;
    Json map = manifest.field("browser");
    return loader.equals(Loader.BROWSER) && replacedInVain
        ? EntryTarget.failed(null, unusable(map == null ? 0 : map.line(), failure.message()))
        : EntryTarget.NOTHING;
  }

  boolean getsCommonJs(PackageJson manifest, String subpath, Loader loader) {
    return resolver.resolveEntry(manifest, subpath, loader) instanceof Resolution.File file
        && extensionOf(SlashPaths.name(file.realPath())).matches("c?js|node|")
        && kindOf(file.realPath(), loader) == Kind.COMMONJS;
  }

  /** Says what an existing file is to the loader that reaches it. */
  EntryTarget classify(Path file, Subpath subpath, Loader loader) {
    String name = SlashPaths.name(file);
    if (DeclarationNames.isDeclaration(name)) {
      return EntryTarget.NOTHING;
    }
    boolean meant = subpath.origin() != Origin.ANY_FILE;
    return switch (extensionOf(name)) {
      case "js", "mjs", "cjs" -> EntryTarget.of(kindOf(file, loader), file);
      case "node" -> meant ? EntryTarget.of(Kind.COMMONJS, file) : EntryTarget.ASSET;
      case "ts", "mts", "cts", "tsx", "jsx" -> meant ? uncompiled(file, loader) : EntryTarget.ASSET;
      // A package that is one JSON file has that file's keys for its API.
      case "json" ->
          subpath.isRoot() && loader.request() == Request.REQUIRE
              ? EntryTarget.of(Kind.COMMONJS, file)
              : EntryTarget.ASSET;
      case "" ->
          meant && !isAssetName(name)
              ? EntryTarget.of(kindOf(file, loader), file)
              : EntryTarget.ASSET;
      default -> EntryTarget.ASSET;
    };
  }

  private EntryTarget unresolved(
      PackageJson manifest,
      Json exports,
      Subpath subpath,
      Loader loader,
      Resolution.Failure failure) {
    SubpathMapping match =
        ExportsMatcher.firstMatch(condition -> loader.matches(condition, loader.request()))
            .exported(exports, subpath.text());
    if (match instanceof SubpathMapping.Invalid invalid) {
      return EntryTarget.failed(null, unusable(invalid.line(), invalid.reason()));
    }
    // An asset that has gone is no error: it leaves the package snapshot, which is drift.
    if (!(match instanceof SubpathMapping.Target target) || isAssetName(target.value())) {
      return EntryTarget.NOTHING;
    }
    Path path = SlashPaths.resolve(manifest.directory(), target.value());
    if (path != null && files.isDirectory(path)) {
      String reason = "the target '" + target.value() + "' is a folder, and must be a file";
      return EntryTarget.failed(null, unusable(target.line(), reason));
    }
    return path != null && files.isFile(path)
        ? EntryTarget.failed(null, unusable(target.line(), failure.message()))
        : missing(manifest, new Json.Text(target.value(), target.line()), loader);
  }

  private EntryTarget missing(PackageJson manifest, Json.Text named, Loader loader) {
    if (DeclarationNames.isDeclaration(named.value())) {
      return EntryTarget.NOTHING;
    }
    Path path = SlashPaths.resolve(manifest.directory(), named.value());
    return EntryTarget.failed(
        path == null ? null : kindOf(path, loader), EntryErrors.missing("script", named));
  }

  private EntryTarget uncompiled(Path file, Loader loader) {
    return EntryTarget.failed(
        kindOf(file, loader),
        Diagnostic.in(
            files.display(file),
            "this entry point is source code that must be compiled before it can be loaded",
            "Point package.json at the built JavaScript, or leave the subpath out with `exclude`."));
  }

  private static Diagnostic unusable(int line, String reason) {
    return Diagnostic.at(
        PackageJson.FILE_NAME,
        line,
        0,
        reason,
        "Correct package.json, or leave the subpath out with `exclude`.");
  }

  private Kind kindOf(Path file, Loader loader) {
    String extension = extensionOf(SlashPaths.name(file));
    boolean module =
        switch (extension) {
          case "mjs", "mts" -> true;
          case "cjs", "cts" -> false;
          default -> isModule(file, loader);
        };
    return module ? Kind.MODULE : Kind.COMMONJS;
  }

  private boolean isModule(Path file, Loader loader) {
    PackageJson scope = manifests.scopeOf(file);
    if (scope != null && scope.type() != null && (scope.isModule() || !loader.isBundler())) {
      return scope.isModule();
    }
    return files.isFile(file)
        && hasModuleSyntax.computeIfAbsent(file, key -> ModuleSyntax.isIn(files.readText(key)));
  }

  /** A name without an extension is a script's, unless it is in capitals, like LICENSE. */
  private static boolean isAssetName(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return switch (extensionOf(name)) {
      case "js", "mjs", "cjs", "node", "ts", "mts", "cts", "tsx", "jsx" -> false;
      case "" -> !name.isEmpty() && name.equals(name.toUpperCase(Locale.ROOT));
      default -> true;
    };
  }

  private static String extensionOf(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1);
  }
}
