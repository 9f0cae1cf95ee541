package dev.apisnapshot.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A package in the layout of webjars.org or mvnpm.org.
 *
 * @param name its name on npm, as far as the path tells
 * @param folder where it is in the jar, with a slash at the end
 */
record WebJar(String name, String folder) {
  static final String RESOURCES = "META-INF/resources";

  private static final Pattern LAYOUT =
      Pattern.compile(
          RESOURCES
              + "/(?:webjars/(?:(?<joined>[^/]+?)__)?|_static/(?:at/(?<nested>[^/]+)/)?)"
              + "(?:@(?<scope>[^/]+)/)?(?<name>[^/]+)/(?:v?\\d+(?:[.-][^/]*)?/)?");

  /** Returns the packages among the paths of a jar's files. */
  static List<WebJar> among(Collection<String> paths) {
    Set<WebJar> found = new LinkedHashSet<>();
    paths.forEach(path -> around(path).ifPresent(found::add));
    // A file beside the version's folder does not make a second package.
    return found.stream()
        .filter(outer -> found.stream().noneMatch(inner -> inner.isVersionOf(outer)))
        .toList();
  }

  /** Returns the package that a path in a jar belongs to. */
  static Optional<WebJar> around(String path) {
    Matcher layout = LAYOUT.matcher(path);
    if (!layout.lookingAt()) {
      return Optional.empty();
    }
    String scope =
        Stream.of(layout.group("joined"), layout.group("nested"), layout.group("scope"))
            .filter(Objects::nonNull)
            .findFirst()
            .map(name -> "@" + name + "/")
            .orElse("");
    return Optional.of(new WebJar(scope + layout.group("name"), layout.group()));
  }

  private boolean isVersionOf(WebJar outer) {
    return !equals(outer) && folder.startsWith(outer.folder);
  }

  /** Returns whether a folder is such a jar before it is packed, as target/classes may be. */
  static boolean isUnpacked(Path folder) {
    return !Files.exists(folder.resolve("package.json"))
        && (Files.isDirectory(folder.resolve(RESOURCES + "/webjars"))
            || Files.isDirectory(folder.resolve(RESOURCES + "/_static")));
  }

  /** Returns the paths of a jar's files, or of a folder's files in META-INF, sorted. */
  static List<String> namesIn(Path container) throws IOException {
    if (!Files.isDirectory(container)) {
      try (ZipFile jar = new ZipFile(container.toFile())) {
        return jar.stream()
            .filter(entry -> !entry.isDirectory() && !entry.getName().endsWith(".class"))
            .map(ZipEntry::getName)
            .sorted()
            .toList();
      }
    }
    if (!Files.isDirectory(container.resolve(RESOURCES))) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(container.resolve("META-INF"))) {
      return paths
          .filter(Files::isRegularFile)
          .map(file -> SlashPaths.between(container, file))
          .sorted()
          .toList();
    }
  }
}
