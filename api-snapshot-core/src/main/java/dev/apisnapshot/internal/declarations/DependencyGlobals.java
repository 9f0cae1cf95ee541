package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.BareSpecifier;
import dev.apisnapshot.internal.surface.DeclarationSurface.BlockKind;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.syntax.ModuleName;
import dev.apisnapshot.result.ApiSnapshotException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The globals and ambient modules that come with an entry's dependencies. They are read only for a
 * name that nothing else explains. One that is not installed or cannot be read brings none.
 */
final class DependencyGlobals {
  private final @Nullable PackageJson manifest;
  private final ParsedFiles parsed;
  private final PackageModules modules;
  private final Map<Path, Brought> byFile = new HashMap<>();

  private record Brought(Set<String> globals, Merges modules) {
    boolean declares(Flaw flaw) {
      return flaw.topic() == FactTopic.UNDECLARED_NAMES
          ? globals.contains(flaw.value())
          : modules.ambient.containsKey(flaw.written())
              || modules.ambientPattern(flaw.written()) != null;
    }
  }

  DependencyGlobals(@Nullable PackageJson manifest, ParsedFiles parsed, PackageModules modules) {
    this.manifest = manifest;
    this.parsed = parsed;
    this.modules = modules;
  }

  /** Returns the specifier of a dependency that declares the name or module, or the empty text. */
  String supplierOf(Flaw flaw, BoundEntry entry) {
    for (String specifier : loadedWith(entry)) {
      // A package that declares its own module is no more a dependency for that.
      boolean counts =
          flaw.topic() == FactTopic.UNDECLARED_NAMES
              || (manifest != null && BareSpecifier.parse(specifier).isOfferedBy(manifest));
      if (counts && broughtBy(specifier, entry.file).declares(flaw)) {
        return specifier;
      }
    }
    return "";
  }

  /** A compiler may load an installed {@code @types} package that no file names. */
  private Set<String> loadedWith(BoundEntry entry) {
    Set<String> specifiers = new TreeSet<>(entry.closure.dependencies);
    specifiers.addAll(entry.closure.types);
    if (manifest != null) {
      manifest.dependencyNames().filter(it -> it.startsWith("@types/")).forEach(specifiers::add);
    }
    return specifiers;
  }

  private Brought broughtBy(String specifier, BoundFile importer) {
    try {
      if (modules.locate(ModuleName.of(specifier), importer) instanceof ModuleLocator.Foreign it
          && it.types() != null) {
        return byFile.computeIfAbsent(it.types(), this::read);
      }
      return nothing();
    } catch (ApiSnapshotException faultOfTheDependency) {
      return nothing();
    }
  }

  private static Brought nothing() {
    return new Brought(new HashSet<>(), new Merges());
  }

  private Brought read(Path types) {
    Brought brought = nothing();
    for (BoundFile file : new Closure(parsed.get(types), modules.followingDependencies()).files) {
      file.globalBlocks.forEach(block -> brought.globals().addAll(block.members.keySet()));
      brought.globals().addAll(file.namespaceNames);
      for (BoundFile.Block block : file.blocks) {
        if (block.kind() != BlockKind.AUGMENTATION) {
          brought.modules().ambient.put(block.module().specifier(), block);
        }
      }
    }
    return brought;
  }
}
