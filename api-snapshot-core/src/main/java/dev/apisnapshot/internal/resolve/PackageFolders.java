package dev.apisnapshot.internal.resolve;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Says where a package of a given name may be installed. */
public final class PackageFolders {
  private final InputFiles files;
  private final Manifests manifests;

  public PackageFolders(InputFiles files, Manifests manifests) {
    this.files = files;
    this.manifests = manifests;
  }

  /**
   * Returns the places to look, nearest first. The checked package counts as installed, as it will
   * be for its consumers, so that its files find it by name wherever it lies today.
   */
  public List<Path> of(String packageName, Path importer) {
    List<Path> folders = new ArrayList<>();
    for (Path modules : BareSpecifier.searchPath(SlashPaths.parent(importer))) {
      Path folder = files.isDirectory(modules) ? SlashPaths.resolve(modules, packageName) : null;
      if (folder != null) {
        folders.add(folder);
      }
      if (files.root().equals(modules.getParent()) && isChecked(packageName)) {
        folders.add(files.root());
      }
    }
    if (folders.stream().noneMatch(files::isDirectory)) {
      manifests
          .workspace()
          .flatMap(workspace -> workspace.folderOf(packageName))
          .or(() -> files.neighbour(packageName))
          .ifPresent(folders::add);
    }
    return folders;
  }

  private boolean isChecked(String packageName) {
    PackageJson manifest = manifests.at(files.root());
    return manifest != null
        && packageName.equals(manifest.name())
        && !manifest.dependsOn(packageName);
  }
}
