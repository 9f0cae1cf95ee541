package dev.apisnapshot.internal.resolve.importmap;

import dev.apisnapshot.config.PackageArgument;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.resolve.Externals;
import dev.apisnapshot.internal.resolve.url.Url;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Resolves imports by the map that the {@code importMap} option names. It is thread-safe. */
public final class ImportMapResolver {
  private static final Set<String> NOT_SERVED = Set.of("data", "node");

  private final String name;
  private final Site site;
  private final ImportMap map;
  private final Externals externals;
  private final List<Diagnostic> warnings = new ArrayList<>();

  private ImportMapResolver(InputFiles files, ImportMapSettings settings) {
    Path named = settings.file();
    String location = PackageArgument.classPathLocation(named).orElse(null);
    Path file = location == null ? named : files.resource(location).orElse(null);
    if (file == null || !files.isFile(file)) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              named.toString(),
              "there is no such file",
              "Give the `importMap` option a JSON file or an HTML page."));
    }
    Path folder =
        location == null
            ? files.realPath(SlashPaths.parent(file))
            : PackageArgument.parse("classpath:" + location.replaceFirst("/?[^/]*$", ""));
    // The map itself may be a link. Its URLs start from where it is served, not from its target.
    Path served = files.realPath(SlashPaths.parent(file)).resolve(file.getFileName());
    this.name = location == null ? files.display(served) : "classpath:" + location;
    this.site = new Site(files, served, folder, settings.roots());
    this.map = ImportMapFile.read(files.readText(file), name, site.page(), warnings::add);
    this.externals = new Externals(settings.external());
  }

  /**
   * Reads the map.
   *
   * @throws ApiSnapshotException if it is missing, or a browser would reject it
   */
  public static ImportMapResolver of(InputFiles files, ImportMapSettings settings) {
    return new ImportMapResolver(files, settings);
  }

  /** Returns a warning for each entry that was dropped. */
  public List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * Returns what the page gets for an import, or null where Node's rules are left to decide: for a
   * name that the map lacks, and for a relative import in a file that was not reached by a URL.
   *
   * @param reachedAt the URL by which the importer was reached, if it was
   */
  public @Nullable Served resolve(String specifier, Path importer, @Nullable Url reachedAt) {
    Url own = reachedAt != null ? reachedAt : site.urlOf(importer);
    boolean relative = specifier.startsWith("./") || specifier.startsWith("../");
    if (own == null && relative) {
      return null;
    }
    Url base = own != null ? own : site.page();
    ImportMap.Answer answer = map.match(specifier, base);
    if (answer != null) {
      return follow(answer);
    }
    Url url = ImportMap.asUrl(specifier, base);
    // A file: URL comes from import.meta, and is a path of the sandbox.
    return url == null
            || url.scheme().equals("file")
            || NOT_SERVED.contains(url.scheme())
            || (relative && reachedAt == null)
        ? null
        : serve(url);
  }

  private Served follow(ImportMap.Answer answer) {
    String entry = "\"" + answer.key() + "\" in " + name + ":" + answer.entry().line();
    Url url = answer.url();
    if (url == null) {
      String fault =
          answer.entry().address() == null
              ? "it is blocked by the null or invalid address of "
              : "it leads to no URL below the address of ";
      return new Served.Nothing(
          fault + entry, "Correct the import map or the import: a browser fails here too.");
    }
    Served served = serve(url);
    return served instanceof Served.Nothing nothing
        ? new Served.Nothing(nothing.cause() + " (mapped by " + entry + ")", nothing.remedy())
        : served;
  }

  private Served serve(Url url) {
    return NOT_SERVED.contains(url.scheme()) || externals.has(Site.display(url))
        ? new Served.Elsewhere(Site.display(url))
        : site.serve(url);
  }
}
