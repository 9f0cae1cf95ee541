package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.declarations.InstalledModules;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.surface.Branch;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.syntax.ModuleName;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.internal.types.InstalledTypes;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is installed for one declaration file. A dependency's faults are not the package's, so one
 * that cannot be read counts as absent, and what rests on it stays unproven.
 */
final class InstalledDependencies implements InstalledTypes {
  private final InstalledModules modules;
  private final Map<Path, Optional<Installed>> byFile;
  private final Path importer;
  private final Collection<DeclarationSurface> surfaces;
  private final Map<ModuleName, Optional<Installed>> byName = new HashMap<>();
  private @Nullable List<ModuleName> ambient;

  private InstalledDependencies(
      InstalledModules modules,
      Map<Path, Optional<Installed>> byFile,
      Path importer,
      Collection<DeclarationSurface> surfaces) {
    this.modules = modules;
    this.byFile = byFile;
    this.importer = importer;
    this.surfaces = surfaces;
  }

  /** Returns what a package has installed, given its surfaces under the loader. Reads nothing. */
  static InstalledTypes of(
      OpenedPackage opened, String loader, Collection<DeclarationSurface> surfaces) {
    String standard = Branch.named(loader).map(Branch::standard).orElse(loader);
    for (EntryPoint entry : opened.entryPoints(Surface.TYPES)) {
      Path file = entry.declarations();
      if (file != null && entry.loader().name().equals(standard)) {
        InstalledModules modules = new InstalledModules(opened.files().unlogged(), entry.loader());
        return new InstalledDependencies(modules, new HashMap<>(), file, surfaces);
      }
    }
    return NONE;
  }

  @Override
  public Optional<Installed> module(ModuleName name) {
    return byName.computeIfAbsent(
        name,
        unused ->
            unlessFaulty(() -> modules.locate(name, importer))
                .flatMap(file -> byFile.computeIfAbsent(file, same -> read(name, file))));
  }

  private Optional<Installed> read(ModuleName name, Path file) {
    return unlessFaulty(() -> modules.read(name.specifier(), file))
        .map(
            surface ->
                new Installed(
                    surface, new InstalledDependencies(modules, byFile, file, List.of(surface))));
  }

  @Override
  public List<ModuleName> ambient() {
    if (ambient == null) {
      Stream<String> asked =
          surfaces.stream()
              .map(DeclarationSurface::effects)
              .flatMap(it -> Stream.concat(it.types().stream(), it.imports().stream()))
              .sorted();
      List<String> present =
          Faults.attempt(() -> modules.typesPackages(importer), fault -> List.of());
      ambient = Stream.concat(asked, present.stream()).distinct().map(ModuleName::of).toList();
    }
    return ambient;
  }

  private static <T> Optional<T> unlessFaulty(Supplier<Optional<T>> step) {
    return Faults.attempt(step, fault -> Optional.empty());
  }
}
