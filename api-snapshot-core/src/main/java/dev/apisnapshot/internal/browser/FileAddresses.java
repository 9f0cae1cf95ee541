package dev.apisnapshot.internal.browser;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.resolve.url.Url;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.Objects;

/** Gives files their URLs, on a server that keeps the layout around the package's folder. */
final class FileAddresses {
  private static final String SERVED_RESOURCES = "META-INF/resources/";

  private final InputFiles files;
  private final BaseUrl base;
  private final Path servedFolder;

  /** The folder is the one that the user named, which may be a link, as pnpm makes them. */
  FileAddresses(InputFiles files, Path folder, BaseUrl base) {
    this.files = files;
    this.base = base;
    this.servedFolder =
        folder.getParent() == null || !files.realPath(folder).equals(files.root())
            ? files.root()
            : files.realPath(folder.getParent()).resolve(folder.getFileName());
  }

  String ofFolder(Path folder) {
    String url = of(folder);
    return url.endsWith("/") ? url : url + "/";
  }

  String of(Path file) {
    if (!Objects.equals(file.getRoot(), files.root().getRoot())) {
      return inWebJar(file);
    }
    Path from = file.startsWith(files.root()) ? files.root() : servedFolder;
    String way = SlashPaths.between(from, file);
    String url = base.resolve(way.equals("..") || way.endsWith("/..") ? way + "/" : way);
    if (url != null) {
      return url;
    }
    Path shared = from;
    while (!file.startsWith(shared)) {
      shared = SlashPaths.parent(shared);
    }
    throw new ApiSnapshotException(
        Diagnostic.in(
            files.display(file),
            "this file would lie above the root of the site",
            "The base is the URL of the package's own folder. Give one that leaves room for its dependencies, such as /"
                + SlashPaths.between(shared, from)
                + "/."));
  }

  private String inWebJar(Path file) {
    return files
        .resourceName(file)
        .filter(name -> name.startsWith(SERVED_RESOURCES))
        .map(name -> base.application() + Url.escapePath(name.substring(SERVED_RESOURCES.length())))
        .orElseThrow(
            () ->
                new ApiSnapshotException(
                    Diagnostic.in(
                        files.display(file),
                        "this file is neither beside the package nor in a WebJar, so its URL is unknown",
                        "Unpack the package among its dependencies, or name them in the `external` option.")));
  }
}
