package dev.apisnapshot.internal.resolve;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import java.nio.file.Path;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Says what a Node.js release loads for the subpaths of one package, by import or by require. */
public final class ReleaseResolver {
  private final InputFiles files;
  private final Manifests manifests;
  private final PackageJson manifest;
  private final NodeRelease release;
  private final Request request;
  private final ExportsMatcher matcher;
  private final ScriptLookup lookup;

  /** Creates a resolver; the conditions hold beside the release's own. */
  public ReleaseResolver(
      InputFiles files,
      Manifests manifests,
      PackageJson manifest,
      NodeRelease release,
      Request request,
      Collection<String> conditions) {
    this.files = files;
    this.manifests = manifests;
    this.manifest = manifest;
    this.release = release;
    this.request = request;
    this.matcher =
        new ExportsMatcher(
            release.dialect(request),
            release.conditions(request, conditions)::contains,
            match -> true);
    this.lookup = new ScriptLookup(files, manifests, Loader.REQUIRE, request);
  }

  /** Returns the {@code exports} field, if this release heeds it. */
  public @Nullable Json exports() {
    Json field = release.ignoresInvalidExports() ? manifest.exports() : manifest.field("exports");
    boolean absent = field instanceof Json.Null && !release.closesOnNull(request);
    return release == NodeRelease.PRE_EXPORTS || absent ? null : field;
  }

  /** Returns the file that the subpath loads, or null if it loads none. */
  public @Nullable Path load(String subpath) {
    Path file = request == Request.IMPORT && !release.hasImport() ? null : resolve(subpath);
    return file != null && canLoad(files.realPath(file)) ? file : null;
  }

  private @Nullable Path resolve(String subpath) {
    Json exports = exports();
    if (subpath.equals(".") && (exports == null || fallsBackOnMain(exports))) {
      return main();
    }
    if (exports == null) {
      return request == Request.REQUIRE
          ? lookup.fileOrFolder(manifest.directory(), subpath)
          : url(subpath, false);
    }
    if (!(matcher.exported(exports, subpath) instanceof SubpathMapping.Target target)) {
      return null;
    }
    String key = matcher.keyFor(exports, subpath);
    boolean inFolder = key != null && key.endsWith("/") && !key.equals(subpath);
    return url(
        target.value(), request == Request.REQUIRE && (inFolder || release.completesTargets()));
  }

  private boolean fallsBackOnMain(Json exports) {
    return release.fallsBackOnMain()
        && ExportsMatcher.mixedKeys(exports) == null
        && (manifest.exports() == null || !ExportsMatcher.bySubpath(exports).containsKey("."));
  }

  private @Nullable Path main() {
    if (request == Request.IMPORT && manifest.isModule() && !release.completesModuleMain()) {
      String main = manifest.text("main");
      return main == null ? null : url(main, false);
    }
    return lookup.folder(manifest.directory());
  }

  private @Nullable Path url(String url, boolean completes) {
    Path path = FileUrls.resolve(manifest.directory(), url);
    if (path == null) {
      return null;
    }
    boolean folderOnly = ScriptLookup.namesFolder(FileUrls.pathOf(url));
    if (completes) {
      return lookup.complete(path, folderOnly);
    }
    return !folderOnly && files.isFile(path) ? path : null;
  }

  /**
   * TypeScript is left out: no release strips types below node_modules, where consumers have it.
   */
  private boolean canLoad(Path file) {
    String name = SlashPaths.name(file);
    boolean imported = request == Request.IMPORT;
    // Releases without ES modules take every script for CommonJS.
    boolean esmIsFine = imported || release.requiresEsm() || release == NodeRelease.PRE_EXPORTS;
    return switch (name.contains(".") ? name.substring(name.lastIndexOf('.')) : "") {
      case ".cjs" -> true;
      case ".mjs" -> esmIsFine;
      case ".js" -> esmIsFine || !release.hasImport() || !isInModuleScope(file);
      case ".json", ".node" -> !imported;
      case "" -> !imported || !release.isBefore(NodeRelease.IGNORES_INVALID);
      default -> false;
    };
  }

  private boolean isInModuleScope(Path file) {
    PackageJson scope = manifests.scopeOf(file);
    return scope != null && scope.isModule();
  }
}
