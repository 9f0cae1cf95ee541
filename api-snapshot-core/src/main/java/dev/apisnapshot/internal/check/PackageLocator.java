package dev.apisnapshot.internal.check;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.snapshot.SnapshotNames;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Gives each package of a run its name and its output folder. */
final class PackageLocator {
  private static final String PLACEHOLDER = "{package}";
  private static final String DEFAULT_OUTPUT = Options.builder().build().outputDir();

  private final Options options;
  private final List<Path> roots;
  private final PackageRoots packageRoots;

  private PackageLocator(Options options, PackageRoots packageRoots) {
    this.packageRoots = packageRoots;
    this.options = options;
    this.roots = options.packages().stream().distinct().toList();
  }

  static List<PackageContext> locate(Options options, PackageRoots roots) {
    PackageLocator locator = new PackageLocator(options, roots);
    return locator.roots.stream().map(locator::contextOf).toList();
  }

  private PackageContext contextOf(Path root) {
    String folderName = Objects.toString(root.getFileName(), "package");
    // The check reads package.json again, and reports what is wrong with it.
    String name = Faults.attempt(() -> nameOf(root, folderName), fault -> folderName);
    return PackageContext.of(options.cwd(), root, name, outputDir(root, name));
  }

  private String nameOf(Path root, String folderName) {
    InputFiles files = packageRoots.open(root);
    boolean unpacked = !files.root().getFileSystem().equals(root.getFileSystem());
    String fallback = unpacked ? SlashPaths.name(files.root()) : folderName;
    PackageJson manifest = new Manifests(files).at(files.root());
    return Objects.requireNonNullElse(manifest == null ? null : manifest.name(), fallback);
  }

  private Path outputDir(Path root, String name) {
    String pattern = options.outputDir();
    if (roots.size() > 1 && !pattern.contains(PLACEHOLDER)) {
      pattern += "/" + PLACEHOLDER;
    }
    String folder = pattern.replace(PLACEHOLDER, SnapshotNames.folderOf(name));
    try {
      return pattern.equals(DEFAULT_OUTPUT)
          ? existingOrNew(root, folder)
          : options.cwd().resolve(folder).normalize();
    } catch (InvalidPathException e) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "The option outputDir cannot be `" + options.outputDir() + "`: " + e.getReason(),
              "Give a path that this system allows."),
          e);
    }
  }

  /**
   * A run from a repository's root must find the snapshots that a module's build wrote. Starting a
   * second set beside them would pass whatever has changed.
   */
  private Path existingOrNew(Path root, String folder) {
    Path fromCwd = options.cwd().resolve(folder);
    if (!holdsSnapshots(fromCwd)) {
      for (Path base = root;
          base != null && base.startsWith(options.cwd());
          base = base.getParent()) {
        if (holdsSnapshots(base.resolve(folder))) {
          return base.resolve(folder);
        }
      }
    }
    return fromCwd;
  }

  private static boolean holdsSnapshots(Path folder) {
    return Files.exists(folder.resolve(PackageSnapshot.FILE_NAME));
  }
}
