package dev.apisnapshot.internal.resolve.importmap;

import static java.util.Comparator.comparingInt;

import dev.apisnapshot.config.PackageArgument;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.resolve.FileUrls;
import dev.apisnapshot.internal.resolve.url.Url;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stands in for the web server: says which local file has which URL. */
final class Site {
  private static final String ORIGIN = "https://site.invalid";
  private static final Url TOP = Objects.requireNonNull(Url.parse(ORIGIN));

  /**
   * A folder, a file or a class path location, and the URL at which it is served.
   *
   * @param url without a slash at its end
   */
  private record Root(String url, Path place) {
    boolean serves(Url asked) {
      return (asked.withoutQuery() + "/").startsWith(url + "/");
    }
  }

  private final InputFiles files;
  private final List<Root> roots = new ArrayList<>();
  private final Url page;

  /** The map is a real path; a map or root on the class path is its {@code classpath:} location. */
  Site(InputFiles files, Path mapFile, Path mapFolder, Map<String, Path> given) {
    this.files = files;
    given.forEach((prefix, place) -> roots.add(rootFor(prefix, place)));
    addDefault("/webjars", PackageArgument.parse("classpath:META-INF/resources/webjars"));
    addDefault("/_static", PackageArgument.parse("classpath:META-INF/resources/_static"));
    if (urlOf(mapFile) == null) {
      addDefault("", mapFolder);
    }
    Url served = urlOf(mapFile);
    this.page =
        served != null
            ? served
            : Objects.requireNonNull(TOP.resolve("/" + Url.escapePath(SlashPaths.name(mapFile))));
  }

  /** Returns the URL of the file that holds the map. */
  Url page() {
    return page;
  }

  /** Returns the URL that the nearest root gives a real path, or null if none holds it. */
  @Nullable Url urlOf(Path file) {
    return roots.stream()
        .flatMap(root -> wayFrom(root, file).map(way -> Map.entry(root.url(), way)).stream())
        .min(comparingInt(found -> found.getValue().length()))
        .map(found -> Url.parse(found.getKey() + Url.escapePath(found.getValue())))
        .orElse(null);
  }

  /** Returns the file that the root with the longest prefix serves, or why there is none. */
  Served serve(Url url) {
    Root root =
        roots.stream()
            .filter(each -> each.serves(url))
            .max(comparingInt(each -> each.url().length()))
            .orElse(null);
    if (root == null) {
      return new Served.Nothing(
          "no local folder is given for " + display(url) + ", and nothing is fetched",
          "Say where a copy is, as in importMapRoots "
              + display(Objects.requireNonNullElse(url.resolve("./"), url))
              + "=FOLDER, or name the import in the `external` option.");
    }
    String way = FileUrls.unescape(url.withoutQuery().substring(root.url().length()));
    String location = PackageArgument.classPathLocation(root.place()).orElse(null);
    // Decoding may bring out segments that the URL parser could not see.
    Path file =
        way.matches("(?s).*(/\\.\\.(/.*)?|//.*|\\\\.*|/)") ? null : fileAt(root, location, way);
    if (file == null || !files.isFile(file)) {
      return new Served.Nothing(
          "there is no file for "
              + display(url)
              + (location == null
                  ? " in " + root.place()
                  : " in " + location + " on the class path"),
          (location == null ? "Build it" : "Add the jar with that version")
              + ", or say in the `importMapRoots` option which folder serves that URL.");
    }
    return new Served.File(
        files.realPath(file),
        url,
        location == null ? root.place() : files.realPath(SlashPaths.parent(file)));
  }

  /** Returns a URL as the map's author would write it. */
  static String display(Url url) {
    return url.toString().startsWith(ORIGIN + "/")
        ? url.toString().substring(ORIGIN.length())
        : url.toString();
  }

  private @Nullable Path fileAt(Root root, @Nullable String location, String way) {
    return location == null
        ? SlashPaths.resolve(root.place(), "." + way)
        : files.resource((location + way).replaceFirst("^/", "")).orElse(null);
  }

  /** Returns the rest of a file's path after the root, starting with a slash unless it is empty. */
  private Optional<String> wayFrom(Root root, Path file) {
    Optional<String> location = PackageArgument.classPathLocation(root.place());
    if (location.isEmpty()) {
      return Optional.of(file)
          .filter(path -> path.startsWith(root.place()))
          .map(
              path ->
                  path.equals(root.place()) ? "" : "/" + SlashPaths.between(root.place(), path));
    }
    String prefix = location.get().isEmpty() ? "" : "/" + location.get();
    return files
        .resourceName(file)
        .map(name -> "/" + name)
        .filter(name -> (name + "/").startsWith(prefix + "/"))
        .map(name -> name.substring(prefix.length()));
  }

  private void addDefault(String path, Path place) {
    if (roots.stream().noneMatch(root -> root.url().equals(ORIGIN + path))) {
      roots.add(new Root(ORIGIN + path, place));
    }
  }

  private Root rootFor(String prefix, Path place) {
    Url url = prefix.startsWith("/") ? TOP.resolve(prefix) : Url.parse(prefix);
    if (url == null) {
      throw refused(
          prefix, "Start the URL with a slash or a scheme, as in /lib/ or https://cdn.example/.");
    }
    boolean onDisk = PackageArgument.classPathLocation(place).isEmpty();
    if (onDisk && !files.isDirectory(place) && !files.isFile(place)) {
      throw refused(prefix, "There is no " + place + ". Build it, or correct the path.");
    }
    return new Root(
        url.withoutQuery().replaceFirst("/$", ""), onDisk ? files.realPath(place) : place);
  }

  private static ApiSnapshotException refused(String prefix, String remedy) {
    return new ApiSnapshotException(
        Diagnostic.of("The option importMapRoots cannot serve `" + prefix + "`.", remedy));
  }
}
