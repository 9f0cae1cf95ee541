package dev.apisnapshot.internal.packages;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.files.Surroundings;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.tasks.Faults;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The snapshot folders and the packages in the project around a run. It walks the disk, so it is
 * made only for a package that seems to have no snapshots of its own.
 */
public final class ProjectSurvey {
  private static final int MOST_FILES = 50_000;

  /** What is in these says nothing of the packages that the project has today. */
  private static final List<String> COPIES =
      List.of("node_modules", "target/classes", "target/test-classes", "build/resources");

  private static final Pattern ARCHIVE = Pattern.compile("(-\\d.*)?\\.(tgz|tar\\.gz|jar|zip)$");

  private final List<Path> snapshotFolders = new ArrayList<>();
  private final Set<Path> packageFolders = new LinkedHashSet<>();
  private final List<Path> otherFolders = new ArrayList<>();
  private final Set<String> archives = new HashSet<>();
  private final Map<Path, Optional<String>> names = new HashMap<>();
  private final Map<Path, List<Path>> storedByPattern = new ConcurrentHashMap<>();
  private int seen;

  /** Walks the repository, or else the least folder that holds the working folder and a package. */
  public ProjectSurvey(Path cwd, Path packageRoot) {
    Path start = Surroundings.withoutLinks(cwd);
    Path root = Surroundings.withoutLinks(packageRoot);
    List<Path> above = Surroundings.projectFoldersOf(start).toList();
    Deque<Path> open = new ArrayDeque<>();
    Surroundings.repositoryOf(start)
        .or(() -> above.stream().filter(root::startsWith).findFirst())
        .or(() -> above.stream().findFirst())
        .ifPresent(open::add);
    while (!open.isEmpty() && isComplete()) {
      visit(open.remove(), open);
    }
  }

  private void visit(Path folder, Deque<Path> open) {
    List<Path> children = childrenOf(folder);
    seen += children.size();
    if (children.contains(folder.resolve(PackageSnapshot.FILE_NAME))) {
      snapshotFolders.add(folder);
    } else {
      otherFolders.add(folder);
    }
    for (Path child : children) {
      String name = SlashPaths.name(child);
      Matcher archive = ARCHIVE.matcher(name);
      if (name.equals(PackageJson.FILE_NAME)) {
        packageFolders.add(folder);
      } else if (archive.find()) {
        archives.add(name.substring(0, archive.start()));
      } else if (!name.startsWith(".")
          && COPIES.stream().noneMatch(child::endsWith)
          && Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
        open.add(child);
      }
    }
  }

  private static List<Path> childrenOf(Path folder) {
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> all = Files.newDirectoryStream(folder)) {
      all.forEach(children::add);
    } catch (IOException | DirectoryIteratorException closed) {
      // A folder that no option names must not fail the run.
      return List.of();
    }
    children.sort(null);
    return children;
  }

  /** Returns whether the walk came to its end, so that what it did not find is not there. */
  public boolean isComplete() {
    return seen < MOST_FILES;
  }

  public List<Path> snapshotFolders() {
    return snapshotFolders;
  }

  /**
   * Returns the output folders of the same pattern as the sample, which are searched for once. Any
   * that the run adds later are its own packages'.
   */
  List<Path> storedLike(Path sample, Supplier<List<Path>> search) {
    return storedByPattern.computeIfAbsent(sample, unused -> search.get());
  }

  /** Returns whether something other than the given package may be what the snapshots describe. */
  public boolean hasOtherOwner(StoredPackage stored, Path packageRoot) {
    if (stored.root() != null) {
      return stored.isOfAnotherThan(packageRoot);
    }
    Path own = Surroundings.withoutLinks(packageRoot);
    String name = stored.name();
    String packed = name.replace("@", "").replace('/', '-');
    // A build copies package.json, so one of the same name above or below is this very package.
    boolean sameName = nameIn(own).equals(Optional.of(name));
    Predicate<Path> apart = folder -> !own.startsWith(folder) && !folder.startsWith(own);
    return (archives.contains(packed) && !sameName && Files.isDirectory(own))
        || packageFolders.stream()
            .filter(folder -> !sameName || apart.test(folder))
            .anyMatch(folder -> nameIn(folder).equals(Optional.of(name)))
        || (stored.manifest().deepImports()
            && otherFolders.stream()
                .filter(folder -> !own.startsWith(folder) && SlashPaths.name(folder).equals(name))
                .anyMatch(folder -> nameIn(folder).isEmpty()));
  }

  private Optional<String> nameIn(Path folder) {
    return names.computeIfAbsent(
        folder,
        unused ->
            Faults.attempt(
                () ->
                    Optional.ofNullable(new Manifests(new InputFiles(folder)).at(folder))
                        .map(PackageJson::name),
                fault -> Optional.empty()));
  }
}
