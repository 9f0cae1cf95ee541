package dev.apisnapshot.internal.files;

import dev.apisnapshot.config.FetchedArtifact;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;

/** Finds a project's package in an artifact, which may hold other packages and any resources. */
public final class ShippedPackage {
  private static final String MANIFEST = "package.json";
  private static final Pattern SCRIPT = Pattern.compile("\\.[cm]?[jt]s$");

  private final Map<String, byte[]> files;

  private ShippedPackage(Map<String, byte[]> files) {
    this.files = files;
  }

  /**
   * Returns the package argument for the artifact's folder that is most like the project's package;
   * or the artifact, where it is left to {@link PackageRoots} to find its one package.
   *
   * @param root where the project has the package
   * @param entryFiles what the option entries names, from the package's folder
   */
  public static Path in(
      FetchedArtifact release, String name, Path root, Collection<String> entryFiles) {
    Path artifact = release.file();
    Map<String, byte[]> files = ArchiveContent.read(artifact, ArchiveContent.Limits.STANDARD);
    if (files.keySet().stream().noneMatch(SCRIPT.asPredicate())) {
      throw new ApiSnapshotException(withoutScripts(files));
    }
    ShippedPackage shipped = new ShippedPackage(files);
    List<String> folders = shipped.foldersOfPackage(name);
    if (folders.isEmpty()) {
      folders = shipped.foldersWithMostOf(entryFiles);
    }
    // A WebJar that was built without a clean holds the folders of earlier versions too.
    folders = highest(folders, folder -> folder.contains("/" + release.version() + "/") ? 1 : 0);
    folders = outermost(highest(folders, folder -> sharedEnding(folder, root)));
    return folders.size() == 1 && !folders.get(0).isEmpty()
        ? artifact.resolveSibling(SlashPaths.name(artifact) + "!").resolve(folders.get(0))
        : artifact;
  }

  private static Diagnostic withoutScripts(Map<String, byte[]> files) {
    String elsewhere = "the snapshots at the last tag (last-release), or with npm:NAME@latest.";
    return files.containsKey("default/manifest")
        ? Diagnostic.of("this is a klib, which holds no JavaScript", "Compare with " + elsewhere)
        : Diagnostic.of(
            "this artifact holds no JavaScript",
            "Name the one that does, as in GROUP:ARTIFACT:zip:js:RELEASE. Or compare with "
                + elsewhere);
  }

  private List<String> foldersOfPackage(String name) {
    return foldersWith(MANIFEST).stream().filter(folder -> isNamed(folder, name)).toList();
  }

  private boolean isNamed(String folder, String name) {
    byte[] manifest = files.getOrDefault(folder + MANIFEST, new byte[0]);
    try {
      return name.equals(JsonReader.read(InputFiles.decode(manifest), MANIFEST, "").text("name"));
    } catch (ApiSnapshotException reportedIfThisPackageIsRead) {
      return false;
    }
  }

  private List<String> foldersWithMostOf(Collection<String> entryFiles) {
    List<String> all =
        entryFiles.stream()
            .flatMap(file -> foldersWith(file.replaceFirst("^\\./", "")).stream())
            .toList();
    return highest(all.stream().distinct().toList(), it -> all.stream().filter(it::equals).count());
  }

  /** Each folder is empty or ends in a slash. */
  private List<String> foldersWith(String file) {
    return files.keySet().stream()
        .filter(path -> ("/" + path).endsWith("/" + file))
        .map(path -> path.substring(0, path.length() - file.length()))
        .filter(folder -> !("/" + folder).contains("/node_modules/"))
        .toList();
  }

  /** Counts the last names that a folder shares with the root. */
  private static long sharedEnding(String folder, Path root) {
    List<String> names = folder.isEmpty() ? List.of() : List.of(folder.split("/"));
    int shared = 0;
    while (shared < Math.min(names.size(), root.getNameCount())
        && root.getName(root.getNameCount() - 1 - shared)
            .toString()
            .equals(names.get(names.size() - 1 - shared))) {
      shared++;
    }
    return shared;
  }

  /** A copy of package.json, or another index.js, may lie deeper in the package. */
  private static List<String> outermost(List<String> folders) {
    return folders.stream()
        .filter(inner -> folders.stream().filter(inner::startsWith).count() == 1)
        .toList();
  }

  private static List<String> highest(List<String> folders, ToLongFunction<String> score) {
    long best = folders.stream().mapToLong(score).max().orElse(0);
    return folders.stream().filter(folder -> score.applyAsLong(folder) == best).toList();
  }
}
