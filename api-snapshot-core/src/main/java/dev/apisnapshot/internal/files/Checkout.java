package dev.apisnapshot.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The working folder within its repository. A code host names files from the repository's root.
 *
 * @param jobFolders where a CI job says that it has put the repository
 */
public record Checkout(Path cwd, List<String> jobFolders) {
  public static Checkout around(Path cwd, Map<String, String> environment) {
    return new Checkout(
        cwd.toAbsolutePath().normalize(),
        Stream.of("GITHUB_WORKSPACE", "CI_PROJECT_DIR")
            .map(environment::get)
            .filter(Objects::nonNull)
            .toList());
  }

  /** Returns the way from the repository's root to a file, if that exists and is inside. */
  public Optional<String> nameOf(Path folder, String name) {
    return Optional.ofNullable(SlashPaths.resolve(folder, name))
        .filter(file -> file.isAbsolute() && Files.isRegularFile(file))
        .map(Surroundings::withoutLinks)
        .flatMap(
            file ->
                Optional.of(root())
                    .filter(file::startsWith)
                    .map(root -> SlashPaths.between(root, file)));
  }

  /** A job whose image has no git gets the files without a .git folder. */
  private Path root() {
    Path real = Surroundings.withoutLinks(cwd);
    return Surroundings.repositoryOf(real)
        .or(
            () ->
                jobFolders.stream()
                    .map(folder -> SlashPaths.resolve(real, folder))
                    .filter(Objects::nonNull)
                    .map(Surroundings::withoutLinks)
                    .filter(real::startsWith)
                    .findFirst())
        .orElse(real);
  }
}
