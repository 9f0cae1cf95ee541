package dev.apisnapshot.internal.packages;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.snapshot.SnapshotNames;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Says which folder holds which package's snapshots. */
public final class OutputFolders {
  private static final String PLACEHOLDER = "{package}";
  private static final String DEFAULT_PATTERN = Options.builder().build().outputDir();

  private final Options options;
  private final String pattern;

  public OutputFolders(Options options) {
    this.options = options;
    boolean several = options.workspace() || Set.copyOf(options.packages()).size() > 1;
    String given = options.outputDir();
    this.pattern = several && !given.contains(PLACEHOLDER) ? given + "/" + PLACEHOLDER : given;
    try {
      from(options.cwd(), "package");
    } catch (InvalidPathException e) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "The option outputDir cannot be `" + given + "`: " + e.getReason(),
              "Give a path that this system allows."),
          e);
    }
  }

  /**
   * A run from a repository's root must find the snapshots that a module's build wrote. Starting a
   * second set beside them would pass whatever has changed.
   */
  public Path of(Path packageRoot, String name) {
    return basesOf(packageRoot).stream()
        .map(base -> from(base, name))
        .filter(folder -> Files.exists(folder.resolve(PackageSnapshot.FILE_NAME)))
        .findFirst()
        .orElseGet(() -> from(options.cwd(), name));
  }

  private List<Path> basesOf(Path packageRoot) {
    List<Path> bases = new ArrayList<>(List.of(options.cwd()));
    if (pattern.equals(DEFAULT_PATTERN)) {
      Stream.iterate(
              packageRoot, base -> base != null && base.startsWith(options.cwd()), Path::getParent)
          .forEach(bases::add);
    }
    return bases;
  }

  private Path from(Path base, String name) {
    return base.resolve(pattern.replace(PLACEHOLDER, SnapshotNames.folderOf(name))).normalize();
  }

  /** Returns each output folder that lies among those of a workspace, with its package's name. */
  Map<Path, String> storedBeside(Path workspaceRoot, List<PackageContext> members) {
    Map<Path, String> stored = new TreeMap<>();
    for (Path base : basesOf(workspaceRoot)) {
      if (members.stream().anyMatch(it -> it.outputDir().equals(from(base, it.packageName())))) {
        collect(base, stored);
      }
    }
    return stored;
  }

  private void collect(Path base, Map<Path, String> stored) {
    Path start = from(base, "a");
    Path scoped = from(base, "@b/c");
    while (!scoped.startsWith(start)) {
      start = SlashPaths.parent(start);
    }
    if (Files.isDirectory(start)) {
      collect(new InputFiles(start), start, scoped.getNameCount(), base, stored);
    }
  }

  private void collect(
      InputFiles files, Path folder, int deepest, Path base, Map<Path, String> stored) {
    Path file = folder.resolve(PackageSnapshot.FILE_NAME);
    if (files.isFile(file)) {
      // What cannot be read is not known to be ours, and so is never deleted.
      Faults.attempt(
              () -> Optional.of(PackageSnapshot.read(files.readText(file), "").name()),
              fault -> Optional.<String>empty())
          .filter(name -> from(base, name).equals(folder))
          .ifPresent(name -> stored.put(folder, name));
    }
    if (folder.getNameCount() < deepest && !folder.endsWith("node_modules")) {
      files.list(folder).forEach(child -> collect(files, child, deepest, base, stored));
    }
  }
}
