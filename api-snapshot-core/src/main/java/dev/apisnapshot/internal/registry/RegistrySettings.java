package dev.apisnapshot.internal.registry;

import dev.apisnapshot.internal.files.SlashPaths;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * Where npm's configuration is looked for.
 *
 * @param packageFolder that of the package in hand, or the working folder if it has none
 */
public record RegistrySettings(Path cwd, Path packageFolder, Map<String, String> environment) {
  Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name))
        .or(
            () ->
                environment.keySet().stream()
                    .filter(name::equalsIgnoreCase)
                    .sorted()
                    .findFirst()
                    .map(environment::get))
        .filter(value -> !value.isEmpty());
  }

  Optional<Path> home() {
    return variable("HOME")
        .or(() -> variable("USERPROFILE"))
        .map(home -> SlashPaths.resolve(cwd, home));
  }

  Optional<Path> path(String text) {
    return text.matches("~[/\\\\].*")
        ? home().map(home -> SlashPaths.resolve(home, text.substring(2)))
        : Optional.ofNullable(SlashPaths.resolve(cwd, text));
  }

  /** The environment holds secrets. */
  @Override
  public String toString() {
    return packageFolder.toString();
  }
}
