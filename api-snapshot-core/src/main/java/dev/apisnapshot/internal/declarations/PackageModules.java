package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.resolve.BundledDependencies;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.resolve.NodeBuiltins;
import dev.apisnapshot.internal.resolve.Request;
import dev.apisnapshot.internal.resolve.TypesResolution;
import dev.apisnapshot.internal.resolve.TypesResolver;
import dev.apisnapshot.internal.syntax.ModuleName;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Locates modules for a package under one loader's conditions, and tells its own files from those
 * of dependencies.
 */
final class PackageModules implements ModuleLocator {
  private static final Pattern ASSET = Pattern.compile(".*\\.(?![cm]?[jt]sx?$)\\w+");

  private final InputFiles files;
  private final TypesResolver resolver;
  private final ParsedFiles parsed;
  private final Loader loader;
  private final @Nullable BundledDependencies bundled;
  private final String ownName;
  private final Map<String, Path> entryFiles;
  private final Map<Query, Location> located = new HashMap<>();

  private record Query(ModuleName module, BoundFile importer) {}

  /**
   * @param ownName the name under which consumers import the package
   * @param entryFiles the declaration file behind each of the package's specifiers
   * @param bundled the dependencies whose files count as the package's own
   */
  PackageModules(
      InputFiles files,
      TypesResolver resolver,
      ParsedFiles parsed,
      Loader loader,
      String ownName,
      Map<String, Path> entryFiles,
      @Nullable BundledDependencies bundled) {
    this.bundled = bundled;
    this.files = files;
    this.resolver = resolver;
    this.parsed = parsed;
    this.loader = loader;
    this.ownName = ownName;
    this.entryFiles = entryFiles;
  }

  @Override
  public Location locate(ModuleName module, BoundFile importer) {
    return located.computeIfAbsent(new Query(module, importer), unused -> find(module, importer));
  }

  @Override
  public Location locatePath(String target, BoundFile importer) {
    Path file = resolver.resolvePath(target, importer.path);
    return file != null ? new Inside(parsed.get(file)) : missing(target, "", false);
  }

  @Override
  public boolean isEsm(BoundFile file) {
    return resolver.isEsm(file.path);
  }

  /** Returns a locator that follows imports into dependencies too. */
  ModuleLocator followingDependencies() {
    PackageModules own = this;
    return new ModuleLocator() {
      @Override
      public Location locate(ModuleName module, BoundFile importer) {
        Location location = own.locate(module, importer);
        return location instanceof Foreign it && it.types() != null
            ? new Inside(parsed.get(it.types()))
            : location;
      }

      @Override
      public Location locatePath(String target, BoundFile importer) {
        return own.locatePath(target, importer);
      }

      @Override
      public boolean isEsm(BoundFile file) {
        return own.isEsm(file);
      }
    };
  }

  private Location find(ModuleName module, BoundFile importer) {
    String specifier = module.specifier();
    TypesResolution resolution =
        resolver.resolve(specifier, importer.path, loader, request(module, () -> isEsm(importer)));
    if (resolution instanceof TypesResolution.Dependency it && isOwnSpecifier(it.specifier())) {
      resolution = selfReference(it, importer);
    }
    if (resolution instanceof TypesResolution.Own it) {
      return new Inside(parsed.get(it.file()));
    }
    if (resolution instanceof TypesResolution.Dependency it) {
      String builtin = it.file() == null ? NodeBuiltins.named(it.specifier()) : null;
      return builtin == null ? dependency(it, importer) : new Foreign("node:" + builtin, null);
    }
    if (resolution instanceof TypesResolution.Untyped it) {
      return it.file().toString().endsWith(".json")
          ? new Inside(parsed.get(it.file()))
          : new Unreadable(
              "'" + specifier + "' has no declaration file",
              "Emit declarations for " + files.display(it.file()) + " with the package.",
              true);
    }
    return missing(
        specifier,
        " (" + ((TypesResolution.Missing) resolution).reason() + ")",
        ASSET.matcher(specifier).matches());
  }

  private Location dependency(TypesResolution.Dependency dependency, BoundFile importer) {
    Path types = dependency.file();
    if (bundled != null && bundled.has(dependency.specifier())) {
      // A script only declares modules, which are known by their names.
      if (types != null && parsed.get(types).module != null) {
        return new Inside(parsed.get(types));
      }
      Diagnostic absence =
          types == null
              ? bundled.absence(dependency.specifier(), importer.path).orElse(null)
              : null;
      if (absence != null) {
        return new Unreadable(absence.cause(), absence.remedy(), false);
      }
    }
    return new Foreign(dependency.specifier(), types);
  }

  /** Once installed, a package finds itself by name even without {@code exports}. */
  private TypesResolution selfReference(TypesResolution.Dependency dependency, BoundFile importer) {
    Path found = dependency.file();
    if (found != null && found.startsWith(files.root())) {
      return files.display(found).startsWith("node_modules/")
          ? dependency
          : new TypesResolution.Own(found);
    }
    Path entry = entryFiles.get(dependency.specifier());
    if (entry != null) {
      return new TypesResolution.Own(entry);
    }
    String subpath = "." + dependency.specifier().substring(ownName.length());
    TypesResolution deep =
        resolver.resolve(subpath, files.root().resolve("package.json"), loader, Request.REQUIRE);
    return deep instanceof TypesResolution.Own && importer.path.startsWith(files.root())
        ? deep
        : dependency;
  }

  boolean isOwnSpecifier(String specifier) {
    return specifier.equals(ownName) || specifier.startsWith(ownName + "/");
  }

  static Request request(ModuleName module, BooleanSupplier importerIsEsm) {
    return switch (module.mode()) {
      case IMPORT -> Request.IMPORT;
      case REQUIRE -> Request.REQUIRE;
      case IMPLIED -> importerIsEsm.getAsBoolean() ? Request.IMPORT : Request.REQUIRE;
    };
  }

  private static Location missing(String specifier, String reason, boolean harmless) {
    return new Unreadable(
        "cannot find '" + specifier + "'" + reason,
        "Build the package so that the file exists, or correct the import.",
        harmless);
  }
}
