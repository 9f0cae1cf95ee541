package dev.apisnapshot.internal.entries;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.surface.Branch;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one surface of a subpath leads to under a {@link Branch}.
 *
 * @param entry it has that surface's file, unless there is none
 * @param problem why there is none, if package.json names one
 */
public record BranchEntry(
    Branch branch, Surface surface, EntryPoint entry, @Nullable Diagnostic problem) {
  /** Finds them for all subpaths of package.json. Most packages have no branch. */
  public static List<BranchEntry> allIn(
      InputFiles files, Manifests manifests, EntrySettings settings) {
    PackageJson manifest = manifests.at(files.root());
    Map<Branch, Loader> branches =
        manifest == null ? Map.of() : CheckedLoaders.branchesOf(manifest);
    if (manifest == null || branches.isEmpty()) {
      return List.of();
    }
    ScriptFinder scripts = new ScriptFinder(files, manifests);
    DeclarationsFinder declarations = new DeclarationsFinder(files, manifests);
    List<BranchEntry> found = new ArrayList<>();
    for (Subpath subpath : Subpaths.of(manifest, files, settings)) {
      if (settings.entries().containsKey(subpath.text())) {
        continue;
      }
      branches.forEach(
          (branch, loader) -> {
            EntryTarget types = attempt(() -> declarations.find(manifest, subpath, loader));
            if (settings.surfaces().contains(Surface.TYPES)) {
              EntryPoint entry = new EntryPoint(subpath.text(), loader, null, types.file(), false);
              found.add(new BranchEntry(branch, Surface.TYPES, entry, types.problem()));
            }
            if (settings.surfaces().contains(Surface.RUNTIME) && branch.releases().isEmpty()) {
              EntryTarget script = attempt(() -> scripts.find(manifest, subpath, loader));
              EntryPoint entry =
                  new EntryPoint(subpath.text(), loader, script.file(), null, false, types.file());
              found.add(new BranchEntry(branch, Surface.RUNTIME, entry, script.problem()));
            }
          });
    }
    return found;
  }

  private static EntryTarget attempt(Supplier<EntryTarget> search) {
    try {
      return search.get();
    } catch (ApiSnapshotException e) {
      return EntryTarget.failed(null, e.diagnostic());
    }
  }

  public @Nullable Path file() {
    return surface == Surface.TYPES ? entry.declarations() : entry.script();
  }

  public SnapshotId id() {
    return SnapshotId.of(entry.subpath(), surface);
  }
}
