package dev.apisnapshot.internal.loader;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Where api-snapshot keeps files for a user.
 *
 * @param toPath reads a variable's value, and gives nothing if no file can have such a name
 */
public record UserCache(Map<String, String> environment, Function<String, Optional<Path>> toPath) {
  static final String VARIABLE = "API_SNAPSHOT_CACHE";

  static UserCache ofThisProcess() {
    return new UserCache(System.getenv(), UserCache::fromWorkingFolder);
  }

  private static Optional<Path> fromWorkingFolder(String value) {
    try {
      return Optional.of(Path.of(value).toAbsolutePath());
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }

  /** Whether the user has named the folder, so that no other may be used. */
  public boolean isChosen() {
    return !environment.getOrDefault(VARIABLE, "").isEmpty();
  }

  /** Returns the chosen folder, or else ours in the place where this system keeps caches. */
  public Optional<Path> folder() {
    if (isChosen()) {
      return named(VARIABLE);
    }
    boolean mac = System.getProperty("os.name", "").startsWith("Mac");
    return named("XDG_CACHE_HOME")
        .or(() -> named("LOCALAPPDATA"))
        .or(() -> named("HOME").map(home -> home.resolve(mac ? "Library/Caches" : ".cache")))
        .map(caches -> caches.resolve("api-snapshot"));
  }

  private Optional<Path> named(String variable) {
    return Optional.ofNullable(environment.get(variable))
        .filter(value -> !value.isEmpty())
        .flatMap(toPath);
  }
}
