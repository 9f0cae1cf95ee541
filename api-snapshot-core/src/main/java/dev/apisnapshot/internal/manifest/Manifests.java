package dev.apisnapshot.internal.manifest;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.JsonReader;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.files.Trail;
import dev.apisnapshot.internal.files.WorkspaceMembers;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds package.json files and parses each once. It is thread-safe. */
public final class Manifests {
  private static final String REMEDY = "Correct the file: Node.js and npm cannot read it either.";

  /** Whether the root is a member depends on a script being there, hence the trail. */
  private record Found(Optional<WorkspaceMembers> members, Trail trail) {}

  private final InputFiles files;
  private final Map<Path, Optional<PackageJson>> byDirectory = new ConcurrentHashMap<>();

  private final Map<Path, Found> workspaces = new ConcurrentHashMap<>();
  private final Map<Path, Boolean> workspaceRoots = new ConcurrentHashMap<>();

  /** Creates an empty cache over the files. */
  public Manifests(InputFiles files) {
    this.files = files;
  }

  /** Returns the package.json in the folder, or null if it has none; a broken one is an error. */
  public @Nullable PackageJson at(Path directory) {
    return byDirectory.computeIfAbsent(directory, this::read).orElse(null);
  }

  /** Returns the nearest package.json above the file, without leaving a node_modules folder. */
  public @Nullable PackageJson scopeOf(Path file) {
    for (Path directory = file.getParent();
        directory != null && !SlashPaths.name(directory).equals("node_modules");
        directory = directory.getParent()) {
      PackageJson manifest = at(directory);
      if (manifest != null) {
        return manifest;
      }
    }
    return null;
  }

  /** Like {@link #scopeOf}, but passes over a package.json without a name, as in dist/esm. */
  public @Nullable PackageJson namedScopeOf(Path file) {
    PackageJson manifest = scopeOf(file);
    return manifest == null || manifest.name() != null
        ? manifest
        : namedScopeOf(manifest.directory());
  }

  /**
   * Returns the root of the nearest workspace around the checked package, unless it is installed.
   */
  public Optional<Path> workspaceRoot() {
    return Stream.iterate(
            files.root(),
            folder -> folder != null && !folder.endsWith("node_modules"),
            Path::getParent)
        .filter(
            folder ->
                workspaceRoots.computeIfAbsent(
                    folder, key -> WorkspacePatterns.in(key, files, this) != null))
        .findFirst();
  }

  /** Returns the members of the workspace at {@link #workspaceRoot()}. */
  public Optional<WorkspaceMembers> workspace() {
    Optional<Found> found =
        workspaceRoot().map(root -> workspaces.computeIfAbsent(root, this::foundAt));
    found.map(Found::trail).ifPresent(files::askAgain);
    return found.flatMap(Found::members);
  }

  private Found foundAt(Path root) {
    Trail trail = new Trail();
    return new Found(trail.during(() -> membersAt(root)), trail);
  }

  /** The package at the root lists them itself, as it may show other files than the disk. */
  private Optional<WorkspaceMembers> membersAt(Path root) {
    Optional<WorkspaceMembers> listed =
        root.equals(files.root()) ? Optional.empty() : files.workspaceOfRun(root);
    return listed.or(() -> Workspace.membersAt(root, files, this));
  }

  private Optional<PackageJson> read(Path directory) {
    Path file = directory.resolve(PackageJson.FILE_NAME);
    if (!files.isFile(file)) {
      return Optional.empty();
    }
    Json json = JsonReader.read(files.readUtf8(file), files.display(file), REMEDY);
    if (json instanceof Json.Fields fields) {
      return Optional.of(new PackageJson(directory, fields));
    }
    throw new ApiSnapshotException(
        Diagnostic.at(files.display(file), json.line(), 0, "expected a JSON object", REMEDY));
  }
}
