package dev.apisnapshot.internal.files;

import dev.apisnapshot.config.PackageArgument;
import dev.apisnapshot.internal.files.ClassPath.Place;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one place that turns a package argument into a folder. An argument is a folder, a tarball, a
 * jar, a folder inside one of those, or a {@code classpath:} location. Each archive is unpacked
 * once, so an instance serves one run. It is thread-safe.
 */
public final class PackageRoots {
  private final List<Path> siblings;
  private final boolean logged;
  private final ClassPath classPath;
  private final ClassPathResources resources;
  private final Map<Place, Archive.Unpacked> unpacked = new HashMap<>();
  private final Map<Path, Function<String, Optional<Path>>> lenders = new HashMap<>();
  private final Function<Path, Optional<WorkspaceMembers>> workspaces;
  private @Nullable Map<String, Path> siblingsByName;

  /** Creates the roots of a run, whose packages can import each other. */
  public PackageRoots(RootSettings settings) {
    this.siblings = settings.packages();
    this.logged = settings.logged();
    Map<Path, Optional<WorkspaceMembers>> listed = new ConcurrentHashMap<>();
    this.workspaces = root -> listed.computeIfAbsent(root, settings.workspaces());
    this.classPath = new ClassPath(settings.classPath());
    this.resources = new ClassPathResources(classPath, this);
  }

  /**
   * Returns the package's folder, which may be on a file system of its own.
   *
   * @throws ApiSnapshotException if an archive or location holds no package, or is refused
   */
  public synchronized Path rootOf(Path argument) {
    return placeOf(argument).map(this::rootOf).orElse(argument);
  }

  /** Returns the files at {@link #rootOf}, from which imports reach the other packages. */
  public synchronized InputFiles open(Path argument) {
    Place archive = archiveOf(argument).orElse(null);
    return new InputFiles(
        rootOf(argument),
        archive != null,
        lenders.getOrDefault(argument, name -> find(name, archive)),
        workspaces,
        resources,
        new InputLog(logged));
  }

  /** Says where an archive finds the packages that it imports, if not where it happens to lie. */
  public synchronized void lendDependencies(Path archive, Function<String, Optional<Path>> byName) {
    lenders.put(archive, byName);
  }

  /** Returns the script of a classic WebJar, which need not be a module. */
  public synchronized Optional<String> classicScriptOf(Path argument) {
    return archiveOf(argument).map(this::unpack).map(Archive.Unpacked::classicScript);
  }

  /** Returns the archive or the folder on disk that holds the package. */
  public synchronized Path originOf(Path argument) {
    return placeOf(argument).map(Place::container).orElse(argument);
  }

  private Optional<Place> archiveOf(Path argument) {
    return placeOf(argument).filter(PackageRoots::needsUnpacking);
  }

  private Optional<Place> placeOf(Path argument) {
    Optional<String> location = PackageArgument.classPathLocation(argument);
    if (location.isPresent()) {
      return Optional.of(
          classPath.locate(location.get()).orElseThrow(() -> notOnClassPath(location.get())));
    }
    for (Path outer = argument; outer != null; outer = outer.getParent()) {
      String name = SlashPaths.name(outer);
      Path file = name.matches(".+!") ? outer.resolveSibling(name.replaceFirst("!$", "")) : outer;
      if (Files.isRegularFile(file)) {
        String within = SlashPaths.between(outer, argument);
        return Optional.of(new Place(file, within.isEmpty() ? "" : within + "/"));
      }
      if (Files.isDirectory(outer)) {
        break;
      }
    }
    return WebJar.isUnpacked(argument) ? Optional.of(new Place(argument, "")) : Optional.empty();
  }

  private static ApiSnapshotException notOnClassPath(String location) {
    return new ApiSnapshotException(
        Diagnostic.in(
            "classpath:" + location,
            "the class path has no such folder, and no WebJar of that name",
            "Add the dependency, or name its jar with the classPath option."));
  }

  private static boolean needsUnpacking(Place place) {
    return !place.within().isEmpty()
        || !Files.isDirectory(place.container())
        || WebJar.isUnpacked(place.container());
  }

  private Path rootOf(Place place) {
    return needsUnpacking(place) ? unpack(place).root() : place.container();
  }

  Collection<Archive.Unpacked> unpackedPackages() {
    return unpacked.values();
  }

  Archive.Unpacked unpack(Place place) {
    return unpacked.computeIfAbsent(place, key -> Archive.unpack(key.container(), key.within()));
  }

  /**
   * A tarball finds what it would if it were installed where it lies. A WebJar mostly lies in
   * Maven's repository, where a node_modules folder above it is an accident.
   */
  private synchronized Optional<Path> find(String name, @Nullable Place archive) {
    Optional<Path> installed =
        Optional.ofNullable(archive).flatMap(place -> installedAbove(place.container(), name));
    return installed
        .filter(folder -> archive != null && !unpack(archive).webJar())
        .or(() -> sibling(name))
        .or(() -> classPath.webJar(name).map(this::rootOf))
        .or(() -> installed);
  }

  private static Optional<Path> installedAbove(Path archive, String name) {
    return Stream.iterate(archive.getParent(), Objects::nonNull, Path::getParent)
        .map(folder -> SlashPaths.resolve(folder.resolve("node_modules"), name))
        .filter(folder -> folder != null && Files.isDirectory(folder))
        .findFirst();
  }

  private Optional<Path> sibling(String name) {
    if (siblingsByName == null) {
      Map<String, Path> byName = new HashMap<>();
      siblings.forEach(argument -> addSibling(argument, byName));
      siblingsByName = byName;
    }
    return Optional.ofNullable(siblingsByName.get(name));
  }

  private void addSibling(Path argument, Map<String, Path> byName) {
    try {
      InputFiles files = new InputFiles(rootOf(argument));
      String text = files.readText(files.root().resolve("package.json"));
      String name = JsonReader.read(text, "package.json", "").text("name");
      if (name != null) {
        byName.putIfAbsent(name, files.root());
      }
    } catch (ApiSnapshotException reportedByItsOwnCheck) {
      // One broken package must not stop the others.
    }
  }
}
