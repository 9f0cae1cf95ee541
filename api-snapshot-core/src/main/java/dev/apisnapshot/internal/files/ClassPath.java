package dev.apisnapshot.internal.files;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Finds resources and WebJars on a class path; the first place that has one wins. */
final class ClassPath {
  /** A folder in a jar or in its unpacked form, with a slash at its end; or else a whole file. */
  record Place(Path container, String within) {}

  private final List<Path> given;
  private final @Nullable ClassLoader loader = Thread.currentThread().getContextClassLoader();
  private final Map<Path, List<String>> listings = new HashMap<>();
  private @Nullable Map<String, Place> webJars;

  /** Without entries, this is the class path of the running program. */
  ClassPath(List<Path> entries) {
    this.given = entries;
  }

  /** Returns the resource with the given path or, failing that, the WebJar with that name. */
  Optional<Place> locate(String location) {
    String folder = location + "/";
    for (Path entry : entriesFor(location)) {
      Path path = Files.isDirectory(entry) ? SlashPaths.resolve(entry, location) : null;
      if (path != null && Files.exists(path) && WebJar.around(folder).isEmpty()) {
        return Optional.of(new Place(path, ""));
      }
      if (namesIn(entry).stream().anyMatch(name -> name.startsWith(folder))) {
        return Optional.of(new Place(entry, folder));
      }
    }
    return webJar(location);
  }

  /** Returns the jar or folder that has the file with the given resource name. */
  Optional<Path> containerOf(String name) {
    return entriesFor(name).stream().filter(entry -> holds(entry, name)).findFirst();
  }

  /** Returns the real path of the class path's folder in which a real path lies. */
  Optional<Path> folderAround(Path file) {
    return entriesFor("").stream()
        .filter(Files::isDirectory)
        .map(InputFiles::followLinks)
        .filter(file::startsWith)
        .findFirst();
  }

  private boolean holds(Path entry, String name) {
    if (!Files.isDirectory(entry)) {
      return namesIn(entry).contains(name);
    }
    Path file = SlashPaths.resolve(entry, name);
    return file != null && Files.isRegularFile(file);
  }

  Optional<Place> webJar(String packageName) {
    if (webJars == null) {
      Map<String, Place> byName = new HashMap<>();
      for (Path entry : entriesFor(WebJar.RESOURCES)) {
        WebJar.among(namesIn(entry))
            .forEach(found -> byName.putIfAbsent(found.name(), new Place(entry, found.folder())));
      }
      webJars = byName;
    }
    return Optional.ofNullable(webJars.get(packageName));
  }

  private Collection<Path> entriesFor(String resource) {
    if (!given.isEmpty()) {
      return given;
    }
    // A loader tells only of jars with entries for folders, which mvnpm's lack.
    Set<Path> entries = new LinkedHashSet<>();
    for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
      Path path = entry.isEmpty() ? null : SlashPaths.resolve(Path.of("").toAbsolutePath(), entry);
      if (path != null) {
        entries.add(path);
      }
    }
    for (ClassLoader each = loader; each != null; each = each.getParent()) {
      if (each instanceof URLClassLoader listed) {
        Stream.of(listed.getURLs()).forEach(url -> entryOf(url, "").ifPresent(entries::add));
      }
    }
    if (loader != null) {
      loader.resources(resource).forEach(url -> entryOf(url, resource).ifPresent(entries::add));
    }
    return entries;
  }

  private static Optional<Path> entryOf(URL url, String resource) {
    String text = url.toString().replaceFirst("^jar:(.*?)!/.*", "$1");
    if (!text.startsWith("file:")) {
      return Optional.empty();
    }
    try {
      Path path = Path.of(URI.create(text.replace(" ", "%20")));
      if (!resource.isEmpty() && url.getProtocol().equals("file")) {
        for (int level = Path.of(resource).getNameCount(); level > 0; level--) {
          path = SlashPaths.parent(path);
        }
      }
      return Optional.of(path);
    } catch (IllegalArgumentException notAPath) {
      return Optional.empty();
    }
  }

  private List<String> namesIn(Path entry) {
    return listings.computeIfAbsent(entry, ClassPath::list);
  }

  private static List<String> list(Path entry) {
    try {
      return Files.exists(entry) ? WebJar.namesIn(entry) : List.of();
    } catch (ZipException notAJar) {
      // The JVM passes over such an entry too; Maven puts native libraries there.
      return List.of();
    } catch (IOException e) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              entry.toString(),
              "this part of the class path cannot be read: " + e.getMessage(),
              "Check that it is readable."),
          e);
    }
  }
}
