package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.files.Surroundings;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.manifest.Workspace;
import dev.apisnapshot.internal.packages.OutputFolders;
import dev.apisnapshot.internal.packages.StoredPackage;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Finds the packages that a repository had at a ref, by their snapshots and their package.json. */
final class RefPackages {
  private static final Set<String> MANIFESTS = Set.of(PackageJson.FILE_NAME, "pnpm-workspace.yaml");

  private final DiffSide.AtRef side;
  private final Options options;
  private final OutputFolders outputFolders;
  private final Path repository;

  /** The name of the package in each folder of snapshots; "" where it cannot be read. */
  private final Map<Path, String> stored = new TreeMap<>();

  RefPackages(DiffSide.AtRef side, Options options) {
    this.side = side;
    this.options = options;
    this.outputFolders = new OutputFolders(options);
    this.repository = Surroundings.repositoryOf(options.cwd()).orElse(options.cwd());
    Path base = Objects.requireNonNullElse(side.folder(), repository);
    Path copy = side.ref().copyOf(base, path -> lastOf(path).equals(PackageSnapshot.FILE_NAME));
    collect(new InputFiles(copy), copy, base);
  }

  private void collect(InputFiles files, Path copy, Path original) {
    for (Path child : files.list(copy)) {
      if (files.isFile(child)) {
        stored.put(original, StoredPackage.in(copy).map(StoredPackage::name).orElse(""));
      } else {
        Path below = SlashPaths.resolve(original, SlashPaths.name(child));
        if (below != null) {
          collect(files, child, below);
        }
      }
    }
  }

  private static String lastOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Returns whether the ref is that of one package's snapshots. */
  boolean isOnePackage() {
    return side.folder() != null && stored.containsKey(side.folder());
  }

  /**
   * Returns whether a package came to the repository after this ref, beside others. One that merely
   * had no snapshots yet, or another name, did not.
   */
  boolean predates(PackageIdentity identity) {
    return !stored.isEmpty()
        && !had(identity.name(), identity.root())
        && (!identity.neighbours().isEmpty() || !side.ref().has(options.cwd()));
  }

  private boolean had(String name, Path root) {
    return stored.containsValue(name)
        || stored.containsKey(outputFolders.of(root, name))
        || (!options.workspace()
            && root.startsWith(repository)
            && side.ref().has(root.resolve(PackageJson.FILE_NAME)));
  }

  /**
   * Returns the packages. One that had no snapshots is among them, so reading it is an error.
   *
   * @param today those of the work tree, as a package.json that is generated is at no ref
   */
  SidePackages list(SidePackages today) {
    Map<String, Path> roots = new LinkedHashMap<>();
    Set<String> passedOver = new HashSet<>(today.passedOver());
    today
        .members()
        .forEach(
            (name, member) -> {
              if (had(name, member.root())) {
                roots.put(name, member.root());
              }
            });
    if (options.workspace()) {
      options.packages().forEach(root -> addMembers(root, roots, passedOver));
    }
    Path start = options.packages().get(0);
    stored.forEach(
        (folder, name) -> {
          // Beside a list of packages, snapshots that are still there are those of another run.
          if (!name.isEmpty()
              && (side.folder() != null || folder.equals(outputFolders.of(start, name)))
              && (options.workspace() || !Files.exists(folder))) {
            roots.putIfAbsent(name, start);
          }
        });
    if (roots.isEmpty() && stored.isEmpty()) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              side.name(),
              "there are no snapshots at this ref",
              "Name a ref at which they are committed, or a checkout in which the packages are built."));
    }
    roots.keySet().removeAll(passedOver);
    Map<String, SidePackages.Member> members = new LinkedHashMap<>();
    roots.forEach((name, root) -> members.put(name, member(name, root)));
    return new SidePackages(members, passedOver);
  }

  private void addMembers(Path root, Map<String, Path> roots, Set<String> passedOver) {
    Path copy = side.ref().copyOf(root, path -> MANIFESTS.contains(lastOf(path)));
    SidePackages.workspaceAt(copy)
        .ifPresent(
            workspace -> {
              for (Workspace.Member member : workspace.members()) {
                String name = SidePackages.nameOf(member, workspace);
                if (member.isPrivate() && !options.includePrivate()) {
                  passedOver.add(name);
                } else {
                  roots.put(
                      name, root.resolve(SlashPaths.between(copy, member.folder())).normalize());
                }
              }
            });
  }

  /** The snapshots may have moved since. */
  private SidePackages.Member member(String name, Path root) {
    Path usual = outputFolders.of(root, name);
    List<Path> named = stored.keySet().stream().filter(it -> name.equals(stored.get(it))).toList();
    Path folder = named.size() == 1 && !stored.containsKey(usual) ? named.get(0) : usual;
    return new SidePackages.Member(
        root,
        new DiffSide.AtRef(side.name(), side.ref(), folder, root, side.version()),
        side.name());
  }
}
