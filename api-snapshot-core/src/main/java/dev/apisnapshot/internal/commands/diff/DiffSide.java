package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.PackageArgument;
import dev.apisnapshot.internal.files.GitRef;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.registry.NpmSpec;
import dev.apisnapshot.internal.semver.VersionNumber;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an argument of a diff names. */
sealed interface DiffSide {
  /** A package's folder, archive or class path location. */
  record Built(Path root) implements DiffSide {}

  /** A folder of snapshots. */
  record Snapshots(Path folder) implements DiffSide {}

  /**
   * The snapshots at a git ref, in the package's output folder unless another is given.
   *
   * @param root where the package was then, if that is known
   * @param version that of the ref as a tag, if it is known already
   */
  record AtRef(
      String name,
      GitRef ref,
      @Nullable Path folder,
      @Nullable Path root,
      @Nullable VersionNumber version)
      implements DiffSide {}

  /** The snapshots at the tag of the last release, which depends on the package. */
  record LastRelease(@Nullable Path folder) implements DiffSide {}

  /**
   * A release that does not exist, as the package has had none.
   *
   * @param reason how that is known, as part of a sentence
   */
  record Unreleased(String reason) implements DiffSide {}

  static DiffSide oldOf(DiffOptions sides, Path cwd) {
    return sides
        .noEarlierRelease()
        .<DiffSide>map(Unreleased::new)
        .orElseGet(() -> of(sides.oldSide().location().orElse(""), cwd));
  }

  /** A release on an npm registry, which is yet to be fetched. */
  record OnRegistry(NpmSpec spec) implements DiffSide {}

  /**
   * A release from an npm registry.
   *
   * @param lenders the packages and folders whose dependencies it imports
   */
  record Fetched(String name, String version, Path tarball, List<Path> lenders)
      implements DiffSide {
    String label() {
      return "npm:" + name + "@" + version;
    }
  }

  /** A file wins over a ref of the same name, unless the argument starts with {@code git:}. */
  static DiffSide of(String argument, Path cwd) {
    if (argument.isBlank()) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "The old or the new version of the diff is given as an empty text.",
              "Name a folder, an archive or a git ref."));
    }
    if (argument.startsWith("npm:")) {
      return new OnRegistry(NpmSpec.parse(argument.substring("npm:".length())));
    }
    if (argument.startsWith("git:")) {
      return RefArgument.read(argument.substring("git:".length()), cwd);
    }
    return onDisk(argument, cwd)
        .orElseGet(
            () ->
                Faults.attempt(
                    () -> RefArgument.read(argument, cwd),
                    fault -> {
                      String cause = "there is no such folder or archive, and " + fault.cause();
                      throw new ApiSnapshotException(Diagnostic.of(cause, fault.remedy()));
                    }));
  }

  private static Optional<DiffSide> onDisk(String argument, Path cwd) {
    try {
      Path given = PackageArgument.parse(argument);
      if (PackageArgument.classPathLocation(given).isPresent()) {
        return Optional.of(new Built(given));
      }
      Path path = cwd.resolve(given).normalize();
      if (Files.exists(path.resolve(PackageSnapshot.FILE_NAME))
          && !Files.exists(path.resolve(PackageJson.FILE_NAME))) {
        return Optional.of(new Snapshots(path));
      }
      boolean exists = Files.exists(path) || isInsideArchive(path);
      return exists ? Optional.of(new Built(path)) : Optional.empty();
    } catch (InvalidPathException mayStillBeARef) {
      return Optional.empty();
    }
  }

  private static boolean isInsideArchive(Path path) {
    return Stream.iterate(path, Objects::nonNull, Path::getParent)
        .anyMatch(outer -> Files.isRegularFile(outer) || outer.toString().endsWith("!"));
  }
}
