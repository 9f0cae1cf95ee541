package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.BareSpecifier;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.resolve.Request;
import dev.apisnapshot.internal.resolve.TypesResolution;
import dev.apisnapshot.internal.resolve.TypesResolver;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.syntax.ModuleName;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds and reads the declarations of installed dependencies, as one loader sees them. */
public final class InstalledModules {
  private static final String TYPES_SCOPE = "@types";

  private final InputFiles files;
  private final Manifests manifests;
  private final TypesResolver resolver;
  private final DeclarationExtractor extractor;
  private final Loader loader;

  public InstalledModules(InputFiles files, Loader loader) {
    this.files = files;
    this.manifests = new Manifests(files);
    this.resolver = new TypesResolver(files, manifests);
    this.extractor =
        new DeclarationExtractor(
            files,
            manifests,
            new DeclarationSettings(/* typeWidening= */ false, /* omitArgumentNames= */ false));
    this.loader = loader;
  }

  /** Returns the declaration file that an import leads to, if it is installed. */
  public Optional<Path> locate(ModuleName module, Path importer) {
    Request request = PackageModules.request(module, () -> resolver.isEsm(importer));
    return resolver.resolve(module.specifier(), importer, loader, request)
            instanceof TypesResolution.Dependency found
        ? Optional.ofNullable(found.file())
        : Optional.empty();
  }

  /** Returns the surface of a file that was located, if it can be read. */
  public Optional<DeclarationSurface> read(String specifier, Path file) {
    return extractor.extractAlone(specifier, file, loader) instanceof DeclarationOutcome.Read read
        ? Optional.of(read.surface())
        : Optional.empty();
  }

  /**
   * Returns the {@code @types} packages that a file sees, first those that its package asks for.
   */
  public List<String> typesPackages(Path importer) {
    PackageJson own = manifests.namedScopeOf(importer);
    return BareSpecifier.searchPath(SlashPaths.parent(importer)).stream()
        .flatMap(modules -> files.list(modules.resolve(TYPES_SCOPE)).stream())
        .map(folder -> TYPES_SCOPE + "/" + SlashPaths.name(folder))
        .distinct()
        .sorted(Comparator.comparing(name -> own == null || !own.dependsOn(name)))
        .toList();
  }
}
