package dev.apisnapshot.internal.packages;

import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Fails a package that was not built after its sources last changed.
 *
 * <p>An incremental build leaves unchanged files alone, so the time of the build is that of the
 * newest file among the output, and not that of an entry's own file.
 */
public final class StaleBuildGuard {
  private static final Pattern IGNORED =
      Pattern.compile("\\..*|node_modules|__snapshots__|__tests__|.*\\.(test|spec)\\.[cm]?[jt]sx?");
  private static final Pattern SCRIPT = Pattern.compile(".*\\.[cm]?js");
  private static final Pattern DECLARATIONS = Pattern.compile(".*\\.d\\.[cm]?ts");

  private final Options options;
  private final PackageRoots roots;

  public StaleBuildGuard(Options options, PackageRoots roots) {
    this.options = options;
    this.roots = roots;
  }

  /** A source that no package of the run has is a typing error, which would disarm the guard. */
  public void requireSourcesIn(List<PackageContext> packages) {
    for (String source : options.sources()) {
      if (packages.stream().allMatch(context -> find(source, context).isEmpty())) {
        throw new ApiSnapshotException(
            Diagnostic.in(
                source,
                "the sources option names this, but it does not exist",
                "Give a path from the package's folder or, for an archive, the working folder."));
      }
    }
  }

  public void check(PackageContext context, OpenedPackage opened) {
    List<Path> sources =
        options.sources().stream().flatMap(source -> find(source, context).stream()).toList();
    if (sources.isEmpty() || options.importMode() == ImportMode.SRC) {
      return;
    }
    InputFiles files = opened.files();
    Set<Path> output = outputOf(context, opened, sources);
    Optional<Path> built = newest(output.stream());
    Optional<Path> changed =
        newest(
            sources.stream()
                .flatMap(source -> filesBelow(source, files))
                .filter(file -> !output.contains(file) && !file.startsWith(context.outputDir())));
    if (built.isPresent()
        && changed.isPresent()
        && timeOf(changed.get()).compareTo(timeOf(built.get())) > 0) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              files.display(changed.get()),
              "this source is newer than the built output, whose newest file is "
                  + files.display(built.get()),
              "Build the package again before checking it."));
    }
  }

  private Optional<Path> find(String source, PackageContext context) {
    Path base = isFolder(context) ? context.packageRoot() : options.cwd();
    return Optional.ofNullable(SlashPaths.resolve(base, source))
        .filter(Files::exists)
        .map(path -> new InputFiles(base).realPath(path));
  }

  private static boolean isFolder(PackageContext context) {
    return Files.isDirectory(context.packageRoot());
  }

  /** Declarations count only where there is no script, as they are often written by hand. */
  private Set<Path> outputOf(PackageContext context, OpenedPackage opened, List<Path> sources) {
    InputFiles files = opened.files();
    Path origin = roots.originOf(context.packageRoot());
    if (!files.root().getFileSystem().equals(origin.getFileSystem())) {
      return filesBelow(origin, files).collect(Collectors.toSet());
    }
    boolean hasScripts = !opened.entryPoints(Surface.RUNTIME).isEmpty();
    Pattern kind = hasScripts ? SCRIPT : DECLARATIONS;
    return opened.entries().entryPoints().stream()
        .map(hasScripts ? EntryPoint::script : EntryPoint::declarations)
        .filter(Objects::nonNull)
        // An entry among the sources needs no build.
        .filter(file -> sources.stream().noneMatch(it -> isEntryAmong(it, file, files.root())))
        .map(file -> outputAround(file, files.root()))
        .distinct()
        .flatMap(place -> filesBelow(place, files))
        .filter(file -> kind.matcher(SlashPaths.name(file)).matches())
        .filter(file -> sources.stream().noneMatch(it -> isEntryAmong(it, file, files.root())))
        .collect(Collectors.toSet());
  }

  /** Sources that hold the whole package hold its output too. */
  private static boolean isEntryAmong(Path source, Path file, Path root) {
    return file.startsWith(source) && !root.startsWith(source);
  }

  /** Returns a folder such as dist; or the file alone, if it lies among a project's other files. */
  private static Path outputAround(Path file, Path root) {
    return file.startsWith(root) ? root.resolve(root.relativize(file).getName(0)) : file;
  }

  private static Stream<Path> filesBelow(Path path, InputFiles files) {
    if (files.isFile(path)) {
      return Stream.of(path);
    }
    return files.list(path).stream()
        .filter(child -> !IGNORED.matcher(SlashPaths.name(child)).matches())
        .filter(child -> files.isFile(child) || !Files.isSymbolicLink(child))
        .flatMap(child -> filesBelow(child, files));
  }

  private static Optional<Path> newest(Stream<Path> files) {
    return files.sorted().max(Comparator.comparing(StaleBuildGuard::timeOf));
  }

  private static FileTime timeOf(Path file) {
    try {
      return Files.getLastModifiedTime(file);
    } catch (IOException e) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              file.toString(), "its time cannot be read", "Let the build finish, and check again."),
          e);
    }
  }
}
