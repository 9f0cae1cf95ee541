package dev.apisnapshot.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the package in an archive, and gives it a folder in a file system in memory. */
final class Archive {
  private static final String MANIFEST = "package.json";

  /**
   * An unpacked package.
   *
   * @param folder where it is in the archive: empty, or ending in a slash
   * @param classicScript the script of a WebJar that has no usable package.json
   */
  record Unpacked(Path root, String folder, boolean webJar, @Nullable String classicScript) {}

  private final Path file;
  private final SortedMap<String, byte[]> files;

  private Archive(Path file, SortedMap<String, byte[]> files) {
    this.file = file;
    this.files = files;
  }

  /** Unpacks the one package in a folder of the archive: empty, or ending in a slash. */
  static Unpacked unpack(Path file, String within) {
    return new Archive(file, ArchiveContent.read(file, ArchiveContent.Limits.STANDARD))
        .unpack(within);
  }

  /** Returns a folder with all of a jar's resources. */
  static Path unpackWhole(Path file) {
    Archive archive = new Archive(file, ArchiveContent.read(file, ArchiveContent.Limits.STANDARD));
    return archive.mount(archive.files, "resources");
  }

  private Unpacked unpack(String within) {
    String folder = packageFolder(within);
    SortedMap<String, byte[]> content = new TreeMap<>();
    below(folder).forEach(path -> content.put(path.substring(folder.length()), files.get(path)));
    Optional<WebJar> webJar = WebJar.around(folder);
    String name = webJar.map(WebJar::name).orElseGet(this::nameOfFile);
    String script = webJar.isPresent() ? classicScript(content, name) : null;
    if (script != null) {
      String manifest = "{\"name\": \"%s\", \"main\": \"%s\"}";
      content.put(MANIFEST, manifest.formatted(escape(name), escape(script)).getBytes(UTF_8));
    }
    return new Unpacked(mount(content, name), folder, webJar.isPresent(), script);
  }

  private Set<String> below(String folder) {
    return files.subMap(folder, folder + Character.MAX_VALUE).keySet();
  }

  private String packageFolder(String within) {
    if (below(within).isEmpty()) {
      throw refused(
          within.isEmpty() ? "the archive is empty" : "the archive has no folder " + within,
          "Check what it holds, and build it again if need be.");
    }
    if (files.containsKey(within + MANIFEST)) {
      return within;
    }
    List<String> webJars =
        WebJar.among(below(within)).stream()
            .map(WebJar::folder)
            .filter(folder -> folder.startsWith(within))
            .toList();
    if (!webJars.isEmpty()) {
      // Below a WebJar's folder may come a version that is no number.
      String folder = only(webJars);
      List<String> inside = outermostPackages(folder);
      boolean holdsAll = inside.size() == 1 && below(inside.get(0)).equals(below(folder));
      return holdsAll ? inside.get(0) : folder;
    }
    List<String> packages = outermostPackages(within);
    if (!packages.isEmpty()) {
      return only(packages);
    }
    // Without a package.json, the entries option names the files.
    return within.isEmpty() && below("package/").size() == files.size() ? "package/" : within;
  }

  private List<String> outermostPackages(String within) {
    List<String> folders =
        below(within).stream()
            .filter(path -> path.endsWith("/" + MANIFEST))
            .map(path -> path.substring(0, path.length() - MANIFEST.length()))
            .toList();
    Set<String> all = Set.copyOf(folders);
    return folders.stream().filter(folder -> !isInsideAny(folder, all)).toList();
  }

  private static boolean isInsideAny(String folder, Set<String> others) {
    for (int end = folder.indexOf('/') + 1;
        end < folder.length();
        end = folder.indexOf('/', end) + 1) {
      if (others.contains(folder.substring(0, end))) {
        return true;
      }
    }
    return false;
  }

  private String only(List<String> folders) {
    if (folders.size() > 1) {
      throw refused(
          "the archive holds several packages: " + String.join(", ", folders),
          "Name one, as in " + SlashPaths.name(file) + "!/" + folders.get(0));
    }
    return folders.get(0);
  }

  /** A classic WebJar holds what a script tag loads, and mostly names it after itself. */
  private @Nullable String classicScript(Map<String, byte[]> content, String name) {
    byte[] manifest = content.get(MANIFEST);
    if (manifest != null && namesPackage(manifest)) {
      return null;
    }
    return Stream.of(name + ".js", name + ".min.js", "js/" + name + ".js")
        .filter(content::containsKey)
        .findFirst()
        .orElse(null);
  }

  /** One copied from a dist folder may give only the module type. */
  private boolean namesPackage(byte[] manifest) {
    Json json =
        JsonReader.read(
            InputFiles.decode(manifest), file + "!/" + MANIFEST, "Correct it, and pack again.");
    return Stream.of("name", "main", "exports").anyMatch(field -> json.get(field) != null);
  }

  private static String escape(String text) {
    return new String(JsonStringEncoder.getInstance().quoteAsString(text));
  }

  private String nameOfFile() {
    return SlashPaths.name(file).replaceFirst("(?<=.)(-\\d.*|\\.(tgz|tar\\.gz|jar|zip|war))$", "");
  }

  /** The path starts with the archive's name, so that a diagnostic can show it. */
  private Path mount(Map<String, byte[]> content, String name) {
    Path root = Jimfs.newFileSystem(Configuration.unix()).getPath("/", SlashPaths.name(file), name);
    try {
      for (Map.Entry<String, byte[]> entry : content.entrySet()) {
        Path target = root.resolve(entry.getKey());
        Files.createDirectories(SlashPaths.parent(target));
        Files.write(target, entry.getValue());
      }
    } catch (IOException | InvalidPathException e) {
      throw refused(
          "an entry has a name that no file can have: " + e.getMessage(), "Pack it again.");
    }
    return root;
  }

  private ApiSnapshotException refused(String cause, String remedy) {
    return new ApiSnapshotException(Diagnostic.in(file.toString(), cause, remedy));
  }
}
