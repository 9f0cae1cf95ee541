package dev.apisnapshot.internal.packages;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.files.Surroundings;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.tasks.Faults;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A folder of snapshots, and whose they are.
 *
 * @param root the real folder of a package that has no name, if it is recorded
 */
public record StoredPackage(Path folder, PackageSurface manifest, @Nullable Path root) {
  /** Returns nothing unless the folder has a package snapshot that can be read. */
  public static Optional<StoredPackage> in(Path folder) {
    return Files.isRegularFile(folder.resolve(PackageSnapshot.FILE_NAME))
        ? Faults.attempt(() -> Optional.of(read(folder)), fault -> Optional.empty())
        : Optional.empty();
  }

  private static StoredPackage read(Path folder) {
    String text = new InputFiles(folder).readText(folder.resolve(PackageSnapshot.FILE_NAME));
    PackageSurface manifest = PackageSnapshot.read(text, "");
    String way = PackageSnapshot.folderIn(text);
    return new StoredPackage(
        folder,
        manifest,
        way == null ? null : SlashPaths.resolve(Surroundings.withoutLinks(folder), way));
  }

  public String name() {
    return manifest.name();
  }

  /** Returns whether these are known to be the snapshots of the package in that folder. */
  public boolean isOf(Path packageRoot) {
    return root != null
        && Surroundings.withoutLinks(root).equals(Surroundings.withoutLinks(packageRoot));
  }

  /**
   * Returns whether they are known to be those of another package. That may not be built yet, so it
   * counts as gone only if nothing is left of the way to it.
   */
  public boolean isOfAnotherThan(Path packageRoot) {
    if (root == null || isOf(packageRoot)) {
      return false;
    }
    Path real = Surroundings.withoutLinks(packageRoot);
    return Files.isDirectory(root)
        || Surroundings.upFrom(root)
            .takeWhile(way -> !real.startsWith(way))
            .anyMatch(Files::isDirectory);
  }
}
