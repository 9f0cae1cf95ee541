package dev.apisnapshot.internal.source;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Overlay;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.manifest.PublishedFiles;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A package without the files that npm would not publish. */
final class PublishedView implements Overlay {
  private final InputFiles disk;
  private final PublishedFiles published;

  /** What leaves out each file that was asked for in vain. */
  private final Map<String, String> missed = new TreeMap<>();

  PublishedView(InputFiles disk, PackageJson manifest) {
    this.disk = disk;
    this.published = new PublishedFiles(disk, manifest);
  }

  @Override
  public synchronized boolean isFile(Path path) {
    String name = disk.display(path);
    boolean isOwn =
        path.normalize().startsWith(disk.root()) && !("/" + name).contains("/node_modules/");
    String rule = isOwn && disk.isFile(path) ? published.leftOutBy("./" + name) : null;
    if (rule != null) {
      missed.put(name, rule);
    }
    return rule == null && disk.isFile(path);
  }

  @Override
  public boolean isDirectory(Path path) {
    return disk.isDirectory(path);
  }

  @Override
  public byte[] readBytes(Path file) {
    return disk.readBytes(file);
  }

  @Override
  public List<Path> list(Path directory) {
    return disk.list(directory).stream()
        .filter(child -> isFile(child) || isDirectory(child))
        .toList();
  }

  @Override
  public Path realPath(Path path) {
    return disk.realPath(path);
  }

  @Override
  public synchronized Diagnostic explain(Diagnostic problem) {
    for (Map.Entry<String, String> file : missed.entrySet()) {
      String name = file.getKey().substring(file.getKey().lastIndexOf('/') + 1);
      if (problem.cause().contains("/" + SourceNames.stemOf(name))) {
        return Diagnostic.at(
            problem.file().orElse(PackageJson.FILE_NAME),
            problem.line(),
            problem.column(),
            problem.cause(),
            file.getKey()
                + " exists, but "
                + file.getValue()
                + " keeps it from being published. Publish it, or use importMode dist.");
      }
    }
    return problem;
  }
}
