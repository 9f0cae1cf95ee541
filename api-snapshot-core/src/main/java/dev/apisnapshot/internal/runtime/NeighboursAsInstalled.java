package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.BareSpecifier;
import dev.apisnapshot.internal.resolve.PackageFolders;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Shows WebJars and sibling packages in the package's node_modules folder, which need not exist,
 * since the compiler looks for dependencies nowhere else.
 */
final class NeighboursAsInstalled {
  private static final Pattern IN_PACKAGE = Pattern.compile("((?:@[^/]+/)?[^/@.][^/]*)/?(.*)");

  private final InputFiles files;
  private final PackageFolders folders;
  private final Path nodeModules;
  private final Map<String, Optional<Path>> byName = new HashMap<>();

  NeighboursAsInstalled(InputFiles files, Manifests manifests) {
    this.files = files;
    this.folders = new PackageFolders(files, manifests);
    this.nodeModules = files.root().resolve("node_modules");
  }

  /** Returns whether the path is that folder, or the folder of a scope in it. */
  boolean mayLieIn(Path path) {
    return path.equals(nodeModules)
        || (nodeModules.equals(path.getParent()) && SlashPaths.name(path).startsWith("@"));
  }

  /** Returns the path in a neighbour for which a path in that folder stands. */
  Optional<Path> fileAt(Path path) {
    Matcher parts =
        IN_PACKAGE.matcher(
            path.startsWith(nodeModules) ? SlashPaths.between(nodeModules, path) : "");
    if (!parts.matches()) {
      return Optional.empty();
    }
    return byName
        .computeIfAbsent(parts.group(1), this::neighbour)
        .map(folder -> SlashPaths.resolve(folder, parts.group(2)));
  }

  private Optional<Path> neighbour(String name) {
    return folders.of(name, files.root().resolve(PackageJson.FILE_NAME)).stream()
        .filter(files::isDirectory)
        .findFirst()
        .filter(folder -> !folder.equals(files.root()) && !isInstalled(folder));
  }

  private boolean isInstalled(Path folder) {
    return BareSpecifier.searchPath(files.root()).stream().anyMatch(folder::startsWith);
  }
}
