package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.TypesResolver;
import dev.apisnapshot.internal.surface.FactTopic;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the flaws of each file once, for all the entries of one loader. */
final class FlawFinder {
  private final PackageModules modules;
  private final @Nullable PackageJson manifest;
  private final @Nullable ImportFlaws imports;
  private final DependencyGlobals supplied;
  private final Map<Loaded, Collection<Flaw>> byFile = new HashMap<>();

  private record Loaded(BoundFile file, Program program) {}

  FlawFinder(
      InputFiles files,
      Manifests manifests,
      TypesResolver resolver,
      ParsedFiles parsed,
      PackageModules modules) {
    this.modules = modules;
    this.manifest = manifests.at(files.root());
    // Without a package.json nothing says what is a dependency, or how Node.js would load a file.
    this.imports =
        manifest == null ? null : new ImportFlaws(manifest, manifests, resolver, modules);
    this.supplied = new DependencyGlobals(manifest, parsed, modules);
  }

  boolean hasManifest() {
    return manifest != null;
  }

  boolean isEsm(BoundFile file) {
    return modules.isEsm(file);
  }

  /** Returns the first flaw of each cause. */
  Collection<Flaw> in(BoundFile file, Program program) {
    return byFile.computeIfAbsent(
        new Loaded(file, program),
        unused -> {
          Map<List<Object>, Flaw> first = new LinkedHashMap<>();
          Stream.concat(
                  imports == null ? Stream.empty() : imports.in(file, program).stream(),
                  UndeclaredNames.in(file, program).stream())
              .forEach(flaw -> first.putIfAbsent(List.of(flaw.topic(), flaw.value()), flaw));
          return first.values();
        });
  }

  /** Returns the installed dependency that declares what seems to be missing, or the empty text. */
  String supplierOf(Flaw flaw, BoundEntry entry) {
    return flaw.topic() == FactTopic.NO_EXTENSIONS || !flaw.suppliedBy().isEmpty()
        ? flaw.suppliedBy()
        : supplied.supplierOf(flaw, entry);
  }
}
