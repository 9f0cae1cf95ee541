package dev.apisnapshot.internal.files;

import dev.apisnapshot.internal.files.ClassPath.Place;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Single files of the class path, by their resource names. It is thread-safe. */
final class ClassPathResources {
  private final ClassPath classPath;
  private final PackageRoots roots;
  private final Map<Path, Path> wholeJars = new HashMap<>();

  ClassPathResources(ClassPath classPath, PackageRoots roots) {
    this.classPath = classPath;
    this.roots = roots;
  }

  Optional<Path> find(String name) {
    synchronized (roots) {
      Optional<Path> container = classPath.containerOf(name);
      WebJar webJar = WebJar.around(name).orElse(null);
      if (webJar == null) {
        return container.map(entry -> SlashPaths.resolve(folderOf(entry), name));
      }
      String inside = name.substring(webJar.folder().length());
      // Spring and Quarkus serve a WebJar without its version too.
      return container
          .map(entry -> new Place(entry, webJar.folder()))
          .or(
              () ->
                  classPath
                      .webJar(webJar.name())
                      .filter(place -> place.within().startsWith(webJar.folder())))
          .flatMap(place -> inWebJar(place, place.within() + inside));
    }
  }

  Optional<String> nameOf(Path file) {
    synchronized (roots) {
      return roots.unpackedPackages().stream()
          .filter(unpacked -> file.startsWith(unpacked.root()))
          .map(unpacked -> unpacked.folder() + SlashPaths.between(unpacked.root(), file))
          .findFirst()
          .or(() -> classPath.folderAround(file).map(entry -> SlashPaths.between(entry, file)));
    }
  }

  private Path folderOf(Path entry) {
    return Files.isDirectory(entry)
        ? entry
        : wholeJars.computeIfAbsent(entry, Archive::unpackWhole);
  }

  /** The WebJar is unpacked as a package, so that an import by name reaches the same modules. */
  private Optional<Path> inWebJar(Place place, String name) {
    Archive.Unpacked unpacked = roots.unpack(place);
    return Optional.of(name)
        .filter(path -> path.startsWith(unpacked.folder()))
        .map(
            path ->
                SlashPaths.resolve(unpacked.root(), path.substring(unpacked.folder().length())));
  }
}
