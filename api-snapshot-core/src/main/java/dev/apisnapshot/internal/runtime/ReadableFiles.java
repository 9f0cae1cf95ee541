package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.BareSpecifier;
import dev.apisnapshot.internal.resolve.PackageFolders;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The files that one evaluation may read: the package, its workspace, and the node_modules folders
 * that resolution reaches. Links are followed first, so none leads out of these.
 */
final class ReadableFiles {
  /** No other name is sure to stay inside a node_modules folder. */
  private static final Pattern PLAIN_NAME = Pattern.compile("(@[^/\\\\:]+/)?[^./\\\\:][^/\\\\:]*");

  private final InputFiles files;
  private final Manifests manifests;
  private final Set<Path> roots = new LinkedHashSet<>();
  private boolean knowsNodeModules;
  private boolean knowsWorkspace;

  ReadableFiles(InputFiles files, Manifests manifests, Path entry) {
    this.files = files;
    this.manifests = manifests;
    roots.add(files.root());
    roots.add(SlashPaths.parent(entry));
  }

  boolean allows(Path path) {
    Path real = files.realPath(path);
    if (!isUnderRoot(real) && !knowsNodeModules) {
      knowsNodeModules = true;
      admitNodeModulesAbove(files.root());
    }
    if (!isUnderRoot(real) && !knowsWorkspace) {
      knowsWorkspace = true;
      admitWorkspace();
    }
    return isUnderRoot(real);
  }

  /** Returns whether the path is a folder on the way to the package, whose existence is no news. */
  boolean leadsToPackage(Path path) {
    return files.root().startsWith(path);
  }

  /** Admits a dependency that a link in node_modules leads to, as pnpm and npm link make them. */
  void admitDependency(String packageName, Path importer) {
    if (!allows(importer) || !PLAIN_NAME.matcher(packageName).matches()) {
      return;
    }
    for (Path dependency : new PackageFolders(files, manifests).of(packageName, importer)) {
      if (files.isDirectory(dependency)) {
        roots.add(files.realPath(dependency));
        admitNodeModulesAbove(files.realPath(dependency));
      }
    }
  }

  /** Admits a real path that an import map's roots serve. */
  void admit(Path root) {
    roots.add(root);
  }

  /** Admits a sibling or a WebJar that was asked for by another name, as through "imports". */
  void admitNeighbourHolding(Path file) {
    files.neighbourHolding(file).ifPresent(roots::add);
  }

  private boolean isUnderRoot(Path real) {
    for (Path root : roots) {
      if (real.startsWith(root)) {
        return true;
      }
    }
    return false;
  }

  private void admitNodeModulesAbove(Path directory) {
    for (Path modules : BareSpecifier.searchPath(directory)) {
      if (files.isDirectory(modules)) {
        roots.add(files.realPath(modules));
      }
    }
  }

  private void admitWorkspace() {
    for (Path above = files.root().getParent(); above != null; above = above.getParent()) {
      PackageJson manifest = manifests.at(above);
      if ((manifest != null && manifest.field("workspaces") != null)
          || files.isFile(above.resolve("pnpm-workspace.yaml"))
          || files.isFile(above.resolve("lerna.json"))) {
        roots.add(above);
        return;
      }
    }
  }
}
