package dev.apisnapshot.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What lies around a path on disk: its real place, its repository, the folders above it. */
public final class Surroundings {
  private Surroundings() {}

  /** Returns the path without links, even if its end does not exist yet. */
  public static Path withoutLinks(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notYetMade) {
      Path parent = path.getParent();
      return parent == null ? path : withoutLinks(parent).resolve(path.getFileName());
    }
  }

  /** Returns the path and each folder above it, nearest first. */
  public static Stream<Path> upFrom(Path path) {
    return Stream.iterate(path, Objects::nonNull, Path::getParent);
  }

  /** Returns the root of the git work tree around a path, without running git. */
  public static Optional<Path> repositoryOf(Path path) {
    return upFrom(path)
        .filter(
            folder ->
                Files.isRegularFile(folder.resolve(".git"))
                    || Files.exists(folder.resolve(".git").resolve("HEAD")))
        .findFirst();
  }

  /** Returns the path and the folders above it that may be part of its project, nearest first. */
  public static Stream<Path> projectFoldersOf(Path path) {
    Optional<Path> repository = repositoryOf(path);
    return upFrom(path)
        .takeWhile(folder -> repository.map(folder::startsWith).orElseGet(() -> !isCommon(folder)));
  }

  /** Projects that have nothing to do with each other lie side by side in such a folder. */
  private static boolean isCommon(Path folder) {
    return folder.getParent() == null
        || Stream.of("user.home", "java.io.tmpdir")
            .map(property -> SlashPaths.resolve(folder, System.getProperty(property, "")))
            .anyMatch(
                common -> common != null && withoutLinks(common).equals(withoutLinks(folder)));
  }
}
