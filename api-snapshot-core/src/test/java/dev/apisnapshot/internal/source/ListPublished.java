package dev.apisnapshot.internal.source;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.manifest.Manifests;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** For check-packing.mjs: prints, for each folder, a line of files and one of package.json. */
final class ListPublished {
  private ListPublished() {}

  public static void main(String[] folders) {
    for (String folder : folders) {
      InputFiles published = open(new InputFiles(Path.of(folder)));
      System.out.println(String.join(" ", filesOf(published)));
      System.out.println(
          published.readText(published.root().resolve("package.json")).replace('\n', ' '));
    }
  }

  static InputFiles open(InputFiles disk) {
    return PublishedView.of(disk, new Manifests(disk).at(disk.root()));
  }

  /** Leaves out package.json, and the installed packages, which are not the package's own. */
  static List<String> filesOf(InputFiles files) {
    return below(files.root(), files)
        .map(files::display)
        .filter(name -> !name.equals("package.json") && !name.startsWith("node_modules/"))
        .sorted()
        .toList();
  }

  private static Stream<Path> below(Path path, InputFiles files) {
    return files.isFile(path)
        ? Stream.of(path)
        : files.list(path).stream().flatMap(child -> below(child, files));
  }
}
