package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.config.ArtifactCoordinates;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.files.Git;
import dev.apisnapshot.internal.files.GitRef;
import dev.apisnapshot.internal.files.GitTags;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.JsonReader;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.packages.LentDependencies;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.packages.OutputFolders;
import dev.apisnapshot.internal.packages.PackageLocator;
import dev.apisnapshot.internal.packages.RunPackage;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.packages.StaleBuildGuard;
import dev.apisnapshot.internal.semver.VersionNumber;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.snapshot.SnapshotNames;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the sides of a diff. */
final class SideReader {
  private final Options options;
  private final int threads;

  SideReader(Options options, int threads) {
    // A diff writes nothing, and that includes a cache.
    this.options = options.toBuilder().cache(false).build();
    this.threads = threads;
  }

  /**
   * Reads one side.
   *
   * @param other the other side, which tells whose snapshots a git ref stands for
   * @param earlier the old side, which names a package that declares no name, as folders differ
   */
  ReadSide read(String argument, DiffSide side, DiffSide other, @Nullable ReadSide earlier) {
    if (side instanceof DiffSide.Built given) {
      return readPackage(argument, given.root(), lendersOf(argument), earlier);
    }
    if (side instanceof DiffSide.Fetched release) {
      return readPackage(argument, release.tarball(), release.lenders(), earlier);
    }
    if (side instanceof DiffSide.AtRef atRef) {
      return readRef(atRef, other);
    }
    if (side instanceof DiffSide.Unreleased none) {
      throw new ApiSnapshotException(Diagnostic.of(none.reason(), "Name a version that exists."));
    }
    return readSnapshots(
        ((DiffSide.Snapshots) side).folder(),
        "this is not a folder of snapshots",
        () -> StatedVersion.none(argument, "a snapshot holds no version"));
  }

  /**
   * Tells which package a side stands for, without running its code. A build has to be there.
   *
   * @param others the names of the run's packages
   */
  PackageIdentity identify(DiffSide side, Set<String> others) {
    Options own = onlyFor(packageOf(side));
    PackageRoots roots = new PackageRoots(Settings.forRoots(own));
    PackageContext context = contextOf(own, roots);
    Set<String> neighbours = new HashSet<>(others);
    String version = null;
    if (side instanceof DiffSide.Built) {
      OpenedPackage opened = OpenedPackage.openForAnyFormat(context, roots, own);
      PackageJson manifest = opened.manifests().at(opened.files().root());
      version = manifest == null ? null : manifest.version();
      opened.manifests().workspace().ifPresent(workspace -> neighbours.addAll(workspace.names()));
    }
    neighbours.remove(context.packageName());
    return new PackageIdentity(
        context.packageName(),
        context.packageRoot(),
        StatedVersion.in(PackageJson.FILE_NAME, version),
        neighbours);
  }

  /**
   * Fails where the new side is older than its sources. An archive other than the options' package
   * is a release, which today's sources say nothing about.
   */
  void requireFreshBuild(DiffSide side) {
    if (!options.sources().isEmpty()
        && side instanceof DiffSide.Built given
        && (Files.isDirectory(given.root()) || options.packages().contains(given.root()))) {
      Options own = onlyFor(given.root());
      PackageRoots roots = new PackageRoots(Settings.forRoots(own));
      PackageContext context = contextOf(own, roots);
      StaleBuildGuard guard = new StaleBuildGuard(own, roots);
      // In a workspace, it may be another member that has the sources.
      if (!options.workspace()) {
        guard.requireSourcesIn(List.of(context));
      }
      guard.check(context, OpenedPackage.openForAnyFormat(context, roots, own));
    }
  }

  /** An artifact lies in the build tool's cache, far from the project's node_modules. */
  private List<Path> lendersOf(String argument) {
    return ArtifactCoordinates.parse(argument).isEmpty()
        ? List.of()
        : Stream.concat(options.packages().stream(), Stream.of(options.cwd())).toList();
  }

  private ReadSide readPackage(
      String argument, Path root, List<Path> lenders, @Nullable ReadSide earlier) {
    Options own = onlyFor(root);
    PackageRoots roots = new PackageRoots(Settings.forRoots(own));
    if (!lenders.isEmpty()) {
      roots.lendDependencies(root, new LentDependencies(lenders, roots));
    }
    OpenedPackage opened =
        OpenedPackage.open(
            contextOf(own, roots), roots, own, earlier != null && earlier.api().hasFormatOne());
    PackageJson manifest = opened.manifests().at(opened.files().root());
    String version = manifest == null ? null : manifest.version();
    boolean nameless = manifest == null || manifest.name() == null;
    return ReadSide.of(
        nameless && earlier != null ? opened.named(earlier.name()) : opened,
        threads,
        () ->
            manifest == null
                ? StatedVersion.none(argument, "there is no package.json, and so no version")
                : StatedVersion.in(argument + "/" + PackageJson.FILE_NAME, version),
        earlier);
  }

  private ReadSide readSnapshots(Path folder, String ifNone, Supplier<StatedVersion> version) {
    SnapshotStore store =
        new SnapshotStore(folder, Settings.forSnapshots(options.toBuilder().cwd(folder).build()));
    return ReadSide.of(store, options, version)
        .orElseThrow(
            () ->
                new ApiSnapshotException(
                    Diagnostic.of(
                        ifNone
                            + ": "
                            + PackageSnapshot.FILE_NAME
                            + " is missing, or is not api-snapshot's",
                        options.workspace()
                            ? "Name a version that has this package's snapshots, or compare the folder of one package of the workspace."
                            : "Name the package (--package), its outputDir, or the snapshots themselves (REF:FOLDER).")));
  }

  private ReadSide readRef(DiffSide.AtRef side, DiffSide other) {
    Path root = Objects.requireNonNullElse(side.root(), packageOf(other));
    Path given = side.folder();
    Path folder = given != null ? given : outputDirOf(root, other);
    Path copy = side.ref().copyOf(folder, this::isSnapshotName);
    return readSnapshots(
        copy,
        "there are no snapshots in " + shown(folder) + " at this ref",
        () -> versionAt(side, List.of(root, options.cwd()), copy));
  }

  /** The packages option decides; where it is left out, the other side does. */
  private Path packageOf(DiffSide other) {
    Path named = options.packages().get(0);
    return named.equals(options.cwd()) && other instanceof DiffSide.Built given
        ? given.root()
        : named;
  }

  private Path outputDirOf(Path root, DiffSide other) {
    if (other instanceof DiffSide.Snapshots snapshots) {
      return snapshots.folder();
    }
    Options own = onlyFor(root);
    PackageContext context = contextOf(own, new PackageRoots(Settings.forRoots(own)));
    // A workspace's members have a folder each, whatever outputDir says.
    return options.workspace()
        ? new OutputFolders(options).of(root, context.packageName())
        : context.outputDir();
  }

  private Options onlyFor(Path root) {
    return options.toBuilder().packages(root).workspace(false).build();
  }

  private static PackageContext contextOf(Options own, PackageRoots roots) {
    RunPackage found = PackageLocator.locate(own, roots).get(0);
    if (found instanceof RunPackage.Failed failed) {
      throw new ApiSnapshotException(failed.fault());
    }
    return found.context();
  }

  private boolean isSnapshotName(String name) {
    return SnapshotNames.endings(Settings.forSnapshots(options)).anyMatch(name::endsWith);
  }

  /** The package.json of a workspace's root has a version too, so the name has to fit. */
  private StatedVersion versionAt(DiffSide.AtRef side, List<Path> folders, Path snapshots) {
    InputFiles copy = new InputFiles(snapshots);
    String name =
        PackageSnapshot.read(copy.readText(snapshots.resolve(PackageSnapshot.FILE_NAME)), "")
            .name();
    VersionNumber tagged =
        side.version() != null ? side.version() : versionOfTag(side.name(), name);
    for (Path folder : folders) {
      Path file = folder.resolve(PackageJson.FILE_NAME);
      if (folder.startsWith(options.cwd())
          || folder.equals(side.root())
          || options.packages().contains(folder)) {
        String display = side.name() + ":" + shown(file);
        Optional<Json> json =
            side.ref().text(file).map(text -> JsonReader.read(text, display, "Name another ref."));
        if (json.isPresent()
            && name.equals(Objects.requireNonNullElse(json.get().text("name"), name))) {
          return StatedVersion.in(display, json.get().text("version")).withTag(tagged);
        }
      }
    }
    return StatedVersion.none(
            side.name(),
            "a snapshot holds no version, this is not a version tag, and no package.json of `"
                + name
                + "` was found at this ref")
        .withTag(tagged);
  }

  /** A branch such as release/1.2 names no release. */
  private @Nullable VersionNumber versionOfTag(String ref, String packageName) {
    return VersionTag.of(ref.replaceFirst("^(refs/)?tags/", ""), List.of(packageName))
        .filter(tag -> GitRef.find(Git.in(options.cwd()), GitTags.REFS + tag.name()).isPresent())
        .map(VersionTag::version)
        .orElse(null);
  }

  private String shown(Path path) {
    return SlashPaths.between(options.cwd(), path);
  }
}
