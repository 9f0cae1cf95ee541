package dev.apisnapshot.config;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Represents a package's location as a {@link Path}, even if it is a {@code classpath:} location.
 */
public final class PackageArgument {
  private static final String SCHEME = "classpath:";

  /** Windows allows no colon in a path. */
  private static final String ESCAPED_SCHEME = "classpath%3A";

  private PackageArgument() {}

  /**
   * Returns the path for a folder, an archive or a location such as {@code classpath:marked}.
   *
   * @throws java.nio.file.InvalidPathException if this system allows no such path
   */
  public static Path parse(String text) {
    boolean escape = text.startsWith(SCHEME) && File.separatorChar == '\\';
    return Path.of(escape ? ESCAPED_SCHEME + text.substring(SCHEME.length()) : text);
  }

  /** Returns what follows {@code classpath:}, with no slash at either end, if the path has that. */
  public static Optional<String> classPathLocation(Path argument) {
    String text = argument.toString().replace('\\', '/');
    return Stream.of(SCHEME, ESCAPED_SCHEME)
        .filter(text::startsWith)
        .findFirst()
        .map(scheme -> text.substring(scheme.length()).replaceFirst("^/", ""));
  }
}
