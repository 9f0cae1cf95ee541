package dev.apisnapshot.internal.packages;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.files.Surroundings;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.snapshot.SnapshotNames;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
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
   * Returns the folder that has the package's snapshots, or else the one that is to get them.
   * Starting a second set beside the first would pass whatever has changed.
   */
  public Path of(Path packageRoot, String name) {
    Path usual = from(options.cwd(), name);
    if (!isByName()) {
      // A run of several packages gave each a folder in there.
      Path own = usual.resolve(SnapshotNames.folderOf(name));
      return holds(own, name) && !holds(usual, name) ? own : usual;
    }
    return hasSnapshots(usual)
        ? usual
        : basesOf(packageRoot).stream()
            .filter(base -> hasSnapshots(from(base, name)))
            .filter(
                base ->
                    StoredPackage.in(from(base, name))
                        .map(it -> mayOwn(packageRoot, it, base))
                        .orElse(true))
            .map(base -> from(base, name))
            .findFirst()
            .orElse(usual);
  }

  /** Outside the working folder, the bare name of a folder is too little to go by. */
  private boolean mayOwn(Path packageRoot, StoredPackage stored, Path base) {
    boolean bare =
        Files.isDirectory(packageRoot) && !Files.exists(packageRoot.resolve(PackageJson.FILE_NAME));
    return stored.root() != null
        ? !stored.isOfAnotherThan(packageRoot)
        : (!bare || base.startsWith(options.cwd()));
  }

  /** Returns whether a package's name chooses its folder. */
  public boolean isByName() {
    return pattern.contains(PLACEHOLDER);
  }

  static boolean hasSnapshots(Path folder) {
    return Files.exists(folder.resolve(PackageSnapshot.FILE_NAME));
  }

  private static boolean holds(Path folder, String name) {
    return StoredPackage.in(folder).filter(stored -> stored.name().equals(name)).isPresent();
  }

  /** Returns the folders that the pattern may start from, the working folder first. */
  private List<Path> basesOf(Path packageRoot) {
    Path cwd = options.cwd();
    if (!pattern.equals(DEFAULT_PATTERN)) {
      return List.of(cwd);
    }
    return Stream.of(
            Stream.of(cwd),
            Surroundings.upFrom(packageRoot).takeWhile(base -> base.startsWith(cwd)),
            Stream.of(packageRoot, cwd)
                .filter(Path::isAbsolute)
                .flatMap(start -> Stream.of(start, Surroundings.withoutLinks(start)))
                .flatMap(Surroundings::projectFoldersOf))
        .flatMap(bases -> bases)
        .distinct()
        .toList();
  }

  private Path from(Path base, String name) {
    return from(base, pattern, name);
  }

  private static Path from(Path base, String pattern, String name) {
    return base.resolve(pattern.replace(PLACEHOLDER, SnapshotNames.folderOf(name))).normalize();
  }

  /** Returns whether this outputDir gives that folder, from any working folder. */
  public boolean mayHaveWritten(StoredPackage stored) {
    return Stream.of(options.outputDir(), perPackage())
        .anyMatch(
            one ->
                Surroundings.upFrom(stored.folder())
                    .anyMatch(base -> from(base, one, stored.name()).equals(stored.folder())));
  }

  private String perPackage() {
    return isByName() ? pattern : pattern + "/" + PLACEHOLDER;
  }

  /** Returns the folders in which the package would be looked for, under whatever name. */
  public List<Path> near(Path packageRoot, ProjectSurvey survey) {
    return Stream.concat(
            Stream.of(from(options.cwd(), options.outputDir(), "package"))
                .filter(OutputFolders::hasSnapshots),
            basesOf(packageRoot).stream()
                .flatMap(
                    base ->
                        survey
                            .storedLike(from(base, perPackage(), "a"), () -> storedFrom(base))
                            .stream()))
        .distinct()
        .toList();
  }

  /** Returns each output folder that lies among those of a workspace, and is no member's. */
  List<Path> storedBeside(Path workspaceRoot, List<PackageContext> members, Set<String> names) {
    return basesOf(workspaceRoot).stream()
        .filter(
            base ->
                members.stream()
                    .anyMatch(it -> it.outputDir().equals(from(base, it.packageName()))))
        .flatMap(
            base -> {
              Set<Path> taken =
                  names.stream().map(name -> from(base, name)).collect(Collectors.toSet());
              return storedFrom(base).stream().filter(folder -> !taken.contains(folder));
            })
        .distinct()
        .sorted()
        .toList();
  }

  /** Leaves out a folder that the pattern would not give to the package that it holds. */
  private List<Path> storedFrom(Path base) {
    Path start = from(base, perPackage(), "a");
    Path scoped = from(base, perPackage(), "@b/c");
    while (!scoped.startsWith(start)) {
      start = SlashPaths.parent(start);
    }
    List<Path> folders = new ArrayList<>();
    if (Files.isDirectory(start)) {
      collect(new InputFiles(start), start, scoped.getNameCount(), folders);
    }
    folders.removeIf(
        folder ->
            StoredPackage.in(folder)
                .filter(stored -> !from(base, perPackage(), stored.name()).equals(folder))
                .isPresent());
    return folders;
  }

  private static void collect(InputFiles files, Path folder, int deepest, List<Path> found) {
    if (files.isFile(folder.resolve(PackageSnapshot.FILE_NAME))) {
      found.add(folder);
    }
    if (folder.getNameCount() < deepest && !folder.endsWith("node_modules")) {
      files.list(folder).forEach(child -> collect(files, child, deepest, found));
    }
  }
}
