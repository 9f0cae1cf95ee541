package dev.apisnapshot.internal.manifest;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells exactly which of a folder's own files a consumer gets from its tarball, as npm 11 or pnpm
 * 12 would pack it. It reads only the folders on the way to a file that is asked for. It is
 * thread-safe.
 */
public final class PackList {
  /**
   * A folder, as the packer comes to it.
   *
   * @param closed why the packer does not enter it
   * @param overrules whether its rules may take back what those above it drop
   */
  private record Folder(
      @Nullable Folder parent,
      String name,
      List<IgnoreRule> rules,
      @Nullable Omission closed,
      boolean overrules) {

    @Nullable Omission drops(String path, boolean isFolder) {
      Omission verdict = parent == null ? null : parent.drops(name + "/" + path, isFolder);
      if (verdict != null && !overrules) {
        return verdict;
      }
      for (IgnoreRule rule : rules) {
        if (rule.keeps() == (verdict != null)
            && (rule.matches(path) || (isFolder && rule.matchesFolder(path)))) {
          verdict = rule.keeps() ? null : rule.omission();
        }
      }
      return verdict;
    }
  }

  private final InputFiles files;
  private final IgnoreRules rules;
  private final Map<Path, Folder> folders = new HashMap<>();

  /** Reads the rules of the package, given its package.json as that will be published. */
  public PackList(InputFiles files, PackageJson manifest, Packer packer) {
    this.files = files;
    this.rules = new IgnoreRules(files, manifest, packer);
    folders.put(files.root(), new Folder(null, "", rules.forRoot(), null, true));
  }

  /** Returns why a file or a whole folder below the package's is left out, or null if it is not. */
  public synchronized @Nullable Omission omissionOf(Path path) {
    return files.isDirectory(path) ? folderAt(path).closed() : dropped(path, false);
  }

  private @Nullable Omission dropped(Path path, boolean isFolder) {
    Folder parent = folderAt(SlashPaths.parent(path));
    String name = SlashPaths.name(path);
    if (parent.closed() != null) {
      return parent.closed();
    }
    if (name.contains("*")) {
      return new Omission("npm publishes no file with a * in its name", "Rename it.");
    }
    // A real path may differ from its path in case alone, on macOS and Windows.
    if (!files.realPath(path).toString().equalsIgnoreCase(path.toString())) {
      return new Omission(
          (isFolder ? files.display(path) : "it")
              + " is a symbolic link, which npm does not publish",
          "Put a copy in the link's place.");
    }
    return parent.drops(name, isFolder);
  }

  private Folder folderAt(Path path) {
    Folder folder = folders.get(path);
    if (folder == null) {
      Folder parent = folderAt(SlashPaths.parent(path));
      String name = SlashPaths.name(path);
      Omission closed = dropped(path, true);
      boolean overrules =
          parent.drops(name, false) == null || parent.drops(name + "/", false) == null;
      folder =
          new Folder(
              parent, name, closed == null ? rules.forFolder(path) : List.of(), closed, overrules);
      folders.put(path, folder);
    }
    return folder;
  }
}
