package dev.apisnapshot.internal.files;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Lists a package's files as {@code ./a/b.js}, following links. */
public final class FileTree {
  private static final Set<String> VERSION_CONTROL = Set.of(".git", ".hg", ".svn");

  /** Folders that link to each other can be reached by more paths than any disk has files. */
  private static final int MOST_PATHS = 200_000;

  private final InputFiles files;
  private final Predicate<Path> passedOver;
  private final Map<String, List<String>> byFolder = new HashMap<>();
  private int paths;

  /** Creates a tree without installed dependencies and version control. */
  public FileTree(InputFiles files) {
    this(files, path -> false);
  }

  /** Creates a tree that also lacks the given files and folders. */
  public FileTree(InputFiles files, Predicate<Path> passedOver) {
    this.files = files;
    this.passedOver = passedOver;
  }

  /** Returns the files below the folder in which a pattern's first star stands. */
  public List<String> candidatesFor(String pattern) {
    String folder = pattern.substring(0, pattern.lastIndexOf('/', pattern.indexOf('*')) + 1);
    return byFolder.computeIfAbsent(folder.isEmpty() ? "./" : folder, this::below);
  }

  private List<String> below(String folder) {
    Path start = SlashPaths.resolve(files.root(), folder);
    List<String> found = new ArrayList<>();
    if (start != null && start.startsWith(files.root()) && !folder.contains("/node_modules/")) {
      paths = 0;
      walk(start, folder, new HashSet<>(Set.of(files.realPath(start))), found);
    }
    return found;
  }

  private void walk(Path directory, String prefix, Set<Path> ancestors, List<String> found) {
    for (Path child : files.list(directory)) {
      if (++paths > MOST_PATHS) {
        throw new ApiSnapshotException(
            Diagnostic.in(
                files.display(directory),
                "a pattern reaches more than the limit of 200,000 files and folders, here among others",
                "Narrow the pattern, or remove the links that lead from one folder to another."));
      }
      String name = SlashPaths.name(child);
      if (VERSION_CONTROL.contains(name) || isInstallation(child, name) || passedOver.test(child)) {
        continue;
      }
      if (files.isFile(child)) {
        found.add(prefix + name);
      } else if (files.isDirectory(child)) {
        Path real = files.realPath(child);
        // A link back up would lead on for ever.
        if (!files.root().startsWith(real) && ancestors.add(real)) {
          walk(child, prefix + name + "/", ancestors, found);
          ancestors.remove(real);
        }
      }
    }
  }

  /** Elsewhere, as in the output of a bundler that keeps modules apart, it is the package's own. */
  private boolean isInstallation(Path folder, String name) {
    return name.equals("node_modules") && files.isFile(folder.resolveSibling("package.json"));
  }
}
