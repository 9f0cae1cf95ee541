package dev.apisnapshot.internal.resolve;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Resolves specifiers to declarations as TypeScript's {@code nodenext} does, completing extensions
 * and folders as its {@code bundler} mode does. It is thread-safe.
 */
public final class TypesResolver {
  private static final String VERSIONED_TYPES = "types@";

  private final InputFiles files;
  private final Manifests manifests;
  private final DeclarationLookup lookup;
  private final PackageFolders folders;

  /** Creates a resolver over the files of one run. */
  public TypesResolver(InputFiles files, Manifests manifests) {
    this.files = files;
    this.manifests = manifests;
    this.lookup = new DeclarationLookup(files, manifests, Loader.IMPORT::hasTypeScriptIn);
    this.folders = new PackageFolders(files, manifests);
  }

  /** Resolves a specifier that the importer, a real path, asks for below an entry of the loader. */
  public TypesResolution resolve(
      String specifier, Path importer, Loader entryLoader, Request request) {
    Predicate<String> conditions = conditions(entryLoader, request);
    if (BareSpecifier.isPath(specifier)) {
      Path directory = SlashPaths.parent(importer);
      Path file = lookup.fileOrFolder(directory, specifier);
      return file != null && files.admits(importer, specifier, files.realPath(file))
          ? own(file)
          : untyped(directory, specifier);
    }
    return specifier.startsWith("#")
        ? imported(specifier, importer, conditions)
        : bare(specifier, importer, conditions);
  }

  /** Returns the file that {@code /// <reference path>} names, or null if there is none. */
  public @Nullable Path resolvePath(String target, Path importer) {
    Path path = SlashPaths.resolve(SlashPaths.parent(importer), target.replace('\\', '/'));
    return path == null ? null : real(files.isFile(path) ? path : lookup.file(path));
  }

  /** Returns whether a declaration file describes an ES module. */
  public boolean isEsm(Path declarationFile) {
    String name = SlashPaths.name(declarationFile);
    if (name.endsWith(".mts") || name.endsWith(".cts")) {
      return name.endsWith(".mts");
    }
    PackageJson scope = manifests.scopeOf(declarationFile);
    return scope != null && scope.isModule();
  }

  /** Returns the declarations that a consumer gets for a subpath of a package, if any. */
  public @Nullable Path resolveEntry(PackageJson manifest, String subpath, Loader loader) {
    return real(inPackage(manifest.directory(), subpath, conditions(loader, loader.request())));
  }

  /** Returns the declarations for a consumer whose TypeScript does not read {@code exports}. */
  public @Nullable Path withoutExports(PackageJson manifest) {
    return real(lookup.inOpenPackage(manifest.directory(), "."));
  }

  /** Returns the declarations that lie beside a script, or the file itself if it is such. */
  public @Nullable Path beside(Path script) {
    return real(lookup.beside(script));
  }

  /** Returns the text in package.json that promises declarations for a subpath, if any does. */
  public Json.@Nullable Text promisedFor(PackageJson manifest, String subpath, Loader loader) {
    Json exports = manifest.exports();
    if (exports == null) {
      String field = subpath.equals(".") ? DeclarationLookup.typesField(manifest) : null;
      return field != null && manifest.field(field) instanceof Json.Text text ? text : null;
    }
    ExportsMatcher matcher =
        new ExportsMatcher(
            Dialect.TYPESCRIPT, conditions(loader, loader.request()), TypesResolver::promisesTypes);
    return matcher.exported(exports, subpath) instanceof SubpathMapping.Target target
        ? new Json.Text(target.value(), target.line())
        : null;
  }

  /** Returns the top-level field for types, if {@code exports} gives a loader a script without. */
  public @Nullable String hiddenTypesField(PackageJson manifest, Loader loader) {
    Json exports = manifest.exports();
    String field = DeclarationLookup.typesField(manifest);
    return exports != null
            && field != null
            && ExportsMatcher.firstMatch(conditions(loader, loader.request()))
                    .exported(exports, ".")
                instanceof SubpathMapping.Target
            && resolveEntry(manifest, ".", loader) == null
            && promisedFor(manifest, ".", loader) == null
        ? field
        : null;
  }

  private static boolean promisesTypes(SubpathMapping match) {
    return match instanceof SubpathMapping.Target target
        && (DeclarationNames.isDeclaration(target.value())
            || target.conditions().stream()
                .anyMatch(name -> name.equals("types") || name.startsWith(VERSIONED_TYPES)));
  }

  private Predicate<String> conditions(Loader loader, Request request) {
    return condition ->
        switch (condition) {
          case "types" -> true;
          case "module-sync", "node-addons" -> false;
          default ->
              condition.startsWith(VERSIONED_TYPES)
                  ? loader.hasTypeScriptIn(condition.substring(VERSIONED_TYPES.length()))
                  : loader.matches(condition, request);
        };
  }

  private TypesResolution imported(String name, Path importer, Predicate<String> conditions) {
    PackageJson scope = manifests.scopeOf(importer);
    Json.Fields imports = scope == null ? null : scope.imports();
    if (scope == null || imports == null) {
      return new TypesResolution.Missing("its package.json has no \"imports\"");
    }
    Predicate<SubpathMapping> typed =
        match ->
            match instanceof SubpathMapping.Target target
                && hasTypes(follow(target, scope, conditions));
    SubpathMapping match =
        new ExportsMatcher(Dialect.TYPESCRIPT, conditions, typed).imported(imports, name);
    if (match instanceof SubpathMapping.Unmatched) {
      match = ExportsMatcher.firstMatch(conditions).imported(imports, name);
    }
    return match instanceof SubpathMapping.Target target
        ? follow(target, scope, conditions)
        : notOffered("imports", scope);
  }

  private static boolean hasTypes(TypesResolution resolution) {
    return resolution instanceof TypesResolution.Own
        || (resolution instanceof TypesResolution.Dependency dependency
            && dependency.file() != null);
  }

  private TypesResolution follow(
      SubpathMapping.Target target, PackageJson scope, Predicate<String> conditions) {
    if (!target.isRelative()) {
      return bare(target.value(), scope.file(), conditions);
    }
    Path file = lookup.fileOrFolder(scope.directory(), target.value());
    return file != null ? own(file) : untyped(scope.directory(), target.value());
  }

  private TypesResolution bare(String specifier, Path importer, Predicate<String> conditions) {
    BareSpecifier bare = BareSpecifier.parse(specifier);
    if (!bare.isValid() || FileUrls.hasScheme(specifier)) {
      return new TypesResolution.Dependency(specifier, null);
    }
    PackageJson self = NodeBuiltins.named(specifier) == null ? self(bare, importer) : null;
    if (self != null) {
      return selfReference(self, bare.subpath(), conditions);
    }
    for (BareSpecifier candidate : List.of(bare, bare.inTypesScope())) {
      for (Path root : folders.of(candidate.packageName(), importer)) {
        Path file = inPackage(root, bare.subpath(), conditions);
        if (file != null) {
          return new TypesResolution.Dependency(specifier, files.realPath(file));
        }
      }
    }
    return new TypesResolution.Dependency(specifier, null);
  }

  /** Returns the package around the importer that goes by the specifier's name, if one does. */
  private @Nullable PackageJson self(BareSpecifier bare, Path importer) {
    PackageJson scope = manifests.scopeOf(importer);
    while (scope != null) {
      boolean named =
          bare.packageName().equals(scope.name())
              || bare.inTypesScope().packageName().equals(scope.name());
      if (named && !scope.dependsOn(bare.packageName())) {
        return scope;
      }
      scope = scope.directory().equals(files.root()) ? null : manifests.scopeOf(scope.directory());
    }
    return null;
  }

  private TypesResolution selfReference(
      PackageJson self, String subpath, Predicate<String> conditions) {
    Path file = inPackage(self.directory(), subpath, conditions);
    if (file != null) {
      return own(file);
    }
    Json exports = self.exports();
    if (exports == null) {
      return untyped(self.directory(), subpath);
    }
    return ExportsMatcher.firstMatch(conditions).exported(exports, subpath)
            instanceof SubpathMapping.Target target
        ? follow(target, self, conditions)
        : notOffered("exports", self);
  }

  private @Nullable Path inPackage(Path root, String subpath, Predicate<String> conditions) {
    PackageJson manifest = manifests.at(root);
    Json exports = manifest == null ? null : manifest.exports();
    if (exports == null) {
      return new DeclarationLookup(
              files, manifests, range -> conditions.test(VERSIONED_TYPES + range))
          .inOpenPackage(root, subpath);
    }
    // Unlike Node.js, TypeScript goes on to the next condition when a target has no declarations.
    ExportsMatcher matcher =
        new ExportsMatcher(Dialect.TYPESCRIPT, conditions, match -> typesOf(match, root) != null);
    return typesOf(matcher.exported(exports, subpath), root);
  }

  private @Nullable Path typesOf(SubpathMapping match, Path root) {
    Path path =
        match instanceof SubpathMapping.Target target
            ? SlashPaths.resolve(root, target.value())
            : null;
    // A target with a TypeScript extension means that very file.
    return path == null
            || (DeclarationNames.isTypeScript(SlashPaths.name(path)) && !files.isFile(path))
        ? null
        : lookup.beside(path);
  }

  private TypesResolution own(Path file) {
    return new TypesResolution.Own(files.realPath(file));
  }

  private TypesResolution untyped(Path directory, String specifier) {
    Path file =
        new ScriptLookup(files, manifests, Loader.MODULE, Request.IMPORT)
            .fileOrFolder(directory, specifier);
    return file != null
        ? new TypesResolution.Untyped(files.realPath(file))
        : new TypesResolution.Missing("there is no declaration file for '" + specifier + "'");
  }

  private TypesResolution notOffered(String field, PackageJson manifest) {
    return new TypesResolution.Missing(
        "\"" + field + "\" in " + files.display(manifest.file()) + " does not offer it");
  }

  private @Nullable Path real(@Nullable Path file) {
    return file == null ? null : files.realPath(file);
  }
}
