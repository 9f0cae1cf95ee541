package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.Workspace;
import dev.apisnapshot.internal.packages.PackageLocator;
import dev.apisnapshot.internal.packages.RunPackage;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The packages on one side of a diff.
 *
 * @param members by name
 * @param passedOver the names of those that are there, but private or filtered out
 */
record SidePackages(Map<String, Member> members, Set<String> passedOver) {
  /**
   * One package on that side.
   *
   * @param label what reports call its side
   */
  record Member(Path root, DiffSide side, String label) {}

  /**
   * Returns the packages that the options name.
   *
   * @throws ApiSnapshotException unless all have a name of their own: any other would seem removed
   */
  static SidePackages built(Options options) {
    Map<String, Member> members = new LinkedHashMap<>();
    Set<String> passedOver = new HashSet<>();
    if (options.workspace()) {
      options.packages().forEach(root -> passedOver.addAll(namesIn(root)));
    }
    PackageRoots roots = new PackageRoots(Settings.forRoots(options));
    for (RunPackage found : PackageLocator.locate(options, roots)) {
      if (found instanceof RunPackage.Failed failed) {
        throw new ApiSnapshotException(failed.fault());
      }
      if (found instanceof RunPackage.Present) {
        Path root = found.context().packageRoot();
        String label = DiffRun.sideOf(root, options.cwd());
        add(
            members,
            found.context().packageName(),
            new Member(root, new DiffSide.Built(root), label));
      }
    }
    passedOver.removeAll(members.keySet());
    return new SidePackages(members, passedOver);
  }

  /** Returns the packages that have their snapshots in the folders below one. */
  static SidePackages stored(Path folder, String label) {
    Map<String, Member> members = new LinkedHashMap<>();
    InputFiles files = new InputFiles(folder);
    for (Path own : snapshotFoldersBelow(folder)) {
      String side = label + "/" + SlashPaths.between(folder, own);
      String text = files.readText(own.resolve(PackageSnapshot.FILE_NAME));
      String name = PackageSnapshot.read(text, side + "/" + PackageSnapshot.FILE_NAME).name();
      add(members, name, new Member(own, new DiffSide.Snapshots(own), side));
    }
    return new SidePackages(members, Set.of());
  }

  /** A package with a scope is two folders down. */
  static List<Path> snapshotFoldersBelow(Path folder) {
    InputFiles files = new InputFiles(folder);
    return files.list(folder).stream()
        .flatMap(
            child ->
                SlashPaths.name(child).startsWith("@")
                    ? files.list(child).stream()
                    : Stream.of(child))
        .filter(own -> files.isFile(own.resolve(PackageSnapshot.FILE_NAME)))
        .sorted()
        .toList();
  }

  static Optional<Workspace> workspaceAt(Path root) {
    InputFiles files = new InputFiles(root);
    return Optional.ofNullable(Workspace.at(files.root(), files, new Manifests(files)));
  }

  private static List<String> namesIn(Path root) {
    return workspaceAt(root).stream()
        .flatMap(workspace -> workspace.members().stream().map(one -> nameOf(one, workspace)))
        .toList();
  }

  /** Returns a member's name, or throws what is wrong with its package.json. */
  static String nameOf(Workspace.Member member, Workspace workspace) {
    String name = member.name();
    if (name != null) {
      return name;
    }
    new Manifests(new InputFiles(workspace.root())).at(member.folder());
    throw new ApiSnapshotException(
        Diagnostic.in(
            SlashPaths.between(workspace.root(), member.folder()),
            "the name of this workspace member cannot be read",
            "Give it a package.json with a name."));
  }

  private static void add(Map<String, Member> members, String name, Member member) {
    Member first = members.putIfAbsent(name, member);
    if (first != null) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              first.label() + " and " + member.label() + " are both called `" + name + "`",
              "Give each a name of its own, or compare them one by one."));
    }
  }

  /** Returns the same packages, each as that side has it. */
  SidePackages allAt(DiffSide side, String label) {
    Map<String, Member> moved = new LinkedHashMap<>();
    members.forEach((name, member) -> moved.put(name, new Member(member.root(), side, label)));
    return new SidePackages(moved, passedOver);
  }

  boolean knows(String name) {
    return members.containsKey(name) || passedOver.contains(name);
  }
}
